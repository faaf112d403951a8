package pagewalk.cli.classroom;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagewalk.assign.Assignment;
import pagewalk.classroom.Accounts;
import pagewalk.classroom.Assignments;
import pagewalk.classroom.Gradebook;
import pagewalk.cli.common.GameCommand;
import pagewalk.cli.common.UsageException;
import pagewalk.exam.Exam;
import pagewalk.game.PackExam;
import pagewalk.pack.Library;
import pagewalk.pack.Pack;
import pagewalk.pack.Selection;
import pagewalk.puzzle.Puzzle;
import pagewalk.text.InputException;
import pagewalk.text.Spelling;
import pagewalk.text.Text;
import pagewalk.ui.lines.LineIo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code pagewalk assign}. */
@Command(
    name = "assign",
    description =
        "Set a pack as work for a class, or change, withdraw or list such work. The server may be"
            + " running.")
public final class AssignCommand implements Runnable {
  @ParentCommand GameCommand parent;
  @Mixin DataOption data;

  @Parameters(
      arity = "0..1",
      paramLabel = "PACK",
      description = "A pack's id, or FILE.json. With none, the work that is set is listed.")
  @Nullable String name;

  @Option(
      names = "--due",
      paramLabel = "TIME",
      description = "Such as 2031-06-14T17:00, in this machine's zone unless it has its own.")
  @Nullable String due;

  @Option(names = "--opens", paramLabel = "TIME", description = "Keep it hidden until then.")
  @Nullable String opens;

  @Option(
      names = "--attempts",
      paramLabel = "N",
      description = "At each puzzle. 0, the default, is any number.")
  @Nullable Integer attempts;

  @Option(
      names = "--minutes",
      paramLabel = "N",
      description = "Make it a quiz: one sitting of this length. With --student, their new total.")
  @Nullable Integer minutes;

  @Option(
      names = "--student",
      paramLabel = "NAME",
      description = "Give --due or --minutes to this student alone.")
  @Nullable String student;

  @Option(names = "--withdraw", description = "Take it off the students' maps. Its marks are kept.")
  boolean withdraw;

  @Override
  public void run() {
    LineIo io = parent.io();
    boolean timed = due != null || minutes != null;
    boolean changes = timed || opens != null || attempts != null || student != null;
    UsageException.require(name != null || !(changes || withdraw), "name the pack");
    UsageException.require(!(withdraw && changes), "--withdraw takes no other terms");
    UsageException.require(attempts == null || attempts >= 0, "--attempts must be 0 or more");
    UsageException.require(
        minutes == null || (minutes >= 0 && minutes <= Exam.MOST_MINUTES),
        "--minutes must be from 0 to " + Exam.MOST_MINUTES);
    UsageException.require(
        student == null || (timed && opens == null && attempts == null),
        "--student goes with --due or --minutes alone");
    Accounts accounts = Accounts.existing(data.folder(parent));
    if (name == null) {
      List<Assignment> all = accounts.assignments().all(io::warn);
      (all.isEmpty()
              ? List.of("No work is set.")
              : all.stream().flatMap(TermsText::describe).toList())
          .forEach(io::say);
      return;
    }
    set(name, accounts, io);
  }

  private void set(String name, Accounts accounts, LineIo io) {
    Instant now = Instant.now();
    Optional<Pack> file =
        Optional.of(name)
            .filter(Selection.FILE.asMatchPredicate())
            .map(path -> whole(Selection.of(path, List.of())));
    String id = file.map(Pack::id).orElse(name);
    Optional<Assignment> before =
        withdraw || student != null
            ? Optional.of(accounts.assignments().named(id))
            : accounts.assignments().find(id);
    Optional<Pack> pack =
        withdraw || student != null
            ? Optional.empty()
            : file.or(() -> served(id, before.isPresent(), accounts));
    Assignment.Terms terms =
        student == null ? terms(before) : extended(before.orElseThrow(), accounts, student);
    boolean begun =
        before.filter(old -> Gradebook.of(accounts, old, io::warn).isBegun()).isPresent();
    Assignment after =
        before
            .map(old -> changed(old.on(terms, now), pack, begun))
            .orElseGet(() -> Assignment.of(pack.orElseThrow(), Assignments.freshSecret(), terms));
    UsageException.require(
        !begun || after.isQuiz() == before.orElseThrow().isQuiz(),
        "students have begun, so this can no longer become a quiz, or stop being one");
    if (!withdraw && student == null) {
      check(after);
    }
    if (begun && after.isQuiz() && (due != null || minutes != null)) {
      EndedSittings ended = new EndedSittings(Gradebook.of(accounts, after, problem -> {}), now);
      (student == null ? ended.ofClass() : ended.ofStudent(accounts.classList().account(student)))
          .ifPresent(io::warn);
    }
    accounts.assignments().keep(after);
    TermsText.describe(after).forEach(io::say);
  }

  private static Pack whole(Selection selection) {
    UsageException.require(
        selection.only().isEmpty(), "a whole pack is set as work, not one of its puzzles");
    return selection.pack();
  }

  /** The server's pack with this id. Only one that is set already may be kept elsewhere. */
  private Optional<Pack> served(String id, boolean isSet, Accounts accounts) {
    List<Pack> packs = new Library(DataOption.packFolders(parent, accounts)).packs();
    if (isSet) {
      return packs.stream().filter(pack -> pack.id().equalsIgnoreCase(id)).findFirst();
    }
    List<String> known =
        Stream.concat(packs.stream().map(Pack::id), accounts.assignments().ids().stream()).toList();
    if (!id.contains("/")
        && known.stream().noneMatch(id::equalsIgnoreCase)
        && Spelling.nearest(id, known).isPresent()) {
      throw new InputException(Spelling.unknown("pack", id, known));
    }
    return Optional.of(whole(Selection.of(id, packs)));
  }

  /** With the pack's puzzles as they are now, unless someone has begun on the earlier ones. */
  private Assignment changed(Assignment old, Optional<Pack> pack, boolean begun) {
    Optional<Assignment> fresh = pack.map(now -> Assignment.of(now, old.secret(), old.terms()));
    if (begun && fresh.filter(now -> !now.puzzles().equals(old.puzzles())).isPresent()) {
      parent
          .io()
          .warn(
              "the pack has been edited, but students have begun, so they keep the puzzles as first"
                  + " set");
    }
    return fresh.filter(any -> !begun).orElse(old);
  }

  private Assignment.Terms terms(Optional<Assignment> before) {
    UsageException.require(
        before.isPresent() || due != null, "give --due, such as --due 2031-06-14T17:00");
    Assignment.Terms old =
        before
            .map(Assignment::terms)
            .orElse(
                new Assignment.Terms(
                    Instant.EPOCH, Instant.EPOCH, 0, 0, Map.of(), Map.of(), false));
    Assignment.Terms terms =
        new Assignment.Terms(
            opens == null ? old.opens() : time("--opens", opens, LocalTime.MIN),
            due == null ? old.due() : time("--due", due, LocalTime.MAX),
            Objects.requireNonNullElse(attempts, old.attempts()),
            Objects.requireNonNullElse(minutes, old.minutes()),
            old.dueFor(),
            old.minutesFor(),
            withdraw);
    UsageException.require(terms.opens().isBefore(terms.due()), "it must open before it is due");
    UsageException.require(
        terms.minutes() == 0 || attempts == null || attempts == 1,
        "a quiz is one sitting, so leave out --attempts");
    return terms;
  }

  private Assignment.Terms extended(Assignment assignment, Accounts accounts, String typed) {
    String account = accounts.classList().account(typed);
    UsageException.require(
        accounts.names().contains(account) || accounts.classList().find(account).isPresent(),
        "there is no student called " + Text.quote(typed) + ". 'pagewalk players' lists them");
    Assignment.Terms old = assignment.terms();
    Map<String, Instant> dueFor = new TreeMap<>(old.dueFor());
    Map<String, Integer> minutesFor = new TreeMap<>(old.minutesFor());
    if (due != null) {
      Instant own = time("--due", due, LocalTime.MAX);
      UsageException.require(!own.isBefore(old.due()), "that is earlier than the class's due time");
      dueFor.put(account, own);
    }
    if (minutes != null) {
      UsageException.require(
          assignment.isQuiz() && minutes >= old.minutes(),
          assignment.isQuiz()
              ? "the class has " + Text.count(old.minutes(), "minute") + " already"
              : "only a quiz has minutes");
      minutesFor.put(account, minutes);
    }
    return new Assignment.Terms(
        old.opens(), old.due(), old.attempts(), old.minutes(), dueFor, minutesFor, old.withdrawn());
  }

  /**
   * A date alone means that day at {@code usual}. Journals count in whole seconds, so this does
   * too.
   */
  private static Instant time(String option, String typed, LocalTime usual) {
    String text =
        typed
            .strip()
            .replaceFirst(" (?=\\d\\d:)", "T")
            .replaceFirst("(:\\d\\d[+-]\\d\\d)(\\d\\d)$", "$1:$2");
    try {
      TemporalAccessor time =
          text.length() <= "2031-06-14".length()
              ? LocalDate.parse(text).atTime(usual)
              : DateTimeFormatter.ISO_DATE_TIME.parseBest(
                  text, ZonedDateTime::from, LocalDateTime::from);
      return (time instanceof LocalDateTime local
              ? local.atZone(ZoneId.systemDefault()).toInstant()
              : Instant.from(time))
          .truncatedTo(ChronoUnit.SECONDS);
    } catch (DateTimeException e) {
      throw new UsageException(
          option
              + ": "
              + Text.quote(typed)
              + " is not a time. Write it as 2031-06-14T17:00, or with a zone as"
              + " 2031-06-14T17:00+02:00",
          e);
    }
  }

  private void check(Assignment assignment) {
    List<Puzzle> puzzles = assignment.pack().puzzles();
    List<String> unfit =
        puzzles.stream()
            .filter(puzzle -> assignment.isQuiz() && !PackExam.hasExamForm(puzzle))
            .map(Puzzle::id)
            .toList();
    if (!unfit.isEmpty()) {
      throw new InputException(
          "these have no one answer to mark, so they cannot be in a quiz: "
              + String.join(", ", unfit));
    }
    UsageException.require(
        !assignment.isQuiz() || puzzles.size() <= Exam.LONGEST,
        "a quiz has at most " + Exam.LONGEST + " questions");
    List<String> fixed =
        puzzles.stream().filter(puzzle -> !puzzle.json().has("generator")).map(Puzzle::id).toList();
    if (!fixed.isEmpty()) {
      parent
          .io()
          .warn(
              "warning: these puzzles are fixed, and so the same for every student and attempt: "
                  + String.join(", ", fixed)
                  + ". A puzzle with a 'generator' gives each their own numbers");
    }
    if (assignment.terms().due().isBefore(Instant.now())) {
      parent.io().warn("warning: that due time has passed");
    }
  }
}
