package pagewalk.cli.classroom;

import static pagewalk.cli.common.UsageException.require;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagewalk.classroom.Accounts;
import pagewalk.classroom.Assignments;
import pagewalk.classroom.ClassList;
import pagewalk.classroom.Gradebook;
import pagewalk.classroom.Report;
import pagewalk.game.assign.Assignment;
import pagewalk.game.assign.Quiz;
import pagewalk.input.json.Json;
import pagewalk.text.InputException;
import pagewalk.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code pagewalk report}. */
@Command(
    name = "report",
    description =
        "Show a class's stars by student and topic, its hardest puzzles and its mistakes.")
public final class ReportCommand extends ClassCommand implements Runnable {

  @Option(names = "--csv", description = "Write CSV, with every named mistake.")
  boolean csv;

  @Option(
      names = "--pack",
      paramLabel = "PACK",
      description = "Count the stars of this pack alone, or of one puzzle, as PACK/ID.")
  String pack = "";

  @Option(
      names = "--student",
      paramLabel = "NAME",
      description = "Show the questions and answers of one student, by name or e-mail address.")
  @Nullable String studentName;

  @Option(
      names = "--assignment",
      paramLabel = "PACK",
      description = "Show the marks for this set work, a row for each student.")
  String assignment = "";

  @Option(names = "--canvas", description = "Write the marks as the CSV that Canvas imports.")
  boolean canvas;

  @Option(names = "--moodle", description = "Write the marks as the CSV that Moodle imports.")
  boolean moodle;

  @Option(
      names = "--gradebook",
      description = "Show the marks for all set work, a row for each student.")
  boolean all;

  @Override
  public void run() {
    Accounts accounts = Accounts.existing(folder());
    boolean allMarks = all || canvas || moodle;
    require(!(canvas && moodle), "give --canvas or --moodle, not both");
    require(
        !allMarks || (pack.isEmpty() && studentName == null),
        "--gradebook, --canvas and --moodle do not go with --pack or --student");
    require(pack.isEmpty() || assignment.isEmpty(), "give --pack or --assignment, not both");
    if (studentName != null) {
      List<Assignment> set = assignments(accounts, this::warn);
      StudentReport report =
          new StudentReport(accounts, studentName, set, this::isCounted, this::warn);
      if (csv) {
        writeCsv(report.rows());
      } else {
        report.text(io());
      }
    } else if (allMarks || !assignment.isEmpty()) {
      gradebooks(accounts);
    } else {
      stars(accounts);
    }
  }

  private List<Assignment> assignments(Accounts accounts, Consumer<String> problems) {
    Assignments set = accounts.assignments();
    return assignment.isEmpty() ? set.all(problems) : List.of(set.named(assignment));
  }

  private boolean isCounted(String puzzle) {
    String only = pack.isEmpty() ? assignment : pack;
    return only.isEmpty() || Text.fold(puzzle + "/").startsWith(Text.fold(only + "/"));
  }

  private void gradebooks(Accounts accounts) {
    List<String> unread = new ArrayList<>();
    List<Assignment> set = assignments(accounts, unread::add);
    unread.forEach(this::warn);
    if (set.isEmpty()) {
      throw new InputException("no work is set.");
    }
    List<Gradebook> books = Gradebook.of(accounts, set, this::warn);
    GradebookTables tables = new GradebookTables(new StudentColumns(accounts, io()), Instant.now());
    if (canvas || moodle) {
      List<GradeExport.Column> columns = books.stream().map(tables::column).toList();
      ClassList list = accounts.classList();
      writeCsv(
          canvas
              ? GradeExport.canvas(list, columns, this::warn)
              : GradeExport.moodle(list, columns, this::warn));
    } else if (csv) {
      writeCsv(assignment.isEmpty() ? tables.ofAll(books) : tables.of(books.get(0)));
    } else if (assignment.isEmpty()) {
      books.forEach(book -> say(book.assignment().id() + "\n" + tables.text(book) + "\n"));
    } else {
      say(tables.text(books.get(0)));
      new TeachingNotes(packFolders(accounts), io()).ofQuiz(books.get(0));
    }
    Stream<Gradebook.Row> rows = books.stream().flatMap(book -> book.rows().values().stream());
    if (!unread.isEmpty() || rows.anyMatch(Gradebook.Row::isUnknown)) {
      throw new InputException("some marks could not be read, and are left empty.");
    }
  }

  private void stars(Accounts accounts) {
    Report report = Report.of(accounts, this::isCounted, this::warn);
    if (!pack.isEmpty()
        && report.students().stream().allMatch(own -> own.total().finished() == 0)) {
      warn("nobody has finished a puzzle of %s. Is that its id?".formatted(Text.quote(pack)));
    }
    StudentColumns details = new StudentColumns(accounts, io());
    if (csv) {
      writeCsv(starsCsv(report, details));
      return;
    }
    List<JsonObject> rows = new ArrayList<>();
    for (Report.Student student : report.students()) {
      rows.add(details.addTo(row(student.name(), "(all)", student.total()), student.name()));
      student.topics().forEach((topic, own) -> rows.add(details.addTo(row("", topic, own), "")));
    }
    say(tableOfStudents(rows));
    if (!rows.isEmpty()) {
      List<Assignment> quizzes =
          accounts.assignments().all(problem -> {}).stream()
              .filter(set -> set.isQuiz() && isCounted(set.id() + "/" + Quiz.ID))
              .toList();
      new TeachingNotes(packFolders(accounts), io()).ofClass(report, quizzes);
    }
    details.absent().ifPresent(this::say);
  }

  private static JsonObject row(String student, String topic, Report.Score score) {
    return Json.object(Json.field("student", student), Json.field("topic", topic), score);
  }

  /** The roster's columns come last, so that the others are always in the same places. */
  private static List<List<?>> starsCsv(Report report, StudentColumns details) {
    List<List<?>> rows = new ArrayList<>();
    BiConsumer<List<?>, List<String>> add =
        (row, own) -> rows.add(details.hasAny() ? GradebookTables.joined(row, own) : row);
    add.accept(
        List.of("record", "student", "topic", "stars", "finished", "mistake", "students", "times"),
        List.of("name", "email", "id"));
    for (Report.Student student : report.students()) {
      String name = student.name();
      add.accept(cells("total", name, "", student.total()), details.of(name));
      student
          .topics()
          .forEach((topic, own) -> add.accept(cells("topic", name, topic, own), details.of(name)));
    }
    for (Report.Mistake each : report.mistakes()) {
      add.accept(
          List.of("mistake", "", "", "", "", each.name(), each.students(), each.times()),
          details.of(""));
    }
    return rows;
  }

  private static List<?> cells(String record, String name, String topic, Report.Score score) {
    return List.of(record, name, topic, score.stars(), score.finished(), "", "", "");
  }
}
