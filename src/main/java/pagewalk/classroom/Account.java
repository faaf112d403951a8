package pagewalk.classroom;

import com.google.gson.JsonObject;
import pagewalk.json.Node;

/**
 * A player, and how they prove who they are.
 *
 * @param id tells this player's folder from that of an earlier one of the same name
 * @param resets how often the teacher has reset them, which ends the connections made before
 */
public record Account(String name, String id, int resets, boolean listed, Credentials credentials) {
  private static final int FORMAT = 1;

  /** A new player, who has no way in yet. */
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

  JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.addProperty("id", id);
    json.addProperty("resets", resets);
    json.addProperty("listed", listed);
    credentials.addTo(json);
    return json;
  }

  static Account read(String name, Node json) {
    if (json.field("format").integer(1, Integer.MAX_VALUE) > FORMAT) {
      throw json.field("format").error("a newer pagewalk wrote this. Upgrade pagewalk");
    }
    Node id = json.field("id");
    return new Account(
        name,
        Names.of(id.text()).orElseThrow(() -> id.error("expected letters and digits")),
        json.field("resets").integer(0, Integer.MAX_VALUE),
        json.flag("listed", false),
        Credentials.read(json));
  }
}
