package pagewalk.cli.classroom;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagewalk.classroom.Accounts;
import pagewalk.classroom.ClassList;
import pagewalk.classroom.ClassList.Entry;
import pagewalk.input.json.Json;
import pagewalk.text.InputException;
import pagewalk.text.Text;
import pagewalk.ui.lines.LineIo;
import pagewalk.ui.lines.Tables;

/** What the roster says of each student, as columns for the teacher's tables. */
final class StudentColumns {
  private final ClassList list;
  private final Set<String> joined;
  private final boolean hasNames;
  private final boolean hasEmails;
  private final boolean hasIds;

  StudentColumns(Accounts accounts, LineIo io) {
    list = classList(accounts, io);
    joined = accounts.names();
    hasNames = isFilled(Entry::fullName);
    hasEmails = isFilled(Entry::email);
    hasIds = isFilled(Entry::id);
  }

  private boolean isFilled(Function<Entry, String> detail) {
    return !list.entries().stream().map(detail).allMatch(String::isEmpty);
  }

  private static ClassList classList(Accounts accounts, LineIo io) {
    try {
      return accounts.classList();
    } catch (InputException e) {
      io.warn(String.valueOf(e.getMessage()));
      return new ClassList(List.of());
    }
  }

  /** The row, with each column that the roster fills for anyone. */
  JsonObject addTo(Object row, String account) {
    record Details(@Nullable String fullName, @Nullable String eMail, @Nullable String id) {}
    List<String> own = of(account);
    return Json.object(
        row,
        new Details(
            hasNames ? own.get(0) : null,
            hasEmails ? own.get(1) : null,
            hasIds ? own.get(2) : null));
  }

  /** Whether the roster gives anyone's name, e-mail address or id. */
  boolean hasAny() {
    return hasNames || hasEmails || hasIds;
  }

  /** A student's name, e-mail address and id, each of which may be empty. */
  List<String> of(String account) {
    return list.find(account)
        .map(
            entry ->
                Stream.of(entry.fullName(), entry.email(), entry.id()).map(Text::clean).toList())
        .orElse(List.of("", "", ""));
  }

  /** A blank line and a table of the students who have never come, or nothing if all have. */
  List<String> absent() {
    List<JsonObject> rows = new ArrayList<>();
    for (Entry entry : list.entries()) {
      if (entry.isOnRoster() && !joined.contains(entry.account())) {
        JsonObject row = addTo(Json.field("notYetJoined", entry.account()), entry.account());
        rows.add(
            Json.object(
                row,
                Json.field("keys", entry.keys().size()),
                Json.field("invited", entry.isInvited())));
      }
    }
    List<String> lines = new ArrayList<>();
    if (!rows.isEmpty()) {
      lines.add("");
      lines.addAll(Tables.aligned(rows));
    }
    return lines;
  }
}
