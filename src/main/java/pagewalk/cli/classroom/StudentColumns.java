package pagewalk.cli.classroom;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import pagewalk.classroom.Accounts;
import pagewalk.classroom.ClassList;
import pagewalk.classroom.ClassList.Entry;
import pagewalk.input.json.Json;
import pagewalk.text.InputException;
import pagewalk.text.Text;
import pagewalk.ui.lines.LineIo;

/** Each student's roster details, as columns for the teacher's tables. */
final class StudentColumns {
  private final ClassList list;
  private final Set<String> joined;

  /** The columns in which at least one student has a value. */
  private final Map<String, Function<Entry, String>> filled = new LinkedHashMap<>();

  StudentColumns(Accounts accounts, LineIo io) {
    list = classList(accounts, io);
    joined = accounts.names();
    filled.put("fullName", Entry::fullName);
    filled.put("eMail", Entry::email);
    filled.put("id", Entry::id);
    filled
        .values()
        .removeIf(detail -> list.entries().stream().map(detail).allMatch(String::isEmpty));
  }

  private static ClassList classList(Accounts accounts, LineIo io) {
    try {
      return accounts.classList();
    } catch (InputException e) {
      io.warn(String.valueOf(e.getMessage()));
      return new ClassList(List.of());
    }
  }

  /** Returns the row plus each roster column in which at least one student has a value. */
  JsonObject addTo(Object row, String account) {
    JsonObject all = Json.object(row);
    filled.forEach((name, detail) -> all.addProperty(name, cell(account, detail)));
    return all;
  }

  /** Whether the roster gives anyone's name, e-mail address or id. */
  boolean hasAny() {
    return !filled.isEmpty();
  }

  /** A student's name, e-mail address and id, each of which may be empty. */
  List<String> of(String account) {
    return List.of(
        cell(account, Entry::fullName), cell(account, Entry::email), cell(account, Entry::id));
  }

  private String cell(String account, Function<Entry, String> detail) {
    return list.find(account).map(detail).map(Text::clean).orElse("");
  }

  /** A blank line and a table of the students who have never signed in, or empty if all have. */
  Optional<String> absent() {
    record Access(int keys, boolean invited) {}
    List<JsonObject> rows = new ArrayList<>();
    for (Entry entry : list.onRoster()) {
      if (!joined.contains(entry.account())) {
        JsonObject row = addTo(Json.field("notYetJoined", entry.account()), entry.account());
        rows.add(Json.object(row, new Access(entry.keys().size(), entry.isInvited())));
      }
    }
    return rows.isEmpty() ? Optional.empty() : Optional.of("\n" + ClassCommand.table(rows));
  }
}
