package pagewalk.cli.classroom;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.classroom.Gradebook;
import pagewalk.game.assign.Assignment;
import pagewalk.game.assign.StudentMarks;
import pagewalk.puzzle.Marks;
import pagewalk.ui.lines.Tables;

/** Gradebooks as rows, the first of which names the columns. An unknown mark is an empty cell. */
record GradebookTables(StudentColumns details, Instant now) {
  private static final List<String> STUDENT = List.of("student", "name", "email", "id");

  /** One assignment. The prefix keeps a puzzle's id from being taken for another column. */
  List<List<?>> of(Gradebook book) {
    Assignment assignment = book.assignment();
    List<List<?>> rows = new ArrayList<>();
    rows.add(
        joined(
            STUDENT,
            List.of("marks", "outOf", "lateMarks", "attempts", "finished"),
            assignment.worth().keySet().stream().map(id -> assignment.id() + "/" + id).toList(),
            List.of("status")));
    book.rows()
        .forEach(
            (student, row) -> {
              StudentMarks marks = row.marks();
              rows.add(
                  joined(
                      List.of(student),
                      details.of(student),
                      List.of(
                          cell(row, marks.total()),
                          assignment.outOf(),
                          cell(row, marks.late()),
                          row.unreadable() ? "" : marks.work().attempts().size(),
                          finished(marks)),
                      marks.each().values().stream()
                          .map(each -> row.unreadable() ? "" : cell(row, each))
                          .toList(),
                      List.of(row.status(now).word())));
            });
    return rows;
  }

  /** Several assignments, with each one's total and status. */
  List<List<?>> ofAll(List<Gradebook> books) {
    List<List<?>> rows = new ArrayList<>();
    rows.add(
        joined(
            STUDENT,
            books.stream()
                .map(book -> book.assignment().id())
                .flatMap(id -> Stream.of(id + "/marks", id + "/outOf", id + "/status"))
                .toList()));
    for (String student : books.get(0).rows().keySet()) {
      List<Object> cells = new ArrayList<>();
      for (Gradebook book : books) {
        Gradebook.Row row = Objects.requireNonNull(book.rows().get(student));
        cells.addAll(
            List.of(
                cell(row, row.marks().total()), book.assignment().outOf(), row.status(now).word()));
      }
      rows.add(joined(List.of(student), details.of(student), cells));
    }
    return rows;
  }

  private Object cell(Gradebook.Row row, Marks marks) {
    return row.total(now).isPresent() ? marks : "";
  }

  /** A gradebook as a column for Canvas or Moodle. */
  GradeExport.Column column(Gradebook book) {
    Map<String, Optional<Marks>> totals = new TreeMap<>();
    book.rows().forEach((student, row) -> totals.put(student, row.total(now)));
    return new GradeExport.Column(book.assignment().title(), book.assignment().outOf(), totals);
  }

  List<String> text(Gradebook book) {
    record Line(
        String student, String marks, String late, String each, String status, String finished) {}
    List<JsonObject> lines = new ArrayList<>();
    book.rows()
        .forEach(
            (student, row) -> {
              StudentMarks marks = row.marks();
              Line line =
                  new Line(
                      student,
                      row.total(now)
                          .map(total -> total + " of " + book.assignment().outOf())
                          .orElse(""),
                      cell(row, marks.late()).toString(),
                      marks.override().isPresent()
                          ? "set by you"
                          : marks.each().values().stream()
                              .map(each -> cell(row, each).toString())
                              .collect(Collectors.joining(" "))
                              .strip(),
                      row.status(now).word(),
                      finished(marks));
              lines.add(details.addTo(line, student));
            });
    return lines.isEmpty() ? List.of("Nobody has joined yet.") : Tables.aligned(lines);
  }

  private String finished(StudentMarks marks) {
    return marks
        .finished(now)
        .map(
            time ->
                DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time.atZone(ZoneId.systemDefault())))
        .orElse("");
  }

  private static List<?> joined(List<?>... parts) {
    return Stream.of(parts).flatMap(List::stream).toList();
  }
}
