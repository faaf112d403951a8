package pagewalk.classroom;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.annotations.SerializedName;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagewalk.input.json.Json;
import pagewalk.input.json.Node;
import pagewalk.save.upgrade.Upgrade;
import pagewalk.text.Text;

/** Maps accounts to students, from the latest roster. Includes students who never signed in. */
public final class ClassList {
  /** The columns by which Canvas identifies a student, in the order that its importer needs. */
  public static final List<String> CANVAS_COLUMNS =
      List.of(
          "Student",
          "LastName",
          "FirstName",
          "ID",
          "SIS User ID",
          "SIS Login ID",
          "Integration ID",
          "Root Account",
          "Section");

  static final ClassList EMPTY = new ClassList(List.of());
  private static final int FORMAT = 1;

  /** An account's status on the roster. */
  public enum Status {
    @SerializedName("on-roster")
    ON_ROSTER,
    /** No longer on the roster. The entry remains, so nobody of the same name gets the account. */
    @SerializedName("off-roster")
    OFF_ROSTER,
    /** Removed by the teacher. The roster alone cannot bring the student back. */
    @SerializedName("removed")
    REMOVED,
    /** Several people may have used the account, so it belongs to no student. */
    @SerializedName("shared")
    SHARED
  }

  /** The roster's file, and the heading that the teacher chose for each kind of column. */
  public record Source(String file, Map<String, String> columns) {}

  /** The digest of a code from {@code players --invite}, and its expiry in seconds since 1970. */
  public record Invitation(String digest, long expires) {
    public boolean isLive() {
      return Instant.now().getEpochSecond() < expires;
    }
  }

  /**
   * One student. Fields that the roster does not provide are empty.
   *
   * @param keys fingerprints of the roster's keys
   * @param groups the student's sections and groups
   * @param canvas the student's cells under {@link #CANVAS_COLUMNS}, if the roster came from Canvas
   */
  public record Entry(
      String account,
      String fullName,
      String email,
      String id,
      List<String> keys,
      Status status,
      String username,
      List<String> groups,
      Map<String, String> canvas,
      List<Invitation> invitations) {

    /** An entry for an account that has no roster details. */
    public static Entry bare(String account, Status status) {
      return new Entry(account, "", "", "", List.of(), status, "", List.of(), Map.of(), List.of());
    }

    public Entry with(Status changed, List<Invitation> codes) {
      return new Entry(
          account, fullName, email, id, keys, changed, username, groups, canvas, codes);
    }

    public boolean isOnRoster() {
      return status == Status.ON_ROSTER;
    }

    public boolean isInvited() {
      return invitations.stream().anyMatch(Invitation::isLive);
    }

    /** Whether the student is on the roster but has no key or password that is valid under it. */
    public boolean needsInvitation(Optional<Account> own) {
      return isOnRoster()
          && keys.isEmpty()
          && own.filter(found -> found.credentials().worksUnderRoster()).isEmpty();
    }
  }

  private final Map<String, Entry> byAccount = new LinkedHashMap<>();
  private final Map<String, Entry> byKey = new HashMap<>();
  private final Map<String, Entry> byLogin = new HashMap<>();

  private final List<Entry> entries;
  private final Optional<Source> source;

  public ClassList(List<Entry> entries) {
    this(entries, Optional.empty());
  }

  public ClassList(List<Entry> entries, Optional<Source> source) {
    this.entries = List.copyOf(entries);
    this.source = source;
    for (Entry entry : entries) {
      byAccount.put(entry.account(), entry);
      Stream.of(entry.email(), entry.username())
          .filter(login -> !login.isEmpty())
          .forEach(login -> byLogin.merge(Text.fold(login), entry, ClassList::current));
      entry.keys().forEach(key -> byKey.merge(key, entry, ClassList::current));
    }
  }

  private static Entry current(Entry first, Entry second) {
    return second.isOnRoster() && !first.isOnRoster() ? second : first;
  }

  public List<Entry> entries() {
    return entries;
  }

  /** Where the list came from. Earlier releases did not record it. */
  public Optional<Source> source() {
    return source;
  }

  /** The entry of an account. */
  public Optional<Entry> find(String account) {
    return Optional.ofNullable(byAccount.get(account));
  }

  public boolean isOnRoster(String account) {
    return find(account).filter(Entry::isOnRoster).isPresent();
  }

  /** A student's sections and groups. */
  public List<String> groupsOf(String account) {
    return find(account).map(Entry::groups).orElse(List.of());
  }

  public List<Entry> onRoster() {
    return entries.stream().filter(Entry::isOnRoster).toList();
  }

  /** The one student to whom the roster gives this key. */
  public Optional<Entry> withKey(String fingerprint) {
    return Optional.ofNullable(byKey.get(fingerprint));
  }

  /** The student with this account name or, failing that, this e-mail address or username. */
  public Optional<Entry> named(String typed) {
    String login = Text.fold(typed);
    return find(login).or(() -> Optional.ofNullable(byLogin.get(login)));
  }

  /** The account that a teacher means by a name or an e-mail address. */
  public String account(String typed) {
    return named(typed).map(Entry::account).orElseGet(() -> PlayerNames.require(typed));
  }

  /** The accounts on the roster that are in a section or group. Letter case is ignored. */
  public List<String> inGroup(String name) {
    return onRoster().stream()
        .filter(entry -> entry.groups().stream().map(Text::fold).anyMatch(Text.fold(name)::equals))
        .map(Entry::account)
        .toList();
  }

  /** The list with one entry replaced by these, which may be none. */
  ClassList replacing(Entry old, Entry... changed) {
    return new ClassList(
        entries.stream()
            .flatMap(entry -> entry.equals(old) ? Stream.of(changed) : Stream.of(entry))
            .toList(),
        source);
  }

  private record Stored(int format, @Nullable Source roster, List<Entry> students) {}

  JsonObject toJson() {
    return Json.object(new Stored(FORMAT, source.orElse(null), entries));
  }

  static ClassList read(Node json) {
    Upgrade.formatOf(json, FORMAT);
    return new ClassList(
        json.items("students").stream().map(ClassList::entry).toList(),
        json.optional("roster").map(roster -> roster.bind(Source.class)));
  }

  /** Earlier releases wrote only an entry's first six fields, so the others have defaults. */
  private static Entry entry(Node json) {
    String account = json.field("account").text();
    if (PlayerNames.of(account).isEmpty()) {
      throw json.field("account").error("expected a player's name");
    }
    JsonObject defaults = Json.object(Entry.bare(account, Status.ON_ROSTER));
    List.of("fullName", "email", "id", "keys").forEach(defaults::remove);
    try {
      JsonObject status = Json.field("status", json.field("status").oneOf(Status.class));
      return Json.bind(Json.object(defaults, json.toJson(), status), Entry.class);
    } catch (JsonParseException damaged) {
      throw json.error(String.valueOf(damaged.getMessage()));
    }
  }
}
