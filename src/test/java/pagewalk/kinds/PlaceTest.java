package pagewalk.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pagewalk.input.json.Node;
import pagewalk.pack.PackReader;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Solution;
import pagewalk.support.Puzzles;

class PlaceTest {
  private static Puzzle puzzle(String fields) {
    return Puzzles.of("'kind':'place'," + fields);
  }

  /** The figures are from Silberschatz's and Tanenbaum's exercises. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          first | [100,500,200,300,600] | [212,417,112,426] | [500,600,288,null]
          best  | [100,500,200,300,600] | [212,417,112,426] | [300,500,200,600]
          worst | [100,500,200,300,600] | [212,417,112,426] | [600,500,388,null]
          first | [10,4,20,18,7,9,12,15] | [12,10,9] | [20,10,18]
          best  | [10,4,20,18,7,9,12,15] | [12,10,9] | [12,10,9]
          """)
  void agreesWithTheTextbooks(String fit, String holes, String requests, String used) {
    assertThat(
            Solution.of(puzzle("'fit':'" + fit + "','holes':" + holes + ",'requests':" + requests))
                .grade()
                .figures()
                .get("holes"))
        .hasToString(used);
  }

  @ParameterizedTest
  @CsvSource({
    "hole 2, RIGHT",
    "hole 4, RIGHT",
    "#4, RIGHT",
    "50, RIGHT",
    "50 KB, RIGHT",
    "hole 1, MISTAKE",
    "wait, MISTAKE",
    "3, UNREADABLE",
    "hole 9, UNREADABLE",
    "compact, UNREADABLE"
  })
  void tiedHolesAreBothRightAndADoubtfulNumberCostsNothing(String move, Reply.Verdict verdict) {
    assertThat(
            new Attempt(puzzle("'fit':'best','holes':[90,50,70,50,3],'requests':[40]"))
                .play(move)
                .verdict())
        .isEqualTo(verdict);
  }

  @Test
  void compactionComesBeforeSwappingAndWasteIsMeasuredBothWays() {
    Puzzle puzzle =
        puzzle(
            "'fit':'first','compact':true,'swap':true,'block':10,'ask':['moved','merge'],'memory':['OS"
                + " 50','hole 20','A 25','hole 30','B 60'],'requests':['C 41','D 30','free"
                + " C','measure']");
    assertThat(Solution.of(puzzle).moves())
        .containsExactly("compact", "90", "hole 1", "swap A", "hole 3", "50", "0", "50");
  }

  @Test
  void foresightBeatsEveryRuleInFreePlay() {
    Puzzle puzzle = Puzzles.builtIn("segments/tetris");
    assertThat(Solution.of(puzzle).grade().figures().get("turnedAway").getAsInt()).isZero();
    for (String fit : List.of("first", "best", "worst")) {
      JsonObject json = puzzle.json().deepCopy().getAsJsonObject();
      json.addProperty("fit", fit);
      assertThat(
              Solution.of(PackReader.puzzle(Node.parse("", json.toString()), "", ""))
                  .grade()
                  .figures()
                  .get("turnedAway")
                  .getAsInt())
          .as(fit)
          .isPositive();
    }
  }
}
