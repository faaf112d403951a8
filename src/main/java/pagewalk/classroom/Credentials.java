package pagewalk.classroom;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a player can sign in.
 *
 * @param keys key fingerprints
 * @param rosterKeys the keys added while a roster was in use; no other keys are valid under a
 *     roster
 * @param password the password's hash, or empty
 * @param rosterPassword whether the password was chosen under a roster, and so is valid under one
 * @param code the digest of a one-time code, or empty
 * @param codeExpires in seconds since 1970
 */
public record Credentials(
    List<String> keys,
    List<String> rosterKeys,
    String password,
    @Nullable Boolean rosterPassword,
    String code,
    long codeExpires) {
  static final Credentials NONE = new Credentials(List.of(), List.of(), "", false, "", 0);
  private static final int MOST_KEYS = 20;

  /** Returns a copy with one more key. Past the limit, the oldest key is dropped. */
  public Credentials withKey(String fingerprint, boolean underRoster) {
    List<String> trusted = underRoster ? plus(rosterKeys, fingerprint) : rosterKeys;
    return new Credentials(
        plus(keys, fingerprint), trusted, password, rosterPassword, code, codeExpires);
  }

  private static List<String> plus(List<String> keys, String key) {
    List<String> all = Stream.concat(keys.stream(), Stream.of(key)).distinct().toList();
    return all.subList(Math.max(0, all.size() - MOST_KEYS), all.size());
  }

  public Credentials withPassword(String hash, boolean underRoster) {
    return new Credentials(keys, rosterKeys, hash, underRoster, code, codeExpires);
  }

  public boolean hasKey(String fingerprint, boolean underRoster) {
    return (underRoster ? rosterKeys : keys).contains(fingerprint);
  }

  public boolean hasPassword(boolean underRoster) {
    return !password.isEmpty() && (!underRoster || Boolean.TRUE.equals(rosterPassword));
  }

  boolean worksUnderRoster() {
    return !rosterKeys.isEmpty() || hasPassword(true);
  }

  Credentials withCode(String plain, Duration life) {
    long expires = Instant.now().plus(life).getEpochSecond();
    return new Credentials(
        keys, rosterKeys, password, rosterPassword, Codes.digest(plain), expires);
  }

  public Credentials withoutCode() {
    return new Credentials(keys, rosterKeys, password, rosterPassword, "", 0);
  }

  /** Whether a one-time code is waiting to be used. */
  public boolean hasCode() {
    return !code.isEmpty() && Instant.now().getEpochSecond() < codeExpires;
  }

  public boolean acceptsCode(String typed) {
    return hasCode() && Codes.matches(typed, code);
  }
}
