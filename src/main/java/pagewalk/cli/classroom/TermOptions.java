package pagewalk.cli.classroom;

import static pagewalk.cli.common.UsageException.require;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import pagewalk.classroom.ClassList;
import pagewalk.cli.common.UsageException;
import pagewalk.game.assign.Deadlines;
import pagewalk.game.assign.Terms;
import pagewalk.game.assign.Work;
import pagewalk.pack.exam.Exam;
import pagewalk.text.Spelling;
import pagewalk.text.Text;
import picocli.CommandLine.Option;

/** The options of {@code assign} that say when work can be done, and by whom. */
final class TermOptions {
  @Option(
      names = "--due",
      paramLabel = "TIME",
      description =
          "Such as 2031-06-14 or \"2031-06-14 5pm\", in this machine's zone unless it names one.")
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
      description = "Give the times, or --marks, to this student alone. It may be repeated.")
  List<String> students = new ArrayList<>();

  @Option(
      names = "--group",
      paramLabel = "NAME",
      description = "Give the times to this section or group of the roster. It may be repeated.")
  List<String> groups = new ArrayList<>();

  @Option(names = "--withdraw", description = "Take it off the students' maps. Its marks are kept.")
  boolean withdraw;

  boolean hasTimes() {
    return due != null || opens != null || minutes != null;
  }

  boolean isForSome() {
    return !students.isEmpty() || !groups.isEmpty();
  }

  boolean changesTerms() {
    return hasTimes() || attempts != null;
  }

  void check() {
    require(!withdraw || !(changesTerms() || isForSome()), "--withdraw takes no other terms");
    require(attempts == null || attempts >= 0, "--attempts must be 0 or more");
    require(
        minutes == null || (minutes >= 0 && minutes <= Exam.MOST_MINUTES),
        "--minutes must be from 0 to " + Exam.MOST_MINUTES);
    require(attempts == null || !isForSome(), "--attempts is the same for the whole class");
    require(groups.isEmpty() || hasTimes(), "--group goes with --opens, --due or --minutes");
  }

  private Terms.Times times() {
    return new Terms.Times(
        time("--opens", opens, Deadlines::opens), time("--due", due, Deadlines::due), minutes);
  }

  private static @Nullable Instant time(
      String option, @Nullable String typed, BiFunction<String, ZoneId, Instant> read) {
    return typed == null
        ? null
        : UsageException.reading(option, () -> read.apply(typed, ZoneId.systemDefault()));
  }

  /** The terms of a new assignment. */
  Terms first() {
    require(due != null, "give --due, such as --due 2031-06-14T17:00");
    return forClass(new Terms(Instant.EPOCH, Instant.EPOCH, 0, 0, Map.of(), Map.of(), false));
  }

  Terms forClass(Terms old) {
    Terms.Window times = old.usual().with(times());
    int tries = Objects.requireNonNullElse(attempts, old.attempts());
    Terms terms =
        new Terms(
            times.opens(),
            times.due(),
            tries,
            times.minutes(),
            old.groups(),
            old.students(),
            withdraw);
    require(
        terms.minutes() == 0 || attempts == null || attempts == 1,
        "a quiz is one sitting, so leave out --attempts");
    return checked(terms);
  }

  /** Returns the terms with the new times applied to the chosen groups and students. */
  Terms forSome(Terms old, ClassList list, List<Work> chosen) {
    require(minutes == null || old.minutes() > 0, "only a quiz has minutes");
    require(minutes == null || minutes > 0, "--minutes must be 1 or more for a student or a group");
    Terms.Times given = times();
    Map<String, Terms.Times> ofGroups = new TreeMap<>(old.groups());
    for (String group : groups) {
      List<String> known =
          list.entries().stream().flatMap(entry -> entry.groups().stream()).distinct().toList();
      require(!known.isEmpty(), "--group: the roster has no column of sections or groups");
      require(
          !list.inGroup(group).isEmpty(), "--group: " + Spelling.unknown("group", group, known));
      ofGroups.merge(Text.fold(group), given, Terms.Times::updated);
    }
    Map<String, Terms.Times> ofStudents = new TreeMap<>(old.students());
    for (Work work : chosen) {
      Terms.Window usual = old.of("", work.groups());
      require(
          given.due() == null || !given.due().isBefore(usual.due()),
          "that is earlier than the class's due time");
      require(
          minutes == null || minutes >= usual.minutes(),
          "the class has " + Text.count(usual.minutes(), "minute") + " already");
      ofStudents.merge(work.student(), withRoomFor(given, work, usual), Terms.Times::updated);
    }
    return checked(old.withTimes(ofGroups, ofStudents));
  }

  /** Extra minutes also extend the student's due time, so that they can use all of them. */
  private static Terms.Times withRoomFor(Terms.Times given, Work work, Terms.Window usual) {
    if (given.minutes() == null || given.due() != null) {
      return given;
    }
    Instant begins =
        work.quizAttempt().map(quizAttempt -> quizAttempt.saved().begun()).orElse(usual.due());
    Instant ends = begins.plus(Duration.ofMinutes(given.minutes()));
    return new Terms.Times(given.opens(), ends.isAfter(work.due()) ? ends : null, given.minutes());
  }

  private static Terms checked(Terms terms) {
    require(terms.opens().isBefore(terms.due()), "it must open before it is due");
    for (String group : terms.groups().keySet()) {
      Terms.Window window = terms.of("", List.of(group));
      require(
          window.opens().isBefore(window.due()),
          "it must open before it is due, for the group " + Text.quote(group) + " too");
    }
    return terms;
  }
}
