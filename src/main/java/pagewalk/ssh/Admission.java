package pagewalk.ssh;

import java.nio.file.Path;
import java.util.Optional;
import pagewalk.classroom.Account;
import pagewalk.classroom.Codes;
import pagewalk.classroom.Credentials;
import pagewalk.text.Text;

/** Who may join: anyone, those who know a code, or those on a roster. */
public final class Admission {
  private final Optional<String> codeDigest;
  private final Optional<Roster> roster;

  private Admission(Optional<String> codeDigest, Optional<Roster> roster) {
    this.codeDigest = codeDigest;
    this.roster = roster;
  }

  public static Admission open() {
    return new Admission(Optional.empty(), Optional.empty());
  }

  public static Admission byCode(String code) {
    return new Admission(Optional.of(Codes.digest(code)), Optional.empty());
  }

  public static Admission byRoster(Path file, Log log) {
    return new Admission(Optional.empty(), Optional.of(new Roster(file, log)));
  }

  boolean isOpen() {
    return codeDigest.isEmpty() && roster.isEmpty();
  }

  boolean hasRoster() {
    return roster.isPresent();
  }

  boolean acceptsCode(String typed) {
    return codeDigest.filter(digest -> Codes.matches(typed, digest)).isPresent();
  }

  /** Whether there is a roster, and this name is not on it. */
  boolean excludes(String name) {
    return roster.filter(names -> names.keys(name).isEmpty()).isPresent();
  }

  /** Whether this key lets this name in with no question asked. */
  boolean knows(String name, Optional<Account> account, String key) {
    Optional<Credentials> own = account.map(Account::credentials);
    if (roster.isEmpty()) {
      return own.filter(ways -> ways.keys().contains(key)).isPresent();
    }
    return roster.get().keys(name).contains(key)
        || (!excludes(name) && own.filter(ways -> ways.rosterKeys().contains(key)).isPresent());
  }

  /** Reads the roster again if it has changed. */
  void refresh() {
    roster.ifPresent(Roster::refresh);
  }

  String describe() {
    return roster
        .map(names -> "Only the roster's " + Text.count(names.size(), "name") + " can play.")
        .orElse(isOpen() ? "Anyone who can reach it may join." : "New players need the join code.");
  }
}
