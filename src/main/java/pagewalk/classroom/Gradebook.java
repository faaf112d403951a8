package pagewalk.classroom;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import pagewalk.game.assign.Assignment;
import pagewalk.game.assign.CountedAttempt;
import pagewalk.game.assign.Quiz;
import pagewalk.game.assign.Regrade;
import pagewalk.game.assign.StudentMarks;
import pagewalk.game.assign.Work;
import pagewalk.puzzle.Marks;
import pagewalk.save.SavedAttempt;
import pagewalk.save.StudentJournal;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** Every student's marks for an assignment, from their journals. */
public record Gradebook(Assignment assignment, SortedMap<String, Row> rows) {
  /** Where a student stands with an assignment. */
  public enum Status {
    NOT_BEGUN,
    IN_PROGRESS,
    DONE,
    MISSED,
    LEFT,
    UNREADABLE;

    public String word() {
      return Text.id(this).replace('-', ' ');
    }
  }

  /**
   * One student.
   *
   * @param left whether the class has a roster, and they are not on it
   * @param unreadable whether their journal, or their part of it, could not be read
   */
  public record Row(StudentMarks marks, boolean left, boolean unreadable) {
    public String student() {
      return marks.work().student();
    }

    public Status status(Instant now) {
      boolean due = now.isAfter(marks.work().due());
      if (unreadable && marks.override().isEmpty()) {
        return Status.UNREADABLE;
      }
      if (left) {
        return Status.LEFT;
      }
      if (!marks.isRecorded()) {
        return due ? Status.MISSED : Status.NOT_BEGUN;
      }
      return due || marks.override().isPresent() || marks.finished(now).isPresent()
          ? Status.DONE
          : Status.IN_PROGRESS;
    }

    /** The student's total. It is empty, and never 0, if it is unknown or is still to be earned. */
    public Optional<Marks> total(Instant now) {
      Status status = status(now);
      return status == Status.MISSED || (status != Status.UNREADABLE && marks.isRecorded())
          ? Optional.of(marks.total())
          : Optional.empty();
    }

    /** The same student, with other attempts or under other terms. */
    public Row with(Work work) {
      return new Row(new StudentMarks(work), left, unreadable);
    }
  }

  public static Gradebook of(Accounts accounts, Assignment assignment, Consumer<String> problems) {
    return of(accounts, List.of(assignment), problems).get(0);
  }

  /**
   * The gradebooks of several assignments, from one reading of each journal. Each has a row for
   * every account, and for every student on the roster who never came.
   */
  public static List<Gradebook> of(
      Accounts accounts, List<Assignment> assignments, Consumer<String> problems) {
    ClassList list = accounts.classList();
    Set<String> names = new TreeSet<>(accounts.names());
    list.entries().stream()
        .filter(ClassList.Entry::isOnRoster)
        .forEach(entry -> names.add(entry.account()));
    Queue<String> found = new ConcurrentLinkedQueue<>();
    Map<String, List<Row>> rows =
        List.copyOf(names).parallelStream()
            .collect(
                Collectors.toMap(
                    name -> name, name -> rowsOf(name, accounts, list, assignments, found::add)));
    found.stream().distinct().sorted().forEach(problems);
    List<Gradebook> books = new ArrayList<>();
    for (Assignment assignment : assignments) {
      SortedMap<String, Row> book = new TreeMap<>();
      rows.forEach((name, own) -> book.put(name, own.get(books.size())));
      books.add(new Gradebook(assignment, book));
    }
    return books;
  }

  private static List<Row> rowsOf(
      String name,
      Accounts accounts,
      ClassList list,
      List<Assignment> assignments,
      Consumer<String> problems) {
    Optional<ClassList.Entry> entry = list.find(name);
    boolean left = !list.entries().isEmpty() && !list.isOnRoster(name);
    Optional<List<SavedAttempt>> journal = attempts(name, accounts, assignments, problems);
    List<Row> rows = new ArrayList<>();
    for (Assignment assignment : assignments) {
      List<SavedAttempt> attempts = journal.orElse(List.of());
      Work work =
          Work.of(
              assignment,
              name,
              () -> entry.map(ClassList.Entry::groups).orElse(List.of()),
              attempts);
      boolean unmarked = lacksMarks(work, attempts);
      if (unmarked) {
        problems.accept(
            "%s's work on %s was saved by an earlier version, and cannot be read"
                .formatted(name, assignment.id()));
      }
      rows.add(new Row(new StudentMarks(work), left, journal.isEmpty() || unmarked));
    }
    return rows;
  }

  private static Optional<List<SavedAttempt>> attempts(
      String name, Accounts accounts, List<Assignment> assignments, Consumer<String> problems) {
    try {
      Optional<StudentJournal> journal =
          accounts
              .find(name)
              .map(
                  account ->
                      new PlayerJournal(accounts, account)
                          .read(key -> assignments.stream().anyMatch(set -> set.has(key))));
      journal
          .filter(read -> read.damagedLines() > 0)
          .ifPresent(
              read ->
                  problems.accept(
                      "%s's journal has %s. The rest of it is counted"
                          .formatted(name, Text.count(read.damagedLines(), "damaged line"))));
      return Optional.of(journal.map(StudentJournal::attempts).orElse(List.of()));
    } catch (InputException unreadable) {
      problems.accept(String.valueOf(unreadable.getMessage()));
      return Optional.empty();
    }
  }

  /**
   * Whether an attempt of format 1 could not be upgraded, or a quiz of that format has lost its
   * start.
   */
  private static boolean lacksMarks(Work work, List<SavedAttempt> journal) {
    return work.attempts().stream()
            .map(CountedAttempt::saved)
            .anyMatch(saved -> !saved.hasProblem() && !saved.lacksStart())
        || (work.assignment().isQuiz()
            && work.attempts().isEmpty()
            && journal.stream().anyMatch(Quiz::isUnidentified));
  }

  /** The same students' marks under a changed assignment. */
  public Gradebook under(Assignment changed, UnaryOperator<Work> regrade) {
    return new Gradebook(
        changed,
        new TreeMap<>(
            List.copyOf(rows.values()).parallelStream()
                .map(row -> row.with(regrade.apply(row.marks().work().under(changed))))
                .collect(Collectors.toMap(Row::student, row -> row))));
  }

  /**
   * Marks each student's answers against the assignment's puzzles, and saves that in their journal.
   */
  public void recordRegrading(Accounts accounts) {
    List.copyOf(rows.values()).parallelStream()
        .filter(row -> !row.unreadable() || !row.marks().work().attempts().isEmpty())
        .map(row -> row.marks().work())
        .forEach(
            work -> {
              // A student may have begun since the gradebook was read.
              Optional<StudentJournal> journal =
                  accounts
                      .find(work.student())
                      .map(account -> new PlayerJournal(accounts, account).read(assignment::has))
                      .filter(read -> !read.attempts().isEmpty());
              try {
                if (journal.isPresent()) {
                  journal
                      .get()
                      .regrade(
                          attempts ->
                              Regrade.of(
                                  Work.of(assignment, work.student(), work::groups, attempts)));
                }
              } catch (IOException e) {
                throw new InputException(
                    "%s's new marks cannot be saved: %s. Run the command again to finish regrading."
                        .formatted(work.student(), InputException.reason(e)));
              }
            });
  }

  /** The confirmed mistakes of a quiz, with the most widespread first. */
  public List<Report.Mistake> mistakes() {
    return Report.ranked(
        List.copyOf(rows.values()).parallelStream()
            .map(
                row ->
                    row.marks().mistakes().stream()
                        .collect(Collectors.toMap(id -> id, id -> 1, Integer::sum)))
            .toList());
  }

  /** Whether anyone has begun, or may have. */
  public boolean isBegun() {
    return rows.values().stream().anyMatch(row -> row.unreadable() || row.marks().isRecorded());
  }
}
