package pagewalk.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.Marks;
import pagewalk.puzzle.Move;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Solution;
import pagewalk.puzzle.WorkedExample;
import pagewalk.puzzle.board.Panel;
import pagewalk.save.upgrade.Upgrade;
import pagewalk.support.Puzzles;

class PlaceExamTest {
  private static final String HOLES =
      "'holes':[300,600,350,200,750,125],'requests':[115,500,358,200,375]";

  private static Puzzle puzzle(String fit, String more) {
    return Puzzles.of("'kind':'place','fit':'" + fit + "'," + more);
  }

  private static Exercise sit(String fit, String more) {
    return puzzle(fit, more).problem().examForm().orElseThrow();
  }

  /** The figures are those of Silberschatz's exercise 9.6, which does not ask for next fit. */
  @ParameterizedTest
  @CsvSource({"first, 1 2 5 3 5", "best, 6 2 5 4 5", "worst, 5 5 2 3 wait", "next, 1 2 5 5 wait"})
  void eachRuleFindsItsHoles(String fit, String holes) {
    List<String> expected =
        Stream.of(holes.split(" "))
            .map(hole -> hole.equals("wait") ? hole : "hole " + hole)
            .toList();
    assertThat(WorkedExample.solve(sit(fit, HOLES)))
        .map(part -> part.hints().move())
        .isEqualTo(expected);
    assertThat(Solution.of(puzzle(fit, HOLES)).moves()).isEqualTo(expected);
  }

  @Test
  void nextFitWrapsRoundAndRefusesAnEarlierHoleUntilThen() {
    Attempt attempt =
        Puzzles.after(puzzle("next", "'holes':[100,300],'requests':[200,60,70]"), "hole 2");
    assertThat(attempt.play("hole 1").verdict()).isEqualTo(Reply.Verdict.MISTAKE);
    assertThat(attempt.play("hole 2").moved()).isTrue();
    assertThat(attempt.play("hole 1").moved()).isTrue();
  }

  @Test
  void aWrongHoleIsCarriedForwardUnseen() {
    Exercise sitting = sit("first", HOLES + ",'unaided':true");
    Panel opening = sitting.board().rows().get(1).get(0);
    sitting.answer("hole 2");
    assertThat(sitting.board().rows().get(1).get(0)).isEqualTo(opening);
    assertThat(WorkedExample.solve(sitting))
        .map(part -> part.hints().move())
        .containsExactly("hole 5", "hole 2", "hole 1", "wait");
  }

  @Test
  void theWordsDoNotTellThatNothingFits() {
    assertThat(WorkedExample.solve(sit("worst", HOLES)))
        .allSatisfy(
            part -> assertThat(part.text()).endsWith("Under worst fit, what happens next?"));
  }

  @ParameterizedTest
  @CsvSource({
    "hole 2, 12, 64, +++",
    "hole 2, 2, 74, +-+",
    "hole 2, 12, 74, ++-",
    "hole 1, 12, 64, -++"
  })
  void aSlipInFragmentationCostsOnce(
      String hole, String internal, String external, String expected) {
    Exercise sitting =
        sit(
            "first",
            "'unaided':true,'block':16,'memory':['hole 16','A 32','hole 80'],'requests':['X"
                + " 20','measure']");
    StringBuilder marks = new StringBuilder();
    for (String answer : List.of(hole, internal, external)) {
      marks.append(sitting.question().orElseThrow().judge().apply(answer).moved() ? "+" : "-");
      sitting.answer(answer);
    }
    assertThat(marks).hasToString(expected);
  }

  private static final String FILLED =
      "'memory':['hole 10','A 5','hole 20','B 40','C 5','hole 30'],'requests':['X 10','Y 15','free"
          + " A','Z 5','free B','W 42']";

  @Test
  void holesKeepTheirNumbersInAnExamAndInPlay() {
    // Hole 1 is filled, A leaves a new hole 4, and B's memory merges with hole 2.
    List<String> moves = List.of("hole 1", "hole 2", "hole 4", "hole 2");
    assertThat(WorkedExample.solve(sit("first", FILLED)))
        .map(part -> part.hints().move())
        .isEqualTo(moves);
    assertThat(Solution.of(puzzle("first", FILLED)).moves()).isEqualTo(moves);
  }

  @Test
  void anOldQuizCountsItsHolesAsItDidThen() {
    JsonObject quiz = Puzzles.examOf(puzzle("first", FILLED)).json();
    List<Move> moves =
        Stream.generate(() -> new Move("hole 1", "recorded", 0, null, false)).limit(4).toList();
    assertThat(Upgrade.attempt(quiz, 1, moves, 0, List.of()).moves().get(3).marks())
        .isEqualTo(Marks.IN_AN_EXAM);
  }
}
