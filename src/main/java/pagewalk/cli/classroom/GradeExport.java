package pagewalk.cli.classroom;

import static pagewalk.cli.classroom.GradebookTables.joined;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.classroom.ClassList;
import pagewalk.classroom.ClassList.Entry;
import pagewalk.puzzle.Marks;
import pagewalk.text.Text;

/** Marks as the rows that Canvas or Moodle imports. The first row names the columns. */
final class GradeExport {
  /** Canvas ignores any column whose title matches this pattern. */
  private static final Pattern CANVAS_TOTAL =
      Pattern.compile("(Current|Final) (Score|Points|Grade)|Override (Score|Grade)");

  private static final Marks MOODLE_LIMIT = Marks.of(100);

  /** One assignment. A mark that is unknown or not yet due is empty. */
  record Column(String title, Marks outOf, Map<String, Optional<Marks>> byAccount) {
    String cell(Entry student) {
      return byAccount
          .getOrDefault(student.account(), Optional.empty())
          .map(Marks::toString)
          .orElse("");
    }
  }

  /** A field by which Moodle can find a user, under Moodle's name for it. */
  private record Key(String heading, Function<Entry, String> of) {
    /** The students that this field identifies: those whose value is present and unique. */
    List<Entry> identified(List<Entry> students) {
      Set<String> repeated = repeated(students, of);
      return students.stream()
          .filter(one -> !of.apply(one).isEmpty() && !repeated.contains(Text.fold(of.apply(one))))
          .toList();
    }
  }

  private GradeExport() {}

  /** The rows for Canvas, which matches students by its own ID, then SIS ids, then name. */
  static List<List<?>> canvas(ClassList list, List<Column> columns, Consumer<String> warn) {
    List<Entry> students = students(list, columns, warn);
    List<String> headings = canvasHeadings(students);
    if (students.stream().anyMatch(student -> student.canvas().isEmpty())) {
      warn.accept(
          "Canvas's own ids are not known, so it will match students by id, login or name, and ask"
              + " you about the rest. For an exact match, use its gradebook export as the roster.");
    }
    List<List<?>> rows = new ArrayList<>();
    rows.add(joined(headings, canvasTitles(columns, warn)));
    List<String> blanks = Collections.nCopies(headings.size() - 1, "");
    rows.add(
        joined(List.of("Points Possible"), blanks, columns.stream().map(Column::outOf).toList()));
    Set<String> namesakes = repeated(students, GradeExport::name);
    for (Entry student : students) {
      Map<String, String> cells =
          student.canvas().isEmpty() ? canvasCells(student, namesakes) : student.canvas();
      List<String> own = headings.stream().map(heading -> cells.getOrDefault(heading, "")).toList();
      rows.add(row(own, student, columns));
    }
    return rows;
  }

  /** The roster's Canvas headings, plus any that the importer needs in order to recognise them. */
  private static List<String> canvasHeadings(List<Entry> students) {
    Set<String> used = new HashSet<>(List.of("ID", "SIS Login ID", "Section"));
    students.forEach(student -> used.addAll(student.canvas().keySet()));
    if (used.contains("Integration ID")
        || used.contains("Root Account")
        || students.stream().anyMatch(student -> student.canvas().isEmpty())) {
      used.add("SIS User ID");
    }
    if (used.contains("Student") || !used.containsAll(List.of("LastName", "FirstName"))) {
      used.removeAll(List.of("LastName", "FirstName"));
      used.add("Student");
    }
    return ClassList.CANVAS_COLUMNS.stream().filter(used::contains).toList();
  }

  /**
   * A student's identifying cells. Duplicate names get the account appended, because Canvas assigns
   * all unmatched rows with the same name to the first student of that name.
   */
  private static Map<String, String> canvasCells(Entry student, Set<String> namesakes) {
    String name = name(student);
    String login = student.username().isEmpty() ? student.account() : student.username();
    String unique =
        namesakes.contains(Text.fold(name)) ? name + " (" + student.account() + ")" : name;
    String sisLogin = student.email().isEmpty() ? login : student.email();
    return Map.of("Student", unique, "SIS User ID", student.id(), "SIS Login ID", sisLogin);
  }

  /**
   * Makes titles safe and unique. Canvas reads a trailing "(12)" as an assignment id, and uses the
   * first column with a given title.
   */
  private static List<String> canvasTitles(List<Column> columns, Consumer<String> warn) {
    Set<String> taken = new HashSet<>(ClassList.CANVAS_COLUMNS);
    List<String> titles = new ArrayList<>();
    for (Column column : columns) {
      String safe =
          CANVAS_TOTAL
              .matcher(column.title())
              .replaceAll(total -> Text.capital(total.group().toLowerCase(Locale.ROOT)))
              .replaceFirst("\\((\\d+)\\)$", "[$1]");
      String title = unique(safe, taken);
      if (!title.equals(column.title())) {
        warn.accept(
            "Canvas would misread the title %s, so that column is headed %s."
                .formatted(Text.quote(column.title()), Text.quote(title)));
      }
      titles.add(title);
    }
    return titles;
  }

  /**
   * The rows for Moodle. It cannot import a row with a blank key, so the key is a field that most
   * students have.
   */
  static List<List<?>> moodle(ClassList list, List<Column> columns, Consumer<String> warn) {
    List<Entry> students = students(list, columns, warn);
    Key key =
        Stream.of(
                new Key("Email address", Entry::email),
                new Key("ID number", Entry::id),
                new Key("Username", GradeExport::moodleUsername))
            .max(Comparator.comparingInt(each -> each.identified(students).size()))
            .orElseThrow();
    List<Entry> identified = key.identified(students);
    Set<Entry> included = new HashSet<>(identified);
    List<String> left =
        students.stream().filter(one -> !included.contains(one)).map(Entry::account).toList();
    if (!left.isEmpty()) {
      warn.accept(
          ("These students have no %s of their own, so they are left out. Enter their marks by"
                  + " hand: %s.")
              .formatted(Text.quote(key.heading()), Text.list(left, "and")));
    }
    if (columns.stream().anyMatch(column -> MOODLE_LIMIT.isLessThan(column.outOf()))) {
      warn.accept("Moodle refuses a mark above 100, unless the site allows unlimited grades.");
    }
    Set<String> taken = new HashSet<>(List.of(key.heading(), "Name"));
    List<List<?>> rows = new ArrayList<>();
    List<String> titles = columns.stream().map(column -> unique(column.title(), taken)).toList();
    rows.add(joined(List.of(key.heading(), "Name"), titles));
    for (Entry student : identified) {
      rows.add(row(List.of(key.of().apply(student), name(student)), student, columns));
    }
    return rows;
  }

  /** Moodle's usernames are in lower case. */
  private static String moodleUsername(Entry student) {
    boolean onlyAccount = (student.username() + student.email() + student.id()).isEmpty();
    return onlyAccount ? student.account() : student.username().toLowerCase(Locale.ROOT);
  }

  /** The students on the roster, or every player if the class has no roster. */
  private static List<Entry> students(ClassList list, List<Column> columns, Consumer<String> warn) {
    List<String> unlisted =
        columns.stream()
            .flatMap(column -> column.byAccount().keySet().stream())
            .filter(account -> list.find(account).isEmpty())
            .distinct()
            .sorted()
            .toList();
    if (list.entries().isEmpty()) {
      return unlisted.stream()
          .map(account -> Entry.bare(account, ClassList.Status.ON_ROSTER))
          .toList();
    }
    if (!unlisted.isEmpty()) {
      warn.accept("Left out, as they are not on the roster: " + Text.list(unlisted, "and") + ".");
    }
    return list.onRoster();
  }

  private static String name(Entry student) {
    return student.fullName().isEmpty() ? student.account() : student.fullName();
  }

  private static Set<String> repeated(List<Entry> students, Function<Entry, String> detail) {
    Set<String> seen = new HashSet<>();
    return students.stream()
        .map(detail)
        .map(Text::fold)
        .filter(value -> !seen.add(value))
        .collect(Collectors.toSet());
  }

  private static String unique(String title, Set<String> taken) {
    String unique = title;
    for (int number = 2; !taken.add(unique); number++) {
      unique = title + " [" + number + "]";
    }
    return unique;
  }

  /** A row of the student's identifying cells, followed by their marks. */
  private static List<?> row(List<String> cells, Entry student, List<Column> columns) {
    return joined(cells, columns.stream().map(column -> column.cell(student)).toList());
  }
}
