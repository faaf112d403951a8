package pagewalk.bench.load;

import com.sun.management.ThreadMXBean;
import com.sun.tools.attach.VirtualMachine;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.management.remote.JMXConnector;
import javax.management.remote.JMXConnectorFactory;
import javax.management.remote.JMXServiceURL;
import org.apache.sshd.client.SshClient;
import org.apache.sshd.common.config.keys.KeyUtils;
import pagewalk.pack.PackReader;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Solution;
import pagewalk.support.Jar;

/**
 * Many players on loopback, against a bare echo and then the real jar. docs/hosting.md has the
 * method.
 */
final class LoadBenchmark {
  private static final int WARM_UP_SECONDS = 20;
  private static final int IDLE_SECONDS = 5;
  private static final long KEY_GAP_NANOS = 500_000_000;
  private static final List<String> POLICIES = List.of("fifo", "lru", "opt");

  private record Outcome(
      List<Bot.Sample> timed,
      long moves,
      int skipped,
      long heapBytes,
      long allocated,
      double busyCpu,
      double idleCpu) {
    double millis(double quantile) {
      long[] sorted = timed.stream().mapToLong(Bot.Sample::nanos).sorted().toArray();
      return sorted[(int) (quantile * (sorted.length - 1))] / 1e6;
    }
  }

  private final int players;
  private final int seconds;
  private final Path folder = Files.createTempDirectory(Path.of("target"), "load");
  private final List<List<Bot.Press>> scripts = new ArrayList<>();

  private LoadBenchmark(int players, int seconds) throws IOException {
    this.players = players;
    this.seconds = seconds;
    Random random = new Random(1);
    List<String> puzzles = new ArrayList<>();
    for (String policy : POLICIES) {
      String refs =
          random.ints(60, 1, 8).mapToObj(String::valueOf).collect(Collectors.joining(" "));
      puzzles.add(
          "{\"id\":\"%s\",\"kind\":\"policy\",\"policy\":\"%s\",\"frames\":4,\"refs\":\"%s\"}"
              .formatted(policy, policy, refs));
    }
    Path pack =
        Files.writeString(
            folder.resolve("load.json"),
            "{\"format\":1,\"id\":\"load\",\"puzzles\":" + puzzles + "}");
    PackReader.read(pack).puzzles().forEach(puzzle -> scripts.add(script(puzzle)));
  }

  /** For each move: two steps through the choices, then the move typed out, then Enter. */
  private static List<Bot.Press> script(Puzzle puzzle) {
    List<Bot.Press> keys = new ArrayList<>();
    for (String move : Solution.of(puzzle).moves()) {
      keys.addAll(Collections.nCopies(2, new Bot.Press(Bot.Effect.CURSOR, "\u001b[C")));
      move.chars().forEach(c -> keys.add(new Bot.Press(Bot.Effect.LETTER, Character.toString(c))));
      keys.add(new Bot.Press(Bot.Effect.MOVE, "\r"));
    }
    return keys;
  }

  /** Takes the number of players, and of seconds. */
  public static void main(String[] args) throws Exception {
    int players = args.length > 0 ? Integer.parseInt(args[0]) : 500;
    new LoadBenchmark(players, args.length > 1 ? Integer.parseInt(args[1]) : 60).compare();
    System.exit(0);
  }

  private void compare() throws Exception {
    Outcome echo =
        measure(
            Jar.JAVA,
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            "pagewalk.ssh.EchoServer");
    Outcome game =
        measure(
            System.getProperty("launcher", "./pagewalk"),
            "serve",
            "--port",
            "0",
            "--data",
            folder.toString(),
            "--packs",
            folder.toString(),
            "--max-connections",
            "" + players);
    System.out.printf(
        "%d players for %d s on %d cores%n",
        players, seconds, Runtime.getRuntime().availableProcessors());
    print("echo", echo);
    print("game", game);
    IntSummaryStatistics cursor =
        game.timed().stream()
            .filter(key -> key.effect() == Bot.Effect.CURSOR)
            .mapToInt(Bot.Sample::bytes)
            .summaryStatistics();
    System.out.printf(
        "p99 is %.1f times the echo's. A cursor move is %.0f bytes, and %d at most.%n",
        game.millis(0.99) / echo.millis(0.99), cursor.getAverage(), cursor.getMax());
    try (Stream<Path> files = Files.walk(folder)) {
      long saved =
          files
              .filter(file -> file.endsWith("journal.jsonl"))
              .flatMap(file -> read(file).lines())
              .filter(line -> line.contains("\"accepted\""))
              .count();
      System.out.printf(
          "%d moves answered, %d in the journals after SIGKILL.%n", game.moves(), saved);
    }
  }

  private void print(String name, Outcome of) {
    System.out.printf(
        "%s: p50 %.2f ms, p99 %.2f ms, max %.0f ms; %d keys, %d held back; CPU %.0f us a key,"
            + " %.1f%% of a core idle; heap %d KB a player; %.1f KB allocated a key%n",
        name,
        of.millis(0.5),
        of.millis(0.99),
        of.millis(1),
        of.timed().size(),
        of.skipped(),
        of.busyCpu() * 1e6 / of.timed().size(),
        of.idleCpu() * 100 / IDLE_SECONDS,
        of.heapBytes() / players / 1024,
        of.allocated() / 1024.0 / of.timed().size());
  }

  private Outcome measure(String... args) throws Exception {
    Process server = new ProcessBuilder(args).redirectError(folder.resolve("log").toFile()).start();
    try (SshClient client = Bot.client()) {
      BufferedReader said = server.inputReader();
      int port =
          Integer.parseInt(
              said.lines()
                  .filter(line -> line.contains("ssh -p"))
                  .findFirst()
                  .orElseThrow()
                  .replaceAll(".*-p (\\d+).*", "$1"));
      // The first question starts the server's management agent, which must not happen under load.
      allocated(server);
      long empty = heap(server);
      List<Bot> bots = connect(client, port);
      drive(bots, WARM_UP_SECONDS, true);
      long allocatedBefore = allocated(server);
      long start = System.nanoTime();
      double before = cpu(server);

      drive(bots, seconds, false);
      double busy = cpu(server) - before;
      long allocated = allocated(server) - allocatedBefore;

      long heap = heap(server) - empty;
      Thread.sleep(2000);
      before = cpu(server);
      Thread.sleep(IDLE_SECONDS * 1000L);
      double idle = cpu(server) - before;
      List<Bot.Sample> all = bots.stream().flatMap(bot -> bot.samples().stream()).toList();
      return new Outcome(
          all.stream().filter(key -> key.sentAt() >= start).toList(),
          all.stream().filter(key -> key.effect() == Bot.Effect.MOVE).count(),
          bots.stream().mapToInt(Bot::skipped).sum(),
          heap,
          allocated,
          busy,
          idle);
    } finally {
      server.destroyForcibly().waitFor();
    }
  }

  private List<Bot> connect(SshClient client, int port) throws Exception {
    List<Bot> bots = new ArrayList<>();
    for (int i = 0; i < players; i++) {
      int which = i % POLICIES.size();
      KeyPair key = KeyUtils.generateKeyPair("ssh-ed25519", 256);
      bots.add(
          new Bot(
              client, port, "p" + i, key, "play load/" + POLICIES.get(which), scripts.get(which)));
      bots.get(i).awaitFirstBytes();
    }
    Thread.sleep(1000);
    return bots;
  }

  /**
   * Players take turns evenly. If {@code staggered} they start one by one, so that their moves do
   * not coincide.
   */
  private void drive(List<Bot> bots, int forSeconds, boolean staggered) throws IOException {
    long start = System.nanoTime();
    for (long key = 0; key < 2L * forSeconds * players; key++) {
      long due = start + key * KEY_GAP_NANOS / players;
      while (System.nanoTime() < due) {
        LockSupport.parkNanos(due - System.nanoTime());
      }
      int player = (int) (key % players);
      if (!staggered || key / players >= player % 10) {
        bots.get(player).press();
      }
    }
  }

  private static double cpu(Process server) {
    return server.info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The bytes that the server's threads have allocated, without those that answer this question.
   */
  private static long allocated(Process server) throws Exception {
    VirtualMachine machine = VirtualMachine.attach(String.valueOf(server.pid()));
    try (JMXConnector link =
        JMXConnectorFactory.connect(new JMXServiceURL(machine.startLocalManagementAgent()))) {
      ThreadMXBean threads =
          ManagementFactory.getPlatformMXBean(link.getMBeanServerConnection(), ThreadMXBean.class);
      long[] ids =
          Stream.of(threads.getThreadInfo(threads.getAllThreadIds()))
              .filter(thread -> thread != null && !thread.getThreadName().matches("(RMI|JMX).*"))
              .mapToLong(ThreadInfo::getThreadId)
              .toArray();
      return LongStream.of(threads.getThreadAllocatedBytes(ids)).sum();
    } finally {
      machine.detach();
    }
  }

  /** The bytes that survive a full collection. */
  private static long heap(Process server) {
    String jcmd = Path.of(Jar.JAVA).resolveSibling("jcmd").toString();
    String histogram =
        Jar.run(new ProcessBuilder(jcmd, "" + server.pid(), "GC.class_histogram"), "")
            .out()
            .strip();
    return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1));
  }
}
