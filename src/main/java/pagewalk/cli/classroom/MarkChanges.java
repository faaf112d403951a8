package pagewalk.cli.classroom;

import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import pagewalk.classroom.Gradebook;
import pagewalk.game.assign.Assignment;
import pagewalk.game.assign.Corrections;
import pagewalk.game.assign.Deadlines;
import pagewalk.input.json.Json;
import pagewalk.text.Text;
import pagewalk.ui.lines.Tables;

/** The recorded marks that a command would change, and those that earlier commands did. */
record MarkChanges(SortedMap<String, Corrections.Difference> students) {
  static MarkChanges between(Gradebook before, Gradebook after) {
    SortedMap<String, Corrections.Difference> students = new TreeMap<>();
    after
        .rows()
        .forEach(
            (student, row) -> {
              Gradebook.Row old = Objects.requireNonNull(before.rows().get(student));
              // Two questions may change by the same amount in opposite directions.
              if (!describe(old).equals(describe(row))
                  || (old.marks().isRecorded() && !old.marks().each().equals(row.marks().each()))) {
                students.put(student, new Corrections.Difference(describe(old), describe(row)));
              }
            });
    return new MarkChanges(students);
  }

  private static String describe(Gradebook.Row row) {
    return row.marks().isRecorded() ? row.marks().describe() : "no mark";
  }

  List<String> list() {
    record Line(String student, String before, String after) {}
    return Tables.aligned(
        students.entrySet().stream()
            .map(
                own ->
                    Json.object(
                        new Line(own.getKey(), own.getValue().before(), own.getValue().after())))
            .toList());
  }

  /** A line for each change that has been made to an assignment's marks. */
  static List<String> history(Assignment assignment) {
    return assignment.corrections().changes().stream()
        .map(
            change ->
                line(
                    change, "marks changed for " + Text.count(change.students().size(), "student")))
        .toList();
  }

  /** The same for one student. */
  static List<String> history(Assignment assignment, String student) {
    return assignment.corrections().changes().stream()
        .flatMap(
            change ->
                Stream.ofNullable(change.students().get(student))
                    .map(own -> line(change, own.before() + " became " + own.after())))
        .toList();
  }

  private static String line(Corrections.Change change, String effect) {
    return "on %s you %s: %s"
        .formatted(Deadlines.show(change.at(), ZoneId.systemDefault()), change.what(), effect);
  }
}
