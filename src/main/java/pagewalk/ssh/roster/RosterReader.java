package pagewalk.ssh.roster;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.classroom.ClassList;
import pagewalk.classroom.ClassList.Entry;
import pagewalk.classroom.PlayerNames;
import pagewalk.ssh.roster.RosterHeader.Use;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** Reads each row of a roster as a student: under its header, or as a plain NAME KEY line. */
record RosterReader(ClassList before, RosterNotes notes) {
  /** Titles and comments may come before the header. */
  private static final int LINES_TO_SEARCH = 50;

  private static final Pattern ADDRESS = Pattern.compile("[^\\s<>():;,\"@]+@[^\\s<>():;,\"@]+");

  /** The HTML tags that a web form's editor puts around an answer, and its "&nbsp;". */
  private static final Pattern MARKUP =
      Pattern.compile("</?(p|br|div|span|pre|code|b|i|em|strong)( [^<>\n]*)?/?>|&nbsp;");

  /** Moodle lists groups as "A, B", and Canvas lists sections as "A and B" or "A, B, and C". */
  private static final Pattern BETWEEN_GROUPS = Pattern.compile(",? and |, ?");

  /** Returns a student for each valid row, and reports the rest. Throws if none is valid. */
  List<Student> read(String file, Map<String, String> named) {
    String text = PublicKeys.withoutBlocks(MARKUP.matcher(file).replaceAll(" "));
    String top = text.lines().limit(LINES_TO_SEARCH).collect(Collectors.joining("\n"));
    RosterHeader header = new RosterHeader(new RosterRow(0, List.of()), named);
    char delimiter = ',';
    for (char each : ",;\t|".toCharArray()) {
      for (RosterRow row : RosterRow.split(top, each)) {
        if (!row.isComment() && (row.hasKey() || ADDRESS.matcher(row.cell(0)).matches())) {
          break;
        }
        RosterHeader candidate = new RosterHeader(row, named);
        if (!row.isComment() && candidate.usesFound() > header.usesFound()) {
          header = candidate;
          delimiter = each;
        }
      }
    }
    List<RosterRow> rows = below(header.row(), RosterRow.split(text, delimiter));
    header.fitTo(rows, notes);
    if (header.row().line() > 0) {
      notes.add(header.describe());
    }
    List<Student> students = new ArrayList<>();
    Map<Integer, String> leftOut = new LinkedHashMap<>();
    for (RosterRow row : rows) {
      try {
        student(row, header).ifPresent(students::add);
      } catch (InputException e) {
        enrolledBefore(row)
            .ifPresentOrElse(
                students::add, () -> leftOut.put(row.line(), "line left out: " + e.getMessage()));
      }
    }
    if (students.isEmpty()) {
      throw notes.refusal(
          "the roster names no student. It needs a column headed 'username' or 'email', or lines"
              + " such as 'ada ssh-ed25519 AAAA...'. To use another column, give --column"
              + " username=HEADING or --column email=HEADING.");
    }
    leftOut.forEach(notes::add);
    return students;
  }

  private static List<RosterRow> below(RosterRow header, List<RosterRow> rows) {
    // Brightspace puts a # before each id and username, which elsewhere starts a comment.
    boolean marked = header.cells().contains("End-of-Line Indicator");
    return rows.stream()
        .filter(row -> row.line() > header.line() && !row.cells().equals(header.cells()))
        .map(row -> marked ? withoutHashes(row) : row)
        .filter(row -> !row.isComment())
        .toList();
  }

  private static RosterRow withoutHashes(RosterRow row) {
    return new RosterRow(
        row.line(), row.cells().stream().map(cell -> cell.replaceFirst("^#", "")).toList());
  }

  private Optional<Student> student(RosterRow row, RosterHeader header) {
    if (!header.identifiesStudents() || (row.cells().size() == 1 && row.hasKey())) {
      boolean underHeadings = row.cells().size() > 1 && header.row().cells().size() > 1;
      if (underHeadings && !header.of(Use.NAME).contains(0)) {
        throw new InputException("it has no username or e-mail address.");
      }
      return Optional.of(plainLine(row));
    }
    Map<String, String> canvas = header.canvasCells(row);
    String username = header.value(row, Use.USERNAME);
    String fullName = fullName(row, header);
    if (!canvas.isEmpty() && isCanvasExtra(canvas, fullName)) {
      return Optional.empty();
    }
    int width = header.row().cells().size();
    if (row.cells().stream().skip(width).anyMatch(cell -> !cell.isBlank())) {
      throw new InputException(
          "its cells are not under their headings. Put quotes round a cell that has a comma.");
    }
    String email = address(header.value(row, Use.EMAIL) + " " + username);
    if (username.isEmpty() && email.isEmpty()) {
      throw new InputException(
          (fullName.isEmpty() ? "it" : Text.quote(fullName))
              + " has no username or e-mail address.");
    }
    String keys = header.of(Use.KEY).stream().map(row::cell).collect(Collectors.joining("\t"));
    if (!keys.isBlank() && PublicKeys.indexIn(keys) < 0) {
      notes.add(row.line(), "its key is not a public key, such as 'ssh-ed25519 AAAA...'.");
    }
    List<String> groups =
        header.of(Use.GROUP).stream().flatMap(at -> groups(row.cell(at))).distinct().toList();
    String id = id(row, header);
    return Optional.of(
        new Student(row.line(), username, fullName, email, id, keys(row, keys), groups, canvas));
  }

  /**
   * Whether this is Canvas's row for points, posting policy or the test student, whose login is a
   * hash.
   */
  private static boolean isCanvasExtra(Map<String, String> canvas, String fullName) {
    String login = canvas.getOrDefault("SIS Login ID", "");
    if (canvas.getOrDefault("ID", "").isBlank() && login.isBlank()) {
      return fullName.isEmpty() || Text.fold(fullName).equals("points possible");
    }
    return canvas.getOrDefault("SIS User ID", "").isBlank()
        && (login.matches("[0-9a-f]{40}") || fullName.matches("(?i)student, test|test student"));
  }

  private String id(RosterRow row, RosterHeader header) {
    String id = header.value(row, Use.ID);
    if (id.matches("\\d[.,]?\\d*E\\+\\d+")) {
      notes.add(
          row.line(), "its id is not used, since a spreadsheet has rounded it to " + id + ".");
      return "";
    }
    // A spreadsheet may write a whole number as 1001.0.
    return id.replaceFirst("^(\\d+)\\.0$", "$1");
  }

  /**
   * Splits a cell into groups. Also returns the whole cell, as a group's name may contain a comma
   * or "and".
   */
  private static Stream<String> groups(String cell) {
    return Stream.concat(BETWEEN_GROUPS.splitAsStream(cell), Stream.of(cell))
        .map(String::strip)
        .filter(group -> !group.isEmpty());
  }

  private static String fullName(RosterRow row, RosterHeader header) {
    String first = header.value(row, Use.FIRST_NAME);
    String last = header.value(row, Use.LAST_NAME);
    String whole = header.value(row, Use.NAME);
    if (whole.isEmpty()) {
      return (first + " " + last).strip();
    }
    // If the row has only a first name or only a last name, the "Name" column holds the other.
    return String.join(
            " ", whole.contains(first) ? "" : first, whole, whole.contains(last) ? "" : last)
        .strip();
  }

  private static String address(String text) {
    Matcher address = ADDRESS.matcher(text);
    return address.find() ? address.group() : "";
  }

  /** Reads the keys. A student whose key is rejected is still enrolled, and can be invited. */
  private List<String> keys(RosterRow row, String text) {
    return PublicKeys.in(text, why -> notes.add(row.line(), "its key " + why));
  }

  /** Reads a line with a name and a key, or with an e-mail address and an optional key. */
  private Student plainLine(RosterRow row) {
    String text = row.text();
    int keyAt = PublicKeys.indexIn(text);
    String start = (keyAt < 0 ? text : text.substring(0, keyAt)).replaceAll("[\",;: ]+$", "");
    String email =
        keyAt < 0 && !ADDRESS.matcher(start).matches()
            ? ""
            : address(start.substring(start.lastIndexOf(',') + 1));
    if (email.isEmpty() && (keyAt < 0 || PlayerNames.of(start).isEmpty())) {
      throw new InputException(
          "it is not one name or e-mail address and then a key, such as 'ada ssh-ed25519"
              + " AAAA...'.");
    }
    String username = email.isEmpty() ? start : "";
    return new Student(row.line(), username, "", email, "", keys(row, text), List.of(), Map.of());
  }

  /** Identifies the student on a row with no name by the account that already has its key. */
  private Optional<Student> enrolledBefore(RosterRow row) {
    List<String> keys = PublicKeys.in(row.text(), ignored -> {});
    Entry old = keys.stream().flatMap(key -> before.withKey(key).stream()).findFirst().orElse(null);
    if (old == null) {
      return Optional.empty();
    }
    String name = old.username().isEmpty() ? old.account() : old.username();
    List<String> own = keys.stream().filter(old.keys()::contains).toList();
    return Optional.of(
        new Student(
            row.line(),
            name,
            old.fullName(),
            old.email(),
            old.id(),
            own,
            old.groups(),
            old.canvas()));
  }
}
