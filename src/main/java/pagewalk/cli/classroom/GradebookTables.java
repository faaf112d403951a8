package pagewalk.cli.classroom;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import pagewalk.classroom.Gradebook;
import pagewalk.game.assign.Assignment;
import pagewalk.game.assign.Deadlines;
import pagewalk.game.assign.StudentMarks;
import pagewalk.puzzle.Marks;

/** Gradebooks as rows, the first of which names the columns. An unknown mark is an empty cell. */
record GradebookTables(StudentColumns details, Instant now) {
  private static final List<String> STUDENT = List.of("student", "name", "email", "id");

  /**
   * The table for one assignment. Puzzle ids are prefixed so as not to clash with other headings.
   */
  List<List<?>> of(Gradebook book) {
    Assignment assignment = book.assignment();
    List<String> puzzles =
        assignment.worth().keySet().stream().map(id -> assignment.id() + "/" + id).toList();
    List<String> totals = List.of("marks", "outOf", "lateMarks", "attempts", "finished");
    List<List<?>> rows =
        new ArrayList<>(List.of(joined(STUDENT, totals, puzzles, List.of("status"))));
    for (Gradebook.Row row : book.rows().values()) {
      Cells cells = cells(row);
      Object attempts = row.unreadable() ? "" : row.work().attempts().size();
      rows.add(
          joined(
              student(row),
              List.of(cells.total, assignment.outOf(), cells.late, attempts, cells.finished),
              cells.each,
              List.of(cells.status)));
    }
    return rows;
  }

  private record Cells(
      String total, String late, List<String> each, String status, String finished) {}

  private Cells cells(Gradebook.Row row) {
    StudentMarks marks = row.marks();
    Optional<Marks> total = row.total(now);
    return new Cells(
        total.map(Marks::toString).orElse(""),
        total.isPresent() ? marks.late().toString() : "",
        marks.each().values().stream()
            .map(each -> total.isPresent() && !row.unreadable() ? each.toString() : "")
            .toList(),
        row.status(now).word(),
        marks.finished(now).map(Deadlines::iso).orElse(""));
  }

  private List<?> student(Gradebook.Row row) {
    return joined(List.of(row.student()), details.of(row.student()));
  }

  /** Several assignments, with each one's total and status. */
  List<List<?>> ofAll(List<Gradebook> books) {
    List<Object> headings = new ArrayList<>(STUDENT);
    Map<String, List<Object>> rows = new TreeMap<>();
    for (Gradebook book : books) {
      String id = book.assignment().id();
      headings.addAll(List.of(id + "/marks", id + "/outOf", id + "/status"));
      for (Gradebook.Row row : book.rows().values()) {
        String total = row.total(now).map(Marks::toString).orElse("");
        rows.computeIfAbsent(row.student(), any -> new ArrayList<>(student(row)))
            .addAll(List.of(total, book.assignment().outOf(), row.status(now).word()));
      }
    }
    return Stream.<List<?>>concat(Stream.of(headings), rows.values().stream()).toList();
  }

  /** A gradebook as a column for Canvas or Moodle. */
  GradeExport.Column column(Gradebook book) {
    Map<String, Optional<Marks>> totals = new TreeMap<>();
    book.rows().forEach((student, row) -> totals.put(student, row.total(now)));
    return new GradeExport.Column(book.assignment().title(), book.assignment().outOf(), totals);
  }

  String text(Gradebook book) {
    record Line(
        String student, String marks, String late, String each, String status, String finished) {}
    List<JsonObject> lines = new ArrayList<>();
    for (Gradebook.Row row : book.rows().values()) {
      Cells cells = cells(row);
      String total = cells.total.isEmpty() ? "" : cells.total + " of " + book.assignment().outOf();
      String each =
          row.marks().override().isPresent() ? "set by you" : String.join(" ", cells.each).strip();
      Line line = new Line(row.student(), total, cells.late, each, cells.status, cells.finished);
      lines.add(details.addTo(line, row.student()));
    }
    return ClassCommand.tableOfStudents(lines);
  }

  static List<?> joined(List<?>... parts) {
    return Stream.of(parts).flatMap(List::stream).toList();
  }
}
