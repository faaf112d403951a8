package pagewalk.save;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pagewalk.game.Game;
import pagewalk.game.OwnHomework;
import pagewalk.game.Session;
import pagewalk.pack.Library;
import pagewalk.pack.PackReader;
import pagewalk.pack.exam.Exam;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Solution;
import pagewalk.support.Puzzles;

/**
 * A pack of every kind and saves of play in it, as a release wrote them. None may ever be edited.
 */
class ReleasedTest {
  private static final Path RELEASED = Path.of("src/test/resources/released/format-1");

  /** Mistakes, hints, undos and retries in each kind; homework, drills, and an exam handed in. */
  private static final Path STUDY = RELEASED.resolveSibling("format-1-study");

  @TempDir Path saves;

  @Test
  void thePackOpensAndEveryPuzzleCanBeSolved() {
    assertThat(PackReader.read(RELEASED.resolve("pack.json")).puzzles())
        .hasSize(16)
        .allMatch(puzzle -> Solution.of(puzzle).grade().stars() == 3);
  }

  @Test
  void theJournalOpensWholeWithoutItsPack() throws IOException {
    Files.copy(RELEASED.resolve("journal.jsonl"), saves.resolve("journal.jsonl"));
    Game game = new Game(new Library(List.of()), new Journal(saves));
    List<Puzzle> saved =
        game.packs().stream()
            .filter(pack -> pack.id().equals("released"))
            .flatMap(pack -> pack.puzzles().stream())
            .toList();
    assertThat(saved).hasSameSizeAs(PackReader.read(RELEASED.resolve("pack.json")).puzzles());
    for (Puzzle puzzle : saved) {
      assertThat(game.stars(puzzle)).as(puzzle.id()).isEqualTo(3);
      // Each was solved once, and then played again up to its last move.
      Session session = game.open(puzzle);
      assertThat(session.attempt().moves())
          .as(puzzle.id())
          .hasSize(Solution.of(puzzle).moves().size() - 1);
      session.play(session.position().hints().move());
      assertThat(session.attempt().grade().stars()).as(puzzle.id()).isEqualTo(3);
    }
    assertThat(game.coach().settings().conventions().get("lfuTie")).isEqualTo("lru");
    assertThat(
            Puzzles.finish(
                    game.exams()
                        .open(game.exams().inPlay().orElseThrow(), OptionalLong.empty())
                        .attempt())
                .headline())
        .isEqualTo("20 of 20 marks");
    assertThat(game.takeNotices()).isEmpty();
  }

  static List<Path> folders() throws IOException {
    try (Stream<Path> files = Files.walk(RELEASED.getParent())) {
      return files
          .filter(file -> file.endsWith("journal.jsonl"))
          .map(Path::getParent)
          .sorted()
          .toList();
    }
  }

  private static List<JsonObject> records(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve("journal.jsonl")).stream()
        .map(line -> JsonParser.parseString(line).getAsJsonObject())
        .toList();
  }

  /** The attempts of a fixture, as the game has them once it has opened and upgraded a copy. */
  private Progress upgraded(Path folder) throws IOException {
    Path copy = Files.createTempDirectory(saves, "copy");
    Files.copy(folder.resolve("journal.jsonl"), copy.resolve("journal.jsonl"));
    new Journal(copy).close();
    Files.deleteIfExists(copy.resolve("journal.cache"));
    try (Journal journal = new Journal(copy)) {
      assertThat(journal.takeNotices()).isEmpty();
      return journal.progress();
    }
  }

  private static Puzzle puzzleOf(JsonObject start, Progress progress) {
    return progress.attempt(start.get("attempt").getAsString()).orElseThrow().puzzle();
  }

  /** A quiz is saved as an exam, which has no such move. */
  private static boolean beginsAQuiz(JsonObject move) {
    return move.get("n").getAsInt() == 1 && move.get("move").getAsString().equals("begin");
  }

  /** A new kind fails this until a new folder holds a pack and a save of it. */
  @Test
  void everyKindHasAPackAndASave() throws IOException {
    List<String> packed = new ArrayList<>();
    List<String> saved = new ArrayList<>();
    for (Path folder : folders()) {
      if (Files.exists(folder.resolve("pack.json"))) {
        PackReader.read(folder.resolve("pack.json"))
            .puzzles()
            .forEach(puzzle -> packed.add(puzzle.kind().id()));
      }
      Progress progress = upgraded(folder);
      records(folder).stream()
          .filter(record -> record.has("spec"))
          .forEach(start -> saved.add(puzzleOf(start, progress).kind().id()));
    }
    String released = "evict policy compare construct allocate translate kernel place question";
    List<String> kinds = List.of(released.split(" "));
    assertThat(packed).containsAll(kinds);
    assertThat(saved).containsAll(kinds).contains(Exam.PACK);
  }

  @ParameterizedTest
  @MethodSource("folders")
  void everyMoveGetsTheVerdictAndTheStarsThatItGotThen(Path folder) throws IOException {
    Map<String, Attempt> attempts = new HashMap<>();
    Progress progress = upgraded(folder);
    for (JsonObject record : records(folder)) {
      String id = record.get("attempt").getAsString();
      JournalLine line = JournalLine.read(record).orElseThrow();
      if (line.body() instanceof JournalLine.Start start) {
        attempts.put(id, Puzzles.replay(puzzleOf(record, progress), start.moves()));
      } else if (record.has("move") && !beginsAQuiz(record)) {
        assertThat(attempts.get(id).play(record.get("move").getAsString()).verdict().word())
            .as("%s", record)
            .isEqualTo(record.get("verdict").getAsString());
      }
      // A quiz withholds its stars, so the class's reports check its marks instead.
      if (record.has("stars") && !progress.attempt(id).orElseThrow().key().endsWith("/quiz")) {
        assertThat(attempts.get(id).grade().stars())
            .as("%s", record)
            .isEqualTo(line.stars().orElseThrow());
      }
    }
  }

  @Test
  void theMovesThatWonABuiltInPuzzleStillWinIt() throws IOException {
    Game game = new Game(new Library(List.of()), Journal.trial());
    Map<String, Attempt> attempts = new HashMap<>();
    for (JsonObject record : records(RELEASED.resolveSibling("format-1-course"))) {
      String id = record.get("attempt").getAsString();
      if (record.has("spec")) {
        attempts.put(id, new Attempt(game.find(record.get("puzzle").getAsString())));
      } else {
        attempts.get(id).play(record.get("move").getAsString());
      }
    }
    assertThat(attempts.values())
        .hasSize(157)
        .filteredOn(attempt -> !attempt.puzzle().varies())
        .filteredOn(attempt -> !attempt.isOver() || attempt.grade().stars() < 3)
        .map(attempt -> attempt.puzzle().key())
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void studyGoesOnWithOrWithoutItsCache(boolean cached) throws IOException {
    Files.copy(STUDY.resolve("journal.jsonl"), saves.resolve("journal.jsonl"));
    if (cached) {
      Files.copy(STUDY.resolve("journal.cache"), saves.resolve("journal.cache"));
    }
    try (Journal journal = new Journal(saves)) {
      Game game = new Game(new Library(List.of()), journal);
      History history = journal.progress().history();
      assertThat(history.results()).hasSize(23);
      assertThat(history.results().subList(19, 23))
          .extracting(result -> result.topic() + " " + result.score())
          .containsExactly("fifo 0.25", "tlb 0.9", "table-size 1.0", "lru 1.0");
      assertThat(history.mistakes())
          .isEqualTo(
              Map.of("gave-up", 2, "lru-for-fifo", 1, "needless-read", 1, "worst-for-best-fit", 2));
      assertThat(game.coach().settings().examDate()).hasValue(LocalDate.of(2031, 6, 14));
      assertThat(game.exams().inPlay()).isEmpty();

      Session drill = game.drills().start(List.of("opt"));
      assertThat(drill.attempt().moves()).containsExactly("evict 4", "evict 2");
      assertThat(Puzzles.finish(drill.attempt()).stars()).isEqualTo(3);
      assertThat(
              new OwnHomework(game).ofString("7 0 1 2 0 3 0 4", "3", "lru", "").attempt().moves())
          .hasSize(2);

      List<Puzzle> retried = game.pack(game.find("released")).orElseThrow().puzzles();
      assertThat(retried).map(game::stars).containsExactly(2, 2, 2, 2, 2, 2, 1, 1, 1);
      for (Puzzle puzzle : retried) {
        Attempt resumed = game.open(puzzle).attempt();
        assertThat(resumed.moves()).as(puzzle.id()).contains("hint", "undo");
        assertThat(Puzzles.finish(resumed).stars()).as(puzzle.id()).isLessThan(3);
      }
      assertThat(game.takeNotices()).isEmpty();
    }
  }
}
