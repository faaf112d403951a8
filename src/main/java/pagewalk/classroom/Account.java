package pagewalk.classroom;

import com.google.gson.JsonObject;
import org.jspecify.annotations.Nullable;
import pagewalk.input.json.Json;
import pagewalk.input.json.Node;
import pagewalk.save.upgrade.Upgrade;

/**
 * A player and their credentials.
 *
 * @param id distinguishes this player's folder from that of an earlier player with the same name
 * @param resets how often the teacher has reset the account; a reset ends existing connections
 */
public record Account(String name, String id, int resets, boolean listed, Credentials credentials) {
  private static final int FORMAT = 1;

  /** A new player, who cannot sign in yet. */
  public static Account fresh(String name) {
    return new Account(name, Codes.letters(6), 0, false, Credentials.NONE);
  }

  public Account with(Credentials changed) {
    return new Account(name, id, resets, listed, changed);
  }

  Account withListed(boolean chosen) {
    return new Account(name, id, resets, chosen, credentials);
  }

  Account reset(Credentials only) {
    return new Account(name, id, resets + 1, listed, only);
  }

  /** Whether a sign-in made when the account was {@code earlier} is still valid. */
  public boolean continues(Account earlier) {
    return id.equals(earlier.id) && resets == earlier.resets;
  }

  /** The account file's fields, besides the credentials. The file is named after the player. */
  private record Stored(int format, String id, int resets, @Nullable Boolean listed) {}

  JsonObject toJson() {
    return Json.object(new Stored(FORMAT, id, resets, listed), credentials);
  }

  static Account read(String name, Node json) {
    Upgrade.formatOf(json, FORMAT);
    Stored stored = json.bind(Stored.class);
    String id =
        PlayerNames.of(stored.id())
            .orElseThrow(() -> json.field("id").error("expected letters and digits"));
    boolean listed = Boolean.TRUE.equals(stored.listed());
    return new Account(name, id, stored.resets(), listed, json.bind(Credentials.class));
  }
}
