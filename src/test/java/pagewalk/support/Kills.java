package pagewalk.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import pagewalk.puzzle.Move;
import pagewalk.save.Journal;
import pagewalk.save.SavedAttempt;

/**
 * Sends SIGKILL at seeded moments of one long puzzle after another, and looks for every answered
 * move in the saves. docs/testing.md has the method.
 */
public final class Kills {
  private static final int KILLS = Integer.getInteger("kills", 4);
  private static final long SEED = Long.getLong("seed", 1);
  private static final long PATIENCE = TimeUnit.SECONDS.toNanos(60);
  private static final int LINES_FOR_A_CACHE = 100;
  private static final int MOST_MOVES = 70;

  private enum Moment {
    START_UP,
    PLAY,
    CACHE_AT_EXIT,
    CACHE_AT_START
  }

  /** The kills of one puzzle, in new saves. A cache needs the moves that come before it. */
  private static final List<Moment> LIFE =
      List.of(
          Moment.START_UP,
          Moment.PLAY,
          Moment.CACHE_AT_EXIT,
          Moment.PLAY,
          Moment.CACHE_AT_START,
          Moment.PLAY,
          Moment.START_UP,
          Moment.PLAY,
          Moment.PLAY,
          Moment.PLAY);

  /** A way to play: on this machine, or on a server. */
  public interface Rig {
    /** Starts a game with its saves under this folder, and all that it shows going to a file. */
    Link start(Path folder, String command, boolean onScreen, File output) throws IOException;

    /** Starts only what {@link #start} waits for, if it waits for anything. */
    default Optional<Process> boot(Path folder) throws IOException {
      return Optional.empty();
    }
  }

  /** The process that takes the keys, and the one to kill, which may be the same. */
  public record Link(Process player, ProcessHandle victim) {}

  private final Rig rig;
  private final Path root;
  private final Random random = new Random(SEED);
  private final Map<Moment, Integer> kills = new EnumMap<>(Moment.class);
  private Path folder;
  private LongPuzzle puzzle;
  private int saved;
  private int sent;
  private boolean tornLine;
  private int onScreens;
  private int answers;
  private int unanswered;
  private int tornCaches;

  // Guesses until a start has been timed. They only spread the kills over the whole of start-up.
  private long bootNanos = TimeUnit.MILLISECONDS.toNanos(500);
  private long openNanos = bootNanos;

  private Kills(Rig rig, Path root) {
    this.rig = rig;
    this.root = root;
  }

  /** Makes all the kills, and prints what they met. */
  public static void run(String name, Rig rig, Path root) throws Exception {
    Kills run = new Kills(rig, root);
    for (int done = 0; done < KILLS; done += LIFE.size()) {
      run.live(done, Math.min(LIFE.size(), KILLS - done));
    }
    System.out.printf(
        "%s, seed %d: %d kills %s, %d on the full screen. %d moves answered and none lost; %d more"
            + " saved unanswered. %d caches left half written.%n",
        name, SEED, KILLS, run.kills, run.onScreens, run.answers, run.unanswered, run.tornCaches);
  }

  private void live(int first, int count) throws Exception {
    folder = Files.createDirectory(root.resolve("from-" + first));
    puzzle = new LongPuzzle(random);
    saved = 0;
    tornLine = false;
    for (int i = 0; i < count; i++) {
      Moment moment = LIFE.get(i);
      // The notice of a line cut short would cover the screen.
      boolean onScreen = (i / 2 + first / LIFE.size()) % 2 == 1 && !tornLine;
      try {
        check(kill(moment, onScreen, new Random(random.nextLong())));
      } catch (AssertionError e) {
        throw new AssertionError("seed " + SEED + ", kill " + (first + i + 1) + ", " + moment, e);
      }
      kills.merge(moment, 1, Integer::sum);
    }
    finish();
  }

  /** Gives the number of moves known to have been answered, from the puzzle's first. */
  private int kill(Moment moment, boolean onScreen, Random dice) throws Exception {
    sent = saved;
    Optional<Process> booting =
        moment == Moment.START_UP && dice.nextBoolean() ? rig.boot(folder) : Optional.empty();
    if (booting.isPresent()) {
      pause((long) (dice.nextDouble() * bootNanos));
      booting.get().destroyForcibly().waitFor();
      return saved;
    }
    if (moment == Moment.CACHE_AT_START) {
      Files.deleteIfExists(cache().toPath());
    }
    Link link = start(onScreen);
    try {
      switch (moment) {
        case START_UP -> pause((long) (dice.nextDouble() * openNanos));
        case CACHE_AT_START -> awaitWrite(cache(), 0);
        case PLAY -> {
          awaitResumed(onScreen);
          play(link, onScreen, dice.nextInt(MOST_MOVES), dice);
          send(link, 1 + dice.nextInt(8));
          pause((long) Math.pow(10, 4 + 3.3 * dice.nextDouble()));
        }
        case CACHE_AT_EXIT -> {
          awaitResumed(onScreen);
          play(link, onScreen, LINES_FOR_A_CACHE, dice);
          File cache = cache();
          long before = cache.lastModified();
          type(link, "quit\n");
          awaitWrite(cache, before);
        }
      }
      assertThat(link.victim().destroyForcibly() || moment == Moment.CACHE_AT_EXIT)
          .as("still running: %s", shown())
          .isTrue();
      // What was on its way to the player counts as seen.
      assertThat(link.player().waitFor(PATIENCE, TimeUnit.NANOSECONDS)).isTrue();
    } finally {
      end(link);
    }
    onScreens += onScreen ? 1 : 0;
    assertThat(shown()).doesNotContain("fault of its own", "Cannot save", "HAS CHANGED");
    return answered(onScreen);
  }

  private Link start(boolean onScreen) throws IOException {
    long before = System.nanoTime();
    Link link =
        rig.start(
            folder, puzzle.command() + (onScreen ? "" : " --json"), onScreen, output().toFile());
    bootNanos = System.nanoTime() - before;
    return link;
  }

  private static void end(Link link) throws InterruptedException {
    link.victim().destroyForcibly();
    link.player().destroyForcibly().waitFor();
    link.victim().onExit().join();
  }

  private void awaitResumed(boolean onScreen) {
    long before = System.nanoTime();
    await(() -> LongPuzzle.firstStep(shown(), onScreen).isPresent());
    openNanos = System.nanoTime() - before;
    assertThat(LongPuzzle.firstStep(shown(), onScreen)).hasValue(puzzle.stepAfter(saved));
  }

  private void play(Link link, boolean onScreen, int moves, Random dice) throws IOException {
    while (sent < saved + moves) {
      send(link, 1 + dice.nextInt(12));
      await(() -> answered(onScreen) == sent);
    }
  }

  private void send(Link link, int moves) throws IOException {
    type(link, String.join("\n", puzzle.moves().subList(sent, sent + moves)) + "\n");
    sent += moves;
  }

  private static void type(Link link, String text) throws IOException {
    link.player().getOutputStream().write(text.getBytes(UTF_8));
    link.player().getOutputStream().flush();
  }

  private int answered(boolean onScreen) {
    return onScreen
        ? Math.max(saved, puzzle.movesOnScreen(shown()))
        : saved + LongPuzzle.repliesInJson(shown());
  }

  /** Opens a copy, so that the next game finds the saves just as the kill left them. */
  private void check(int answered) throws IOException {
    Path copy = Files.createTempDirectory(root, "copy");
    for (File file : List.of(saves().resolve("journal.jsonl").toFile(), cache())) {
      if (file.exists()) {
        Files.copy(file.toPath(), copy.resolve(file.getName()));
      }
    }
    tornCaches += cache().exists() && cache().length() == 0 ? 1 : 0;
    try (Journal journal = new Journal(copy)) {
      List<String> moves =
          journal.progress().latest().map(SavedAttempt::moves).orElse(List.of()).stream()
              .map(Move::text)
              .toList();
      assertThat(moves.size()).as("moves saved").isBetween(answered, sent);
      assertThat(moves).isEqualTo(puzzle.moves().subList(0, moves.size()));
      List<String> notices = journal.takeNotices();
      assertThat(notices).allMatch(notice -> notice.contains("cut short"));
      tornLine = !notices.isEmpty();
      answers += answered - saved;
      unanswered += moves.size() - answered;
      saved = moves.size();
    }
  }

  private void finish() throws Exception {
    sent = saved;
    Link link = start(false);
    try {
      awaitResumed(false);
      send(link, puzzle.moves().size() - saved);
      assertThat(link.player().waitFor(PATIENCE, TimeUnit.NANOSECONDS)).isTrue();
      assertThat(link.player().exitValue()).isZero();
      assertThat(shown().lines().filter(line -> line.contains("\"event\":\"result\"")))
          .singleElement()
          .asString()
          .containsPattern("\"mistakes\":" + puzzle.mistakes() + "\\b");
    } finally {
      end(link);
    }
  }

  /** Where the journal is, which a server chooses for itself. */
  private Path saves() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> file.endsWith("journal.jsonl"))
          .findFirst()
          .map(Path::getParent)
          .orElse(folder);
    }
  }

  private File cache() throws IOException {
    return saves().resolve("journal.cache").toFile();
  }

  private Path output() {
    return root.resolve("output");
  }

  private String shown() {
    try {
      return new String(Files.readAllBytes(output()), UTF_8);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  /** Spins, since the write is over sooner than a sleep would be. */
  private void awaitWrite(File file, long modified) {
    long start = System.nanoTime();
    while (file.lastModified() == modified) {
      if (System.nanoTime() - start > PATIENCE) {
        throw new AssertionError("no cache was written: " + shown());
      }
    }
  }

  private void await(BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start > PATIENCE) {
        throw new AssertionError("play did not go on: " + shown());
      }
      pause(5_000_000);
    }
  }

  private static void pause(long nanos) {
    long end = System.nanoTime() + nanos;
    while (end - System.nanoTime() > 0) {
      LockSupport.parkNanos(end - System.nanoTime());
    }
  }
}
