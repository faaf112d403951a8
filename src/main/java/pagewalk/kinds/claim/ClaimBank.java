package pagewalk.kinds.claim;

import java.util.List;
import java.util.Optional;
import pagewalk.input.json.Node;
import pagewalk.machine.mmu.Architecture;
import pagewalk.text.Resources;
import pagewalk.text.Spelling;
import pagewalk.text.Text;

/** The built-in claims, which packs name by id. */
public final class ClaimBank {
  /** A claim, its id, its topic, and its hardware family if it applies to only one. */
  public record Entry(
      String id, String topic, Optional<Architecture.Family> hardware, Claim claim) {}

  private static final List<Entry> ALL =
      Node.parse("claims.json", Resources.text("claims.json")).items().stream()
          .map(ClaimBank::entry)
          .toList();

  private ClaimBank() {}

  private static Entry entry(Node node) {
    Optional<Architecture.Family> hardware =
        node.optional("hardware").map(name -> name.oneOf(Architecture.Family.class));
    return new Entry(
        node.field("id").text(), node.field("topic").text(), hardware, Claim.read(node));
  }

  public static List<Entry> all() {
    return ALL;
  }

  /** The claim that a pack names. */
  static Claim named(Node id) {
    String wanted = Text.fold(id.text());
    List<String> ids = ALL.stream().map(Entry::id).toList();
    if (!ids.contains(wanted)) {
      String own = ". Write one of your own as {\"claim\": \"...\", \"true\": false}";
      String advice = Spelling.didYouMean(wanted, ids).orElse(own);
      throw id.error("no built-in claim has the id " + Text.quote(id.text()) + advice);
    }
    return ALL.get(ids.indexOf(wanted)).claim();
  }
}
