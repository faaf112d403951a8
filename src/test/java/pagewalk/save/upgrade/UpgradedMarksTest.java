package pagewalk.save.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pagewalk.puzzle.Marks;
import pagewalk.puzzle.Move;

/** Papers that the release marked, with right, wrong, partial and oddly styled answers. */
class UpgradedMarksTest {
  /** {@code questions} has the question that was on the screen at each move. */
  private record Sat(
      JsonObject spec,
      long seed,
      List<String> moves,
      List<Integer> questions,
      List<Integer> marks) {}

  @Test
  void noMarkFallsAndEachMoveAnswersTheQuestionThatItDid() throws IOException {
    List<String> lines =
        Files.readAllLines(Path.of("src/test/resources/released/random-papers.jsonl"));
    assertThat(lines).isNotEmpty();
    for (String line : lines) {
      Sat sat = new Gson().fromJson(line, Sat.class);
      List<Move> moves =
          Upgrade.attempt(
                  sat.spec(),
                  sat.seed(),
                  sat.moves().stream().map(Move::unjudged).toList(),
                  0,
                  List.of())
              .moves();
      Map<Integer, Marks> earned = new HashMap<>();
      for (int index = 0; index < moves.size(); index++) {
        Move move = moves.get(index);
        earned.put(move.question(), move.marks());
        if (move.question() > 0 && !move.text().equals("undo")) {
          assertThat(move.question()).as(line).isEqualTo(sat.questions().get(index));
        }
      }
      for (int index = 0; index < sat.marks().size(); index++) {
        assertThat(earned.getOrDefault(index + 1, Marks.ZERO))
            .as(line)
            .isGreaterThanOrEqualTo(Marks.of(sat.marks().get(index)));
      }
    }
  }
}
