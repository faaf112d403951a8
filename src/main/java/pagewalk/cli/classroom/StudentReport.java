package pagewalk.cli.classroom;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.classroom.Account;
import pagewalk.classroom.Accounts;
import pagewalk.classroom.AttemptAnswers;
import pagewalk.classroom.ClassList;
import pagewalk.classroom.PlayerJournal;
import pagewalk.cli.common.GameCommand;
import pagewalk.cli.common.Host;
import pagewalk.game.assign.Assignment;
import pagewalk.game.assign.Deadlines;
import pagewalk.game.assign.StudentMarks;
import pagewalk.game.assign.Work;
import pagewalk.puzzle.Origin;
import pagewalk.puzzle.mistake.Mistake;
import pagewalk.save.SavedAttempt;
import pagewalk.save.StudentJournal;
import pagewalk.text.InputException;
import pagewalk.text.Text;
import pagewalk.ui.lines.Givens;
import pagewalk.ui.lines.LineIo;
import pagewalk.ui.lines.Tables;

/** {@code pagewalk report --student}: one student's questions and answers, as text or as CSV. */
final class StudentReport {
  private static final List<String> COLUMNS =
      List.of(
          "student",
          "puzzle",
          "attempt",
          "begun",
          "seed",
          "outcome",
          "place",
          "given",
          "question",
          "answer",
          "result",
          "right_answer",
          "why",
          "mistake",
          "confirmed");

  /** An attempt, which is the student's {@code number}th at its puzzle. */
  private record Entry(String puzzle, int number, String begun, AttemptAnswers work) {}

  private final String name;
  private final List<Entry> entries = new ArrayList<>();
  private final List<StudentMarks> marks;

  /** Of the assignments that the report covers whole. */
  private final List<StudentMarks> setShown;

  /**
   * Reads the attempts at the puzzles whose {@code PACK/ID} is counted, and marks those at set
   * work.
   */
  StudentReport(
      Accounts accounts,
      String typed,
      List<Assignment> set,
      Predicate<String> counted,
      Consumer<String> problems) {
    ClassList list = accounts.classList();
    if (typed.contains("@")
        && list.entries().stream().noneMatch(entry -> entry.email().equalsIgnoreCase(typed))) {
      throw new InputException(
          "nobody on the roster has the address "
              + Text.quote(typed)
              + ". 'pagewalk players' lists the class.");
    }
    name = list.account(typed);
    Optional<Account> account = accounts.find(name);
    if (account.isEmpty() && list.find(name).isEmpty()) {
      throw Accounts.unknown(name);
    }
    List<SavedAttempt> logged =
        account
            .map(found -> attempts(new PlayerJournal(accounts, found), problems))
            .orElse(List.of());
    List<String> groups = list.find(name).map(ClassList.Entry::groups).orElse(List.of());
    marks =
        set.stream()
            .map(assignment -> new StudentMarks(Work.of(assignment, name, () -> groups, logged)))
            .toList();
    setShown = marks.stream().filter(each -> counted.test(each.work().assignment().id())).toList();
    Map<String, Integer> numbers = new HashMap<>();
    for (SavedAttempt past : logged) {
      String puzzle = past.key();
      if (past.lacksStart() || !counted.test(puzzle)) {
        continue;
      }
      int number = numbers.merge(past.progressKey(), 1, Integer::sum);
      try {
        String begun =
            past.begun()
                .atZone(ZoneId.systemDefault())
                .format(DateTimeFormatter.ISO_OFFSET_DATE_TIME);
        entries.add(new Entry(puzzle, number, begun, answers(past)));
      } catch (InputException e) {
        problems.accept("left out attempt " + number + " at " + puzzle + ": " + e.getMessage());
      }
    }
  }

  private AttemptAnswers answers(SavedAttempt past) {
    for (StudentMarks set : marks) {
      if (past.origin() == Origin.PACK && set.work().assignment().has(past.key())) {
        return set.work().attempts().stream()
            .filter(attempt -> attempt.saved().equals(past) && set.work().allows(attempt.number()))
            .findFirst()
            .map(attempt -> AttemptAnswers.of(attempt, set, Instant.now()))
            .orElseGet(() -> AttemptAnswers.of(past).asPractice());
      }
    }
    return AttemptAnswers.of(past);
  }

  private List<SavedAttempt> attempts(PlayerJournal file, Consumer<String> problems) {
    StudentJournal journal = file.read(any -> true);
    if (journal.damagedLines() > 0) {
      problems.accept(
          "left out %s of %s's journal"
              .formatted(Text.count(journal.damagedLines(), "unreadable line"), name));
    }
    return journal.attempts();
  }

  void write(GameCommand command, boolean csv) {
    if (csv) {
      csv(command.host(), command.ascii);
    } else {
      text(command.io());
    }
  }

  private void text(LineIo io) {
    long wrong =
        entries.stream()
            .flatMap(entry -> entry.work().answers().stream())
            .filter(answer -> answer.result() == AttemptAnswers.Result.WRONG)
            .count();
    io.say(
        name
            + ": "
            + Text.count(entries.size(), "attempt")
            + ", "
            + Text.count(wrong, "wrong answer")
            + ".");
    for (StudentMarks set : setShown) {
      io.say(
          set.work().assignment().id()
              + ": "
              + set.describe()
              + ". Due "
              + Deadlines.show(set.work().due(), ZoneId.systemDefault())
              + ".");
      MarkChanges.history(set.work().assignment(), name).forEach(change -> io.say("  " + change));
    }
    for (Entry entry : entries) {
      AttemptAnswers work = entry.work();
      io.say("\n" + entry.puzzle() + ": " + work.title());
      io.say(
          "Attempt "
              + entry.number()
              + ", begun "
              + entry.begun()
              + work.seed().map(seed -> ", seed " + seed).orElse("")
              + ": "
              + work.outcome()
              + ".");
      forEachAnswer(
          work,
          (given, answer) -> {
            given.forEach(line -> io.say("  | " + line));
            lines(answer).forEach(line -> io.say("  " + line));
          });
    }
  }

  /** Gives each answer with what is newly given, or with the board as it stood if it went wrong. */
  private static void forEachAnswer(
      AttemptAnswers work, BiConsumer<List<String>, AttemptAnswers.Answer> action) {
    Givens givens = new Givens();
    int step = 0;
    for (AttemptAnswers.Answer answer : work.answers()) {
      // The questions of an exam have nothing in common but the titles of their panels.
      givens = work.isExam() && answer.step() != step ? new Givens() : givens;
      step = answer.step();
      boolean faulty =
          answer.result() == AttemptAnswers.Result.WRONG
              || answer.result() == AttemptAnswers.Result.COSTLY;
      action.accept(faulty ? givens.changed(answer.board()) : givens.added(answer.board()), answer);
    }
  }

  private static List<String> lines(AttemptAnswers.Answer answer) {
    AttemptAnswers.Correction correction = answer.correction();
    String said = "'" + answer.said() + "'";
    String verdict =
        switch (answer.result()) {
          case RIGHT -> "Right: " + said + ".";
          case WRONG ->
              "WRONG: " + said + ". A right answer is '" + correction.rightAnswer() + "'.";
          case PLAYED -> "Played " + said + ".";
          case COSTLY -> "COSTLY: " + said + ".";
          case HINT -> "Took a hint.";
          case UNDO -> "Went back, with " + said + ".";
          case BLANK -> "NOT ANSWERED.";
        };
    List<String> lines =
        new ArrayList<>(
            List.of(
                Text.capital(answer.place()) + ". " + answer.question(),
                "  " + Text.sentences(verdict, correction.why())));
    if (!correction.mistake().isEmpty()) {
      lines.add(
          "  "
              + (correction.confirmed() ? "Confirmed" : "Possible")
              + " mistake, "
              + correction.mistake()
              + ": "
              + Mistake.describe(correction.mistake()));
    }
    return lines;
  }

  /** One row for each answer. */
  private void csv(Host host, boolean ascii) {
    // The file is for a spreadsheet, so it is UTF-8 whatever the locale of the terminal.
    LineIo io = new LineIo(host.in(), host.out(), host.err(), false);
    io.say(Tables.quotedCsvLine(COLUMNS));
    for (Entry entry : entries) {
      forEachAnswer(
          entry.work(),
          (given, answer) -> {
            AttemptAnswers.Correction correction = answer.correction();
            Stream<Object> cells =
                Stream.of(
                    name,
                    entry.puzzle(),
                    entry.number(),
                    entry.begun(),
                    entry.work().seed().map(String::valueOf).orElse(""),
                    entry.work().outcome(),
                    answer.place(),
                    given.stream().map(String::strip).collect(Collectors.joining(" | ")),
                    answer.question(),
                    answer.said(),
                    Text.id(answer.result()),
                    correction.rightAnswer(),
                    correction.why(),
                    correction.mistake(),
                    correction.confirmed() ? "yes" : "");
            // Cleaned before it is guarded, so that no formula hides behind a control character.
            io.say(
                Tables.quotedCsvLine(
                    cells
                        .map(String::valueOf)
                        .map(Text::clean)
                        .map(cell -> ascii ? Text.ascii(cell) : cell)
                        .toList()));
          });
    }
  }
}
