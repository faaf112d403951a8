package pagewalk.game;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pagewalk.classroom.Accounts;
import pagewalk.classroom.Report;
import pagewalk.pack.Library;
import pagewalk.pack.Pack;
import pagewalk.pack.PackReader;
import pagewalk.puzzle.Origin;
import pagewalk.puzzle.Puzzle;
import pagewalk.save.Journal;
import pagewalk.save.Tally;

/** A teacher's pack that has an id, and a puzzle, which the game also uses for itself. */
class PackIdsTest {
  @TempDir Path folder;

  private Game game() {
    return new Game(new Library(List.of()), new Journal(folder));
  }

  private static Puzzle teachers(String pack, String title, String id) {
    return PackReader.read(
            "p",
            """
            {"format": 1, "id": "%s", "title": "%s", "puzzles": [
              {"id": "%s", "kind": "policy", "policy": "lru", "frames": 2, "refs": "1 2 1 3 2"}]}
            """
                .formatted(pack, title, id))
        .puzzles()
        .get(0);
  }

  private static Session own(Game game, String pack) {

    return switch (pack) {
      case "exam" -> game.exams().open(game.exams().plan(List.of("lru"), 2, 0), OptionalLong.of(7));
      case "drill" -> game.drills().start(List.of("lru"));
      default -> new OwnHomework(game).ofString("1 2 3 1 4 1", "2", "fifo", "");
    };
  }

  private static void step(Session session) {
    assertThat(session.play(session.position().hints().move()).moved()).isTrue();
  }

  private static void finish(Session session) {
    while (!session.attempt().isOver()) {
      step(session);
    }
  }

  @ParameterizedTest
  @CsvSource({"exam,Exam,mock", "drill,Drill,lru", "homework,Homework,20261223"})
  void eachKeepsItsOwnAttemptsAndStars(String pack, String title, String id) {
    Puzzle puzzle = teachers(pack, title, id);
    assertThat(
            List.of(
                puzzle.origin() != Origin.PACK,
                puzzle.origin() == Origin.EXAM,
                puzzle.origin() == Origin.DRILL))
        .containsOnly(false);
    Game first = game();
    first.include(puzzle);
    step(first.open(puzzle));
    assertThat(first.exams().inPlay()).isEmpty();
    Session own = own(first, pack);
    assertThat(own.puzzle().origin()).isNotEqualTo(Origin.PACK);
    assertThat(own.attempt().moves()).isEmpty();
    step(own);

    // The pack is gone, and the saves alone bring its puzzle back.
    Game later = game();
    Session resumed = own(later, pack);
    assertThat(resumed.attempt().moves()).isEqualTo(own.attempt().moves());
    finish(resumed);
    Puzzle saved = later.find(pack + "/" + id);
    assertThat(saved.json()).isEqualTo(puzzle.json());
    assertThat(later.isFinished(saved)).isFalse();
    Session session = later.open(saved);
    assertThat(session.attempt().moves()).hasSize(1);
    finish(session);

    Game last = game();
    Pack shown = last.pack(saved).orElseThrow();
    assertThat(last.course()).contains(shown);
    assertThat(shown.puzzles()).extracting(Puzzle::id).containsExactly(id);
    assertThat(last.stars(shown)).isEqualTo(3);
    assertThat(last.pack(own.puzzle())).isNotEqualTo(Optional.of(shown));
  }

  @ParameterizedTest
  @CsvSource({"exam,Exam,mock,3", "drill,Drill,lru,6", "homework,Homework,20261223,3"})
  void aClassCountsTheTeachersPuzzleApart(String pack, String title, String id, int stars)
      throws IOException {
    Accounts accounts = Accounts.create(folder);
    Path saves = accounts.saves(accounts.enrol("ada"));
    Game game = new Game(new Library(List.of()), new Journal(saves));
    Puzzle puzzle = teachers(pack, title, id);
    finish(own(game, pack));
    Tally tally = new Tally(saves);
    tally.refresh();
    assertThat(tally.starsByPuzzle())
        .hasSize(1)
        .doesNotContainKey(new Tally.Played(puzzle.key(), Origin.PACK));

    game.include(puzzle);
    finish(game.open(puzzle));
    Report report = Report.of(accounts, key -> true, Assertions::fail);
    assertThat(report.students().get(0).total().stars()).isEqualTo(stars);
  }

  @Test
  void anExamOnAPackWithATopicsNameCoversThePack() {
    Pack pack =
        PackReader.read(
            "p",
            """
            {"format": 1, "id": "lru", "puzzles": [{"id": "a", "generator": "opt", "topics": ["fifo", "opt"]}]}
            """);
    assertThat(Game.trial(pack).coach().topics(List.of(Coach.examName(pack).split(","))))
        .containsExactly("fifo", "opt");
  }

  @Test
  void aPlayersHomeworkIsStillFoundByName() {
    Game game = game();
    game.include(teachers("homework", "Week 1", "one"));
    Puzzle own = own(game, "homework").puzzle();
    assertThat(game.find(own.key())).isEqualTo(own);
    assertThat(game.find("homework").id()).isEqualTo("one");
  }
}
