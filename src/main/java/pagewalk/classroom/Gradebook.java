package pagewalk.classroom;

import java.io.IOException;
import java.util.List;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import pagewalk.assign.Assignment;
import pagewalk.assign.StudentMarks;
import pagewalk.assign.Work;
import pagewalk.save.Journal;

/** Every student's marks for an assignment, from their journals. */
public record Gradebook(Assignment assignment, SortedMap<String, StudentMarks> students) {
  /** It has a row for each account, and for each student on the roster who never came. */
  public static Gradebook of(Accounts accounts, Assignment assignment, Consumer<String> problems) {
    Queue<String> found = new ConcurrentLinkedQueue<>();
    SortedMap<String, StudentMarks> students = new TreeMap<>();

    for (ClassList.Entry entry : accounts.classList().entries()) {
      if (entry.status() == ClassList.Status.ON_ROSTER) {
        students.put(
            entry.account(), StudentMarks.of(new Work(assignment, entry.account()), List.of()));
      }
    }
    students.putAll(
        accounts.all(problems).parallelStream()
            .collect(
                Collectors.toMap(
                    Account::name, account -> marks(accounts, account, assignment, found::add))));
    found.stream().distinct().sorted().forEach(problems);
    return new Gradebook(assignment, students);
  }

  /**
   * A journal that cannot be read at all is an error, since a silent zero would be a wrong mark.
   */
  static StudentMarks marks(
      Accounts accounts, Account account, Assignment assignment, Consumer<String> problems) {
    try {
      return StudentMarks.of(
          new Work(assignment, account.name()),
          Journal.attemptsIn(
              accounts.saves(account),
              () ->
                  problems.accept(
                      account.name()
                          + "'s journal has unreadable lines, so their marks may be too low")));
    } catch (IOException e) {
      throw PrivateFiles.failure(
          accounts.saves(account), "read " + account.name() + "'s journal", e);
    }
  }

  /** The confirmed mistakes of a quiz, with the most widespread first. */
  public List<Report.Mistake> mistakes() {
    return Report.ranked(
        students.values().parallelStream()
            .map(
                marks ->
                    marks.mistakes().stream()
                        .collect(Collectors.toMap(id -> id, id -> 1, Integer::sum)))
            .toList());
  }

  public boolean isBegun() {
    return students.values().stream().anyMatch(marks -> !marks.attempts().isEmpty());
  }
}
