package pagewalk.kinds.claim;

import com.google.gson.JsonObject;
import java.util.Optional;
import pagewalk.input.json.Node;
import pagewalk.text.Text;

/**
 * A statement that is true or false.
 *
 * @param example the JSON of something that the engine can play to show why
 */
public record Claim(String text, boolean isTrue, String why, Optional<Node> example) {
  static Claim read(Node claim) {
    Node text = claim.field("claim");
    if (text.text().isEmpty()) {
      throw text.error("the claim has no words");
    }
    return new Claim(
        text.text(), claim.field("true").bool(), claim.text("why", ""), claim.optional("example"));
  }

  /** The claim as a pack would write one of its own. */
  JsonObject toJson() {
    JsonObject json = new JsonObject();
    json.addProperty("claim", text);
    json.addProperty("true", isTrue);
    json.addProperty("why", why);
    example.ifPresent(played -> json.add("example", played.toJson()));
    return json;
  }

  /** "true" or "false", which is also the move that judges it rightly. */
  String verdict() {
    return String.valueOf(isTrue);
  }

  /** The verdict and its reason, of the claim by this name. */
  String explanation(String name) {
    return Text.sentences(Text.capital(name) + " is " + verdict() + ".", why);
  }
}
