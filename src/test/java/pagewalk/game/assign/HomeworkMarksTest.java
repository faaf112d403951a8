package pagewalk.game.assign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pagewalk.cli.TestClassroom;
import pagewalk.game.Controller;
import pagewalk.game.Game;
import pagewalk.game.Session;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Marks;
import pagewalk.puzzle.Move;
import pagewalk.puzzle.Puzzle;
import pagewalk.support.Puzzles;

/** Homework is marked part by part. */
class HomeworkMarksTest {
  static final String PACK =
      """
      {"format": 1, "id": "week-7", "title": "Week 7", "puzzles": [
       {"id": "six", "kind": "question", "text": "Count.", "parts": [
        {"text": "A?", "answer": 11}, {"text": "B?", "answer": 12}, {"text": "C?", "answer": 13},
        {"text": "D?", "answer": 14}, {"text": "E?", "answer": 15}, {"text": "F?", "answer": 16}]},
       {"id": "drawn", "generator": "lru", "level": 1, "marks": 5}]}
      """;
  private TestClassroom school;

  @BeforeEach
  void enrol(@TempDir Path folder) throws IOException {
    school = new TestClassroom(folder, PACK);
    school.assign(60, 0, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "11 12 13 14 15, 2.5",
    "11 12 13 14 15 16, 3",
    "1 11 1 12 1 13 1 14 1 15 1 16, 0",
    "hint 11, 0.25",
    "hint hint hint 11 12, 0.5",
    "11 undo 11 undo 11, 0.5",
    "1 11 undo 11, 0",
    "11 undo hint 11, 0.5",
    "1 11 12 13 14 15 16 undo 16, 2.5",
    "hint hint hint restart 11, 0",
    "hint restart restart restart 11 12, 0.75",
    "1 restart 11 1 restart 11 12 13, 0.5",
    "11 12 restart 1, 1",
    "1 11 12 13 14 15 16 restart 11 12 13 14 15 16, 2.5"
  })
  void marksFollowTheWorkInOneConnectionOrMany(String moves, String marks) {
    Game game = school.game("ada");
    Controller one = new Controller(game, game.open(game.find("week-7/six")));
    for (String move : moves.split(" ")) {
      one.take(move);
      Game other = school.game("bob");
      if (!other.isFinished(other.find("week-7/six"))
          || moves.contains("restart") && !move.equals("restart")) {
        new Controller(other, other.open(other.find("week-7/six"))).take(move);
      }
    }
    assertThat(school.marks("ada").total()).hasToString(marks);
    assertThat(school.marks("bob").total()).hasToString(marks);
  }

  @Test
  void aHintInAnotherConnectionIsNotFree() {
    Session clean = school.play("ada", "six");
    school.play("ada", "six", "hint", "hint", "hint");
    assertThat(clean.play("11").message()).contains("another connection");
    school.play("ada", "six", "11");
    assertThat(school.marks("ada").total()).isEqualTo(Marks.ZERO);
  }

  @Test
  void aGeneratedPuzzleIsWorthItsMarksAndStartsClean() {
    Game game = school.game("ada");
    Controller play = new Controller(game, game.open(game.find("week-7/drawn")));
    List.of("hint", "hint", "hint", "restart").forEach(play::take);
    while (!play.session().attempt().isOver()) {
      play.take(play.session().position().hints().move());
    }
    assertThat(school.marks("ada").describe()).isEqualTo("5 of 8 marks");
  }

  private static Marks best(Attempt attempt) {
    return attempt.history().stream().map(Move::marks).reduce(Marks.ZERO, Marks::atLeast);
  }

  private static List<Puzzle> shortPuzzles() {
    return Puzzles.builtIn().stream()
        .filter(puzzle -> puzzle.problem().givesHelp() && puzzle.problem().countsMistakes())
        .toList();
  }

  @Test
  void everyKindEarnsAllWhenRightAndNothingWhenTold() {
    for (Puzzle puzzle : shortPuzzles()) {
      Attempt right = Attempt.forMarks(puzzle, List.of());
      if (right.isMarkedByStars()) {
        continue;
      }
      Attempt told = Attempt.forMarks(puzzle, List.of());
      while (!right.isOver()) {
        String answer = right.position().hints().move();
        right.play(answer);
        for (int hints = 0; hints < 3 + puzzle.hints().size(); hints++) {
          told.play("hint");
        }
        told.play(answer);
      }
      assertThat(best(right))
          .as(puzzle.key())
          .isEqualTo(Marks.worth(puzzle.json(), Marks.IN_HOMEWORK));
      assertThat(best(told)).as(puzzle.key()).isEqualTo(Marks.ZERO);
      Attempt again = Attempt.forMarks(puzzle, List.of(told.history()));
      right.moves().forEach(again::play);
      assertThat(best(again)).as(puzzle.key()).isEqualTo(Marks.ZERO);
    }
  }

  @Test
  void randomPlayEarnsNoMoreThanThePuzzleIsWorth() {
    Random random = new Random(7);
    for (Puzzle puzzle : shortPuzzles()) {
      Attempt attempt = Attempt.forMarks(puzzle, List.of());
      for (int moves = 0; moves < 30 && !attempt.isOver(); moves++) {
        attempt.play(Puzzles.anyMove(attempt, random));
      }
      assertThat(best(attempt))
          .as(puzzle.key())
          .isBetween(Marks.ZERO, Marks.worth(puzzle.json(), Marks.IN_HOMEWORK));
    }
  }
}
