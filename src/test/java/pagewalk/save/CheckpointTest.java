package pagewalk.save;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pagewalk.game.Game;
import pagewalk.game.Session;
import pagewalk.pack.Library;
import pagewalk.puzzle.Move;
import pagewalk.support.Puzzles;

class CheckpointTest {
  private static final Library LIBRARY = new Library(List.of());
  private static final List<String> KEYS =
      List.of("classic-policies/queue", "real-programs/search", "real-programs/search-by-clock");

  @TempDir Path folder;

  private static List<Object> state(Journal journal) {
    Progress progress = journal.progress();
    Function<SavedAttempt, Object> whole =
        saved ->
            List.of(
                saved.id(),
                saved.key(),
                saved.origin(),
                saved.puzzle().packTitle(),
                saved.puzzle().variant().json(),
                saved.entries(),
                saved.finishes(),
                saved.seed(),
                saved.spec(),
                saved.moves(),
                saved.isOpen(),
                saved.topics());
    return List.of(
        KEYS.stream()
            .map(
                key ->
                    List.of(
                        progress.stars(key),
                        progress.isFinished(key),
                        progress.open(key).map(whole)))
            .toList(),
        progress.latest().map(whole),
        progress.latestOfEach().stream().map(whole).toList(),
        progress.history().results(),
        progress.history().mistakes(),
        progress.history().settings());
  }

  private void assertSameAsReadingItAll() throws IOException {
    Path bare = Files.createTempDirectory(folder, "bare");
    Files.copy(folder.resolve("journal.jsonl"), bare.resolve("journal.jsonl"));
    assertThat(state(new Journal(folder))).isEqualTo(state(new Journal(bare)));
  }

  private void playMoves(int count, Random random) {
    try (Journal journal = new Journal(folder)) {
      Game game = new Game(LIBRARY, journal);
      for (int move = 0; move < count; move++) {
        Session session = game.open(game.find(KEYS.get(random.nextInt(KEYS.size()))));
        session.play(
            random.nextInt(4) == 0
                ? Puzzles.anyMove(session.attempt(), random)
                : session.position().hints().move());
      }
    }
  }

  @Test
  void aCheckpointAndTheLinesAfterItAddUpToTheWholeJournal() throws IOException {
    Random random = new Random(8);
    for (int moves : List.of(130, 20, 130)) {
      playMoves(moves, random);
      assertThat(Checkpoint.read(folder)).isPresent();
      assertThat(new JournalFile(folder).skip(Checkpoint.read(folder).orElseThrow().covers()))
          .isTrue();
      assertSameAsReadingItAll();
    }
  }

  @Test
  void oneThatDoesNotMatchIsPassedOver() throws IOException {
    playMoves(130, new Random(8));
    Path journal = folder.resolve("journal.jsonl");
    Files.writeString(
        journal, Files.readString(journal).replaceAll("\"stars\":\\d", "\"stars\":0"));
    assertSameAsReadingItAll();
    byte[] cache = Files.readAllBytes(folder.resolve("journal.cache"));
    cache[cache.length / 2] ^= 1;
    Files.write(folder.resolve("journal.cache"), cache);
    assertThat(Checkpoint.read(folder)).isEmpty();
    assertSameAsReadingItAll();
  }

  @Test
  void anotherGameMayGoOnWithAnAttemptThatItLeftOut() throws IOException {
    Game other = new Game(LIBRARY, new Journal(folder));
    Session old = other.open(other.find(KEYS.get(1)));
    while (!old.attempt().isOver()) {
      old.play(old.position().hints().move());
    }
    playMoves(130, new Random(8));
    old.play("undo");
    assertThat(new Journal(folder).progress().latest().orElseThrow().moves())
        .map(Move::text)
        .endsWith("undo");
    assertSameAsReadingItAll();
  }
}
