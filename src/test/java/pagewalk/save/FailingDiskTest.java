package pagewalk.save;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pagewalk.game.Game;
import pagewalk.game.Session;
import pagewalk.pack.Library;
import pagewalk.puzzle.Move;

class FailingDiskTest {
  private static final String KEY = "classic-policies/queue";
  private static final Library LIBRARY = new Library(List.of());

  @TempDir Path root;
  private final FailingDisk disk = new FailingDisk();
  private Path folder;
  private Journal journal;
  private Game game;
  private Session session;

  @BeforeEach
  void start() throws IOException {
    folder = Files.createTempDirectory(root, "saves");
    journal = new Journal(folder, disk);
    game = new Game(LIBRARY, journal);
    session = game.open(game.find(KEY));
  }

  private void play() {
    session.play(session.position().hints().move());
  }

  private List<String> savedMoves() {
    return new Journal(folder)
        .progress().open(KEY).map(SavedAttempt::moves).orElse(List.of()).stream()
            .map(Move::text)
            .toList();
  }

  private Path file() {
    return folder.resolve("journal.jsonl");
  }

  @Test
  void aMoveWhoseCloseFailsIsNotSavedUntilTheDiskTakesIt() {
    play();
    disk.room = 0;
    play();
    play();
    assertThat(game.flush()).isFalse();
    assertThat(game.takeNotices()).singleElement().asString().contains("disk quota exceeded");
    assertThat(savedMoves()).hasSize(1);
    disk.room = FailingDisk.UNLIMITED;
    assertThat(game.flush()).isTrue();
    assertThat(game.takeNotices()).singleElement().asString().contains("works again");
    assertThat(savedMoves()).hasSize(3).isEqualTo(session.attempt().moves());
  }

  @Test
  void whatIsStillUnsavedAtTheEndIsSpeltOut() {
    disk.room = 0;
    play();
    journal.saveSettings(new JsonObject());
    journal.close();
    assertThat(game.takeNotices())
        .contains(
            "Your new settings are not saved.",
            "Not saved in full: " + KEY + ". Its moves were: load");
  }

  @Test
  void howeverMuchEachFailedCloseKeepsEveryMoveIsWrittenOnce() throws IOException {
    Random random = new Random(13);
    for (int round = 0; round < 60; round++) {
      start();
      disk.locks = random.nextInt(10) > 0;
      for (int move = 0; move < 7; move++) {
        disk.room =
            List.of(0, random.nextInt(200), random.nextInt(2000), FailingDisk.UNLIMITED)
                .get(random.nextInt(4));
        play();
        assertThat(game.hasUnsaved()).isEqualTo(disk.room != FailingDisk.UNLIMITED);
        if (random.nextInt(3) == 0) {
          journal.refresh();
        }
      }
      disk.room = FailingDisk.UNLIMITED;
      journal.close();
      assertThat(savedMoves()).hasSize(7).isEqualTo(session.attempt().moves());
      assertThat(Files.readAllLines(file())).hasSize(8);
      assertThat(folder.toFile().list()).containsExactly("journal.jsonl");
      assertThat(game.takeNotices()).noneMatch(notice -> notice.contains("Another game"));
    }
  }

  @Test
  void anotherGamesLinesAfterAFailedCloseAreKeptToo() throws IOException {
    play();
    disk.room = 0;
    play();
    Game other = new Game(LIBRARY, new Journal(folder));
    other.open(other.packs().get(0).puzzles().get(0)).play("hint");
    disk.room = FailingDisk.UNLIMITED;
    play();
    assertThat(savedMoves()).hasSize(3);
    assertThat(journal.progress().latestOfEach()).hasSize(2);
    assertThat(Files.readAllLines(file())).hasSize(6);
  }

  @Test
  void movesThatAFailedSyncLostAreWrittenAgain() throws IOException {
    play();
    assertThat(game.flush()).isTrue();
    disk.sizeAfterSync = Files.size(file());
    play();
    assertThat(game.flush()).isFalse();
    assertThat(game.takeNotices()).singleElement().asString().contains("may not have reached");
    disk.sizeAfterSync = -1;
    play();
    assertThat(game.flush()).isTrue();
    assertThat(savedMoves()).hasSize(3).isEqualTo(session.attempt().moves());
    assertThat(Files.readAllLines(file())).hasSize(4);
  }

  @Test
  void withNoLockServiceMovesAreSavedAndThePlayerIsToldOnce() {
    disk.locks = false;
    play();
    play();
    assertThat(game.hasUnsaved()).isFalse();
    assertThat(game.takeNotices()).singleElement().asString().contains("without a lock");
    assertThat(savedMoves()).hasSize(2);
  }
}
