package pagewalk.classroom;

import com.google.gson.JsonObject;
import pagewalk.input.json.Json;
import pagewalk.input.json.Node;
import pagewalk.save.upgrade.Upgrade;

/**
 * Who may take a name that is not on the roster: anyone, those who know a code, or nobody.
 *
 * @param code the digest of the join code, or empty
 */
public record Joining(boolean open, String code) {
  public static final Joining OPEN = new Joining(true, "");
  public static final Joining ROSTER_ONLY = new Joining(false, "");
  private static final int FORMAT = 1;

  public static Joining byCode(String code) {
    return new Joining(false, Codes.digest(code));
  }

  public boolean isRosterOnly() {
    return equals(ROSTER_ONLY);
  }

  public boolean accepts(String typed) {
    return !code.isEmpty() && Codes.matches(typed, code);
  }

  JsonObject toJson() {
    return Json.object(Json.field("format", FORMAT), this);
  }

  static Joining read(Node json) {
    Upgrade.formatOf(json, FORMAT);
    return json.bind(Joining.class);
  }
}
