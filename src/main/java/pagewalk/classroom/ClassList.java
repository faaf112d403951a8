package pagewalk.classroom;

import com.google.gson.JsonObject;
import com.google.gson.annotations.SerializedName;
import java.util.List;
import java.util.Optional;
import pagewalk.json.Json;
import pagewalk.json.Node;

/** Whose each account is, as the roster last said. It includes students who have never come. */
public record ClassList(List<Entry> entries) {
  static final ClassList EMPTY = new ClassList(List.of());
  private static final int FORMAT = 1;

  /** How an account stands to the roster. */
  public enum Status {
    @SerializedName("on-roster")
    ON_ROSTER,
    /** Taken off the roster. The entry stays, so that a namesake does not get the account. */
    @SerializedName("off-roster")
    OFF_ROSTER,
    /** Several people may have played in it, so it is nobody's. */
    @SerializedName("shared")
    SHARED
  }

  /**
   * One student. What the roster does not give is empty.
   *
   * @param keys fingerprints of the roster's keys
   */
  public record Entry(
      String account, String fullName, String email, String id, List<String> keys, Status status) {}

  /** The entry of an account. */
  public Optional<Entry> find(String account) {
    return entries.stream().filter(entry -> entry.account().equals(account)).findFirst();
  }

  /** The account that a teacher means by a name or an e-mail address. */
  public String account(String typed) {
    List<Entry> found =
        entries.stream().filter(entry -> entry.email().equalsIgnoreCase(typed)).toList();
    return typed.contains("@") && found.size() == 1 ? found.get(0).account() : Names.require(typed);
  }

  private record Stored(int format, List<Entry> students) {}

  JsonObject toJson() {
    return Json.object(new Stored(FORMAT, entries));
  }

  static ClassList read(Node json) {
    if (json.field("format").integer(1, Integer.MAX_VALUE) > FORMAT) {
      throw json.field("format").error("a newer pagewalk wrote this. Upgrade pagewalk");
    }
    return new ClassList(json.items("students").stream().map(ClassList::entry).toList());
  }

  private static Entry entry(Node json) {
    Entry entry = json.bind(Entry.class);
    if (Names.of(entry.account()).isEmpty()) {
      throw json.field("account").error("expected a player's name");
    }
    json.field("status").oneOf(Status.class);
    return entry;
  }
}
