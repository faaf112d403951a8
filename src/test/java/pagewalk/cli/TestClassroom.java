package pagewalk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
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
import pagewalk.classroom.Account;
import pagewalk.classroom.Accounts;
import pagewalk.classroom.Classroom;
import pagewalk.classroom.Gradebook;
import pagewalk.classroom.Seat;
import pagewalk.game.Game;
import pagewalk.game.Session;
import pagewalk.game.assign.Assignment;
import pagewalk.game.assign.StudentMarks;
import pagewalk.game.assign.Terms;
import pagewalk.pack.Pack;
import pagewalk.pack.PackReader;
import pagewalk.save.Clocks;
import pagewalk.save.Journal;
import pagewalk.support.TestClock;
import pagewalk.ui.Host;

/** A class with no server, whose students play on a test's clock. Its work is due in 2020. */
public final class TestClassroom {
  public static final Instant START = Instant.parse("2020-03-02T09:00:00Z");

  public static final String PACK =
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
  private final Path packFile;
  private int status;

  public TestClassroom(Path folder) throws IOException {
    this(folder, PACK);
  }

  /** A class with another pack, whose id must also be week-7. */
  public TestClassroom(Path folder, String packJson) throws IOException {
    data = folder.resolve("data");
    accounts = Accounts.create(data);
    Path packs = Files.createDirectories(folder.resolve("my packs"));
    packFile = packs.resolve("week.json");
    pack = PackReader.read(Files.writeString(packFile, packJson));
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
    return run(
        Optional.empty(),
        InputStream.nullInputStream(),
        Stream.concat(Stream.of(command.split(" ")), Stream.of("--data", data.toString()))
            .toArray(String[]::new));
  }

  /** All that a student's command prints, when they type these lines. It runs on today's date. */
  public String student(String name, String command, String... lines) {
    return student(
        name, command, new ByteArrayInputStream(String.join("\n", lines).getBytes(UTF_8)));
  }

  public String student(String name, String command, InputStream in) {
    return run(Optional.of(seat(name, true)), in, command.split(" "));
  }

  public Seat seat(String name, boolean known) {
    return new Classroom(accounts).seat(accounts.enrol(name), List.of(pack), known);
  }

  public static int run(Host host, String... args) {
    return Main.run(host, args);
  }

  private String run(Optional<Seat> seat, InputStream in, String... args) {
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said);
    status =
        run(new Host(Map.of("LANG", "C.UTF-8"), in, out, out, Optional.empty(), seat, UTF_8), args);
    return said.toString();
  }

  /** The exit status of the last command. */
  public int status() {
    return status;
  }

  /** Edits the pack's file. */
  public void edit(String from, String to) throws IOException {

    Files.writeString(packFile, Files.readString(packFile).replace(from, to));
  }

  public Path data() {
    return data;
  }

  public Path journal(String student) {
    return accounts.saves(accounts.enrol(student)).resolve("journal.jsonl");
  }

  /** Each student's name, marks, outOf and status in the CSV. */
  public List<String> rows() {
    return teacher("report --assignment week-7 --csv")
        .lines()
        .map(line -> line.replace("\"", "").split(",", -1))
        .filter(cells -> cells.length > 9)
        .skip(1)
        .map(cells -> String.join(",", cells[0], cells[4], cells[5], cells[cells.length - 1]))
        .toList();
  }
}
