package pagewalk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import pagewalk.assign.Assignment;
import pagewalk.assign.StudentMarks;
import pagewalk.assign.Terms;
import pagewalk.classroom.Account;
import pagewalk.classroom.Accounts;
import pagewalk.classroom.Classroom;
import pagewalk.classroom.Gradebook;
import pagewalk.cli.common.Host;
import pagewalk.game.Game;
import pagewalk.game.Session;
import pagewalk.pack.Pack;
import pagewalk.pack.PackReader;
import pagewalk.save.Clocks;
import pagewalk.save.Journal;
import pagewalk.support.TestClock;

/** A class with no server, whose students play on a test's clock. Its work is due in 2020. */
public final class TestClassroom {
  public static final Instant START = Instant.parse("2020-03-02T09:00:00Z");

  private static final String PACK =
      """
      {"format": 1, "id": "week-7", "title": "Week 7", "puzzles": [
       {"id": "one", "kind": "question", "text": "Which has Belady's anomaly?",
        "choices": ["FIFO", "LRU"], "answer": "FIFO"},
       {"id": "two", "kind": "question", "title": "The Future", "text": "Which looks ahead?",
        "choices": ["OPT", "LRU"], "answer": "OPT"}]}
      """;

  private final TestClock clock = new TestClock(START.toString(), "UTC");
  private final Path data;
  private final Accounts accounts;
  private final Pack pack;

  public TestClassroom(Path folder) throws IOException {
    this(folder, PACK);
  }

  /** A class with another pack, whose id must also be week-7. */
  public TestClassroom(Path folder, String packJson) throws IOException {
    data = folder.resolve("data");
    accounts = Accounts.create(data);
    Path packs = Files.createDirectories(folder.resolve("my packs"));
    pack = PackReader.read(Files.writeString(packs.resolve("week.json"), packJson));
    accounts.assignments().keepPackFolders(List.of(packs));
  }

  /** Sets the pack or changes its terms. Times are in minutes from the start. */
  public void assign(int due, int attempts, int minutes) {
    assign(due, attempts, minutes, Map.of());
  }

  public void assign(int due, int attempts, int minutes, Map<String, Instant> dueFor) {
    Map<String, Terms.Times> own = new TreeMap<>();
    dueFor.forEach((student, time) -> own.put(student, new Terms.Times(null, time, null)));
    Terms terms =
        new Terms(
            Instant.EPOCH,
            START.plus(Duration.ofMinutes(due)),
            attempts,
            minutes,
            Map.of(),
            own,
            false);
    accounts
        .assignments()
        .keep(
            accounts
                .assignments()
                .find(pack.id())
                .map(old -> old.with(terms))
                .orElse(Assignment.of(pack, "known", terms)));
  }

  public void pass(int minutes) {
    clock.advance(Duration.ofMinutes(minutes));
  }

  /** A new connection. */
  public Game game(String student) {
    Account account = accounts.enrol(student);
    List<Pack> packs = List.of(pack);
    return new Game(
        packs,
        new Journal(accounts.saves(account), Clocks.of(clock)),
        new Classroom(accounts).seat(account, packs, true));
  }

  /** Connects, and plays these moves at one of the pack's puzzles. */
  public Session play(String student, String id, String... moves) {
    Game game = game(student);
    Session session = game.open(game.find("week-7/" + id));
    Stream.of(moves).forEach(session::play);
    game.flush();
    return session;
  }

  /** What the gradebook has. */
  public StudentMarks marks(String student) {
    return Gradebook.of(accounts, accounts.assignments().named(pack.id()), problem -> {})
        .rows()
        .get(student)
        .marks();
  }

  /** All that a teacher's command prints. It runs on today's date, long after the work was due. */
  public String teacher(String command) {
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said);
    Main.run(
        new Host(
            Map.of("LANG", "C.UTF-8"),
            InputStream.nullInputStream(),
            out,
            out,
            Optional.empty(),
            Optional.empty(),
            UTF_8),
        Stream.concat(Stream.of(command.split(" ")), Stream.of("--data", data.toString()))
            .toArray(String[]::new));
    return said.toString();
  }
}
