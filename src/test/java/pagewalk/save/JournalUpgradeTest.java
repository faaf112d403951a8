package pagewalk.save;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pagewalk.game.Game;
import pagewalk.game.Session;
import pagewalk.pack.Library;

/** A journal of format 1 is upgraded once, and loses nothing if that is interrupted. */
class JournalUpgradeTest {
  private static final Path OLD =
      Path.of("src/test/resources/released/format-1-edition-1/journal.jsonl");
  private static final Library LIBRARY = new Library(List.of());

  @TempDir Path root;
  private byte[] old;
  private List<Object> expected;

  @BeforeEach
  void upgradeUndisturbed() throws IOException {
    use(Files.readAllBytes(OLD));
  }

  private void use(byte[] journal) throws IOException {
    old = journal;
    expected = opened(folderWith(old));
    assertThat(expected).isNotEmpty();
  }

  private Path folderWith(byte[] journal) throws IOException {
    Path folder = Files.createTempDirectory(root, "saves");
    Files.write(folder.resolve("journal.jsonl"), journal);
    return folder;
  }

  private static byte[] bytes(Path folder) throws IOException {
    return Files.readAllBytes(folder.resolve("journal.jsonl"));
  }

  private static List<Object> state(List<SavedAttempt> attempts) {
    return attempts.stream()
        .<Object>map(
            saved ->
                List.of(saved.id(), saved.puzzle().variant().json(), saved.moves(), saved.isOpen()))
        .toList();
  }

  private static List<Object> opened(Path folder) throws IOException {
    Files.deleteIfExists(folder.resolve("journal.cache"));
    try (Journal journal = new Journal(folder)) {
      return state(journal.progress().attempts());
    }
  }

  /** Opens the folder again, and checks that it ends with one upgrade line for each attempt. */
  private void assertUpgradedOnce(Path folder) throws IOException {
    assertThat(opened(folder)).isEqualTo(expected);
    byte[] upgraded = bytes(folder);
    assertThat(new String(upgraded, UTF_8)).startsWith(new String(old, UTF_8));
    assertThat(Files.readAllLines(folder.resolve("journal.jsonl")))
        .filteredOn(line -> line.contains("\"type\":\"upgrade\""))
        .hasSameSizeAs(expected);
    assertThat(opened(folder)).isEqualTo(expected);
    assertThat(folder.resolve("journal.jsonl")).hasBinaryContent(upgraded);
  }

  @ParameterizedTest
  @MethodSource("pagewalk.save.ReleasedTest#folders")
  void everyReleasedJournalIsUpgradedOnceAndOnlyAppendedTo(Path fixture) throws IOException {
    use(bytes(fixture));
    assertUpgradedOnce(folderWith(old));
  }

  @Test
  void aTeachersReportUpgradesItToo() throws IOException {
    Path folder = folderWith(old);
    assertThat(state(StudentJournal.read(folder, any -> true).attempts())).isEqualTo(expected);
    assertThat(bytes(folder)).hasSizeGreaterThan(old.length);
    assertUpgradedOnce(folder);
  }

  @Test
  void aKillAtAnyByteLosesNothing() throws IOException {
    String start =
        """
        {"format":1,"type":"start","attempt":"%s","at":"2026-01-01T00:00:00Z",\
        "puzzle":"own/%<s","packTitle":"Own","seed":3,"restart":false,"moves":[],\
        "spec":{"id":"%<s","generator":"tlb-reach"}}
        """;
    use((start.formatted("a") + start.formatted("b")).getBytes(UTF_8));
    Path whole = folderWith(old);
    opened(whole);
    byte[] upgraded = bytes(whole);
    for (int length = old.length; length <= upgraded.length; length++) {
      assertUpgradedOnce(folderWith(Arrays.copyOf(upgraded, length)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 300, 2000})
  void onAFullDiskItIsUpgradedInMemoryAndSavedTheNextTime(int room) throws IOException {
    Path folder = folderWith(old);
    FailingDisk disk = new FailingDisk();
    disk.room = room;
    try (Journal journal = new Journal(folder, disk)) {
      assertThat(state(journal.progress().attempts())).isEqualTo(expected);
      journal.refresh();
      assertThat(state(journal.progress().attempts())).isEqualTo(expected);
    }
    assertThat(folder.resolve("journal.cache")).doesNotExist();
    assertUpgradedOnce(folder);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 300})
  void movesMadeOnceTheDiskHasRoomAgainAreKept(int room) throws IOException {
    Path folder = folderWith(old);
    FailingDisk disk = new FailingDisk();
    disk.room = room;
    List<Object> played;
    try (Journal journal = new Journal(folder, disk)) {
      disk.room = FailingDisk.UNLIMITED;
      Game game = new Game(LIBRARY, journal);
      Session exam = game.exams().open(game.exams().inPlay().orElseThrow(), OptionalLong.empty());
      assertThat(exam.play(exam.position().hints().move()).moved()).isTrue();
      assertThat(game.flush()).isTrue();
      played = state(journal.progress().attempts());
    }
    assertThat(played).hasSameSizeAs(expected).isNotEqualTo(expected);
    expected = played;
    assertUpgradedOnce(folder);
  }

  /** Permissions would not stop a test that runs as root, so the opener refuses to write. */
  @Test
  void inAReadOnlyFolderItIsUpgradedInMemory() throws IOException {
    Path folder = folderWith(old);
    JournalFile.Opener readOnly =
        (path, options) -> {
          if (!List.of(options).equals(List.of(StandardOpenOption.READ))) {
            throw new AccessDeniedException(path.toString());
          }
          return FileChannel.open(path, options);
        };
    try (Journal journal = new Journal(folder, readOnly)) {
      assertThat(state(journal.progress().attempts())).isEqualTo(expected);
    }
    assertThat(bytes(folder)).isEqualTo(old);
    assertUpgradedOnce(folder);
  }

  @Test
  void gamesThatOpenItAtOnceUpgradeItOnce() throws IOException {
    for (int round = 0; round < 5; round++) {
      Path folder = folderWith(old);
      List<CompletableFuture<Journal>> games =
          Stream.generate(
                  () ->
                      CompletableFuture.supplyAsync(
                          () -> new Journal(folder), task -> new Thread(task).start()))
              .limit(2)
              .toList();
      for (CompletableFuture<Journal> game : games) {
        try (Journal journal = game.join()) {
          journal.refresh();
          assertThat(state(journal.progress().attempts())).isNotEmpty().isSubsetOf(expected);
          assertThat(journal.takeNotices()).isEmpty();
        }
      }
      assertUpgradedOnce(folder);
    }
  }

  @Test
  void aJournalThatWasPutAsideByAResetIsUpgradedWhenItIsBroughtBack() throws IOException {
    Path folder = Files.createTempDirectory(root, "saves");
    Files.write(folder.resolve("journal-old-1.jsonl"), old);
    try (Journal journal = new Journal(folder)) {
      journal.restore(journal.lastPutAside().orElseThrow());
      assertThat(state(journal.progress().attempts())).isEqualTo(expected);
      journal.restore(journal.reset().orElseThrow());
      assertThat(state(journal.progress().attempts())).isEqualTo(expected);
    }
    assertUpgradedOnce(folder);
  }
}
