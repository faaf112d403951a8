package pagewalk.cli.classroom;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pagewalk.classroom.Accounts;
import pagewalk.classroom.ClassList;
import pagewalk.classroom.Gradebook;
import pagewalk.classroom.Report;
import pagewalk.cli.common.GameCommand;
import pagewalk.cli.common.Host;
import pagewalk.cli.common.UsageException;
import pagewalk.game.assign.Assignment;
import pagewalk.game.assign.Quiz;
import pagewalk.input.json.Json;
import pagewalk.text.InputException;
import pagewalk.text.Text;
import pagewalk.ui.lines.LineIo;
import pagewalk.ui.lines.Tables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code pagewalk report}. */
@Command(
    name = "report",
    description =
        "Show a class's stars by student and topic, its hardest puzzles and its mistakes.")
public final class ReportCommand implements Runnable {

  private static final int ROSTER_COLUMNS = 3;

  @ParentCommand GameCommand parent;
  @Mixin DataOption data;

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

  private void gradebooks(Accounts accounts, LineIo io) {
    List<String> unread = new ArrayList<>();
    List<Assignment> set =
        assignment.isEmpty()
            ? accounts.assignments().all(unread::add)
            : List.of(accounts.assignments().named(assignment));
    unread.forEach(io::warn);
    if (set.isEmpty()) {
      throw new InputException("no work is set.");
    }
    List<Gradebook> books = Gradebook.of(accounts, set, io::warn);
    Instant now = Instant.now();
    GradebookTables tables = new GradebookTables(new StudentColumns(accounts, io), now);
    if (canvas || moodle) {
      List<GradeExport.Column> columns = books.stream().map(tables::column).toList();
      ClassList list = accounts.classList();
      write(
          canvas
              ? GradeExport.canvas(list, columns, io::warn)
              : GradeExport.moodle(list, columns, io::warn));
    } else if (csv) {
      write(assignment.isEmpty() ? tables.ofAll(books) : tables.of(books.get(0)));
    } else if (assignment.isEmpty()) {
      books.forEach(
          book ->
              io.say(book.assignment().id() + "\n" + String.join("\n", tables.text(book)) + "\n"));
    } else {
      tables.text(books.get(0)).forEach(io::say);
      TeachingNotes.ofQuiz(books.get(0), DataOption.packFolders(parent, accounts), io);
    }
    if (!unread.isEmpty()
        || books.stream()
            .flatMap(book -> book.rows().values().stream())
            .anyMatch(row -> row.status(now) == Gradebook.Status.UNREADABLE)) {
      throw new InputException("some marks could not be read, and are left empty.");
    }
  }

  private void write(List<List<?>> rows) {
    // The file is for a spreadsheet, so the terminal's locale must not cost anyone their name.
    Host host = parent.host();
    new LineIo(host.in(), host.out(), host.err(), parent.ascii)
        .say(rows.stream().map(Tables::quotedCsvLine).collect(Collectors.joining("\n")));
  }

  @Override
  public void run() {
    LineIo io = parent.io();
    Accounts accounts = Accounts.existing(data.folder(parent));
    boolean exports = canvas || moodle;
    UsageException.require(!(canvas && moodle), "give --canvas or --moodle, not both");
    UsageException.require(
        !(exports || all) || (pack.isEmpty() && studentName == null),
        "--gradebook, --canvas and --moodle do not go with --pack or --student");
    UsageException.require(
        pack.isEmpty() || assignment.isEmpty(), "give --pack or --assignment, not both");
    if (studentName != null) {
      List<Assignment> set =
          assignment.isEmpty()
              ? accounts.assignments().all(io::warn)
              : List.of(accounts.assignments().named(assignment));
      new StudentReport(accounts, studentName, set, this::isCounted, io::warn).write(parent, csv);
      return;
    }
    if (all || exports || !assignment.isEmpty()) {
      gradebooks(accounts, io);
      return;
    }
    Report report = Report.of(accounts, this::isCounted, io::warn);
    if (!pack.isEmpty()
        && report.students().stream().allMatch(student -> student.total().finished() == 0)) {
      io.warn("nobody has finished a puzzle of " + Text.quote(pack) + ". Is that its id?");
    }
    StudentColumns details = new StudentColumns(accounts, io);
    if (csv) {
      csv(report, details);
      return;
    }
    if (report.students().isEmpty()) {
      io.say("Nobody has joined yet.");
    } else {
      stars(report, details, io);
      TeachingNotes.hardest(report, DataOption.packFolders(parent, accounts), io);
      TeachingNotes.quizzes(
          accounts.assignments().all(problem -> {}).stream()
              .filter(set -> set.isQuiz() && isCounted(set.id() + "/" + Quiz.ID))
              .toList(),
          io);
      TeachingNotes.mistakes(report.mistakes(), report.students().size(), io);
    }
    details.absent().forEach(io::say);
  }

  private boolean isCounted(String puzzle) {
    String only = pack.isEmpty() ? assignment : pack;
    return only.isEmpty() || Text.fold(puzzle + "/").startsWith(Text.fold(only + "/"));
  }

  private static void stars(Report report, StudentColumns details, LineIo io) {
    List<JsonObject> rows = new ArrayList<>();
    for (Report.Student student : report.students()) {
      rows.add(details.addTo(row(student.name(), "(all)", student.total()), student.name()));
      student
          .topics()
          .forEach((topic, score) -> rows.add(details.addTo(row("", topic, score), "")));
    }
    Tables.aligned(rows).forEach(io::say);
  }

  private static JsonObject row(String student, String topic, Report.Score score) {
    record Row(String student, String topic, int stars, int finished) {}
    return Json.object(new Row(student, topic, score.stars(), score.finished()));
  }

  /** The roster's columns come last, so that the others are always in the same places. */
  private void csv(Report report, StudentColumns details) {
    List<List<?>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "record",
            "student",
            "topic",
            "stars",
            "finished",
            "mistake",
            "students",
            "times",
            "name",
            "email",
            "id"));
    for (Report.Student student : report.students()) {
      List<String> own =
          details.of(student.name()).stream()
              .map(detail -> parent.ascii ? Text.ascii(detail) : detail)
              .toList();
      rows.add(scoreRow("total", student.name(), "", student.total(), own));
      student
          .topics()
          .forEach(
              (topic, score) -> rows.add(scoreRow("topic", student.name(), topic, score, own)));
    }
    for (Report.Mistake mistake : report.mistakes()) {
      rows.add(
          List.of(
              "mistake",
              "",
              "",
              "",
              "",
              mistake.name(),
              mistake.students(),
              mistake.times(),
              "",
              "",
              ""));
    }
    Host host = parent.host();
    // The file is for a spreadsheet, so the terminal's locale must not cost anyone their name.
    LineIo io =
        details.hasAny() ? new LineIo(host.in(), host.out(), host.err(), false) : parent.io();
    rows.forEach(
        row ->
            io.say(
                Tables.quotedCsvLine(
                    details.hasAny() ? row : row.subList(0, row.size() - ROSTER_COLUMNS))));
  }

  private static List<?> scoreRow(
      String record, String name, String topic, Report.Score score, List<String> details) {
    return List.of(
        record,
        name,
        topic,
        score.stars(),
        score.finished(),
        "",
        "",
        "",
        details.get(0),
        details.get(1),
        details.get(2));
  }
}
