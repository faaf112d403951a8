package pagewalk.classroom;

import com.google.gson.JsonObject;
import org.jspecify.annotations.Nullable;
import pagewalk.input.json.Json;
import pagewalk.input.json.Node;
import pagewalk.save.upgrade.Upgrade;

/**
 * A player, and how they prove who they are.
 *
 * @param id tells this player's folder from that of an earlier one of the same name
 * @param resets how often the teacher has reset them, which ends the connections made before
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

  /** Whether a sign-in made as {@code earlier} still holds. */
  public boolean continues(Account earlier) {
    return id.equals(earlier.id) && resets == earlier.resets;
  }

  /** The fields of its file, besides those of its credentials. The file's name is the player's. */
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
