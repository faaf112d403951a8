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
  /** A claim, its id, its topic, and the family of hardware if it is about just one. */
  public record Entry(
      String id, String topic, Optional<Architecture.Family> hardware, Claim claim) {}

  private static final List<Entry> ALL =
      Node.parse("claims.json", Resources.text("claims.json")).items().stream()
          .map(
              node ->
                  new Entry(
                      node.field("id").text(),
                      node.field("topic").text(),
                      node.optional("hardware")
                          .map(family -> family.oneOf(Architecture.Family.class)),
                      Claim.read(node)))
          .toList();

  private ClaimBank() {}

  public static List<Entry> all() {
    return ALL;
  }

  /** The claim that a pack names. */
  static Claim named(Node id) {
    String wanted = Text.fold(id.text());
    return ALL.stream()
        .filter(entry -> entry.id().equals(wanted))
        .findFirst()
        .orElseThrow(
            () ->
                id.error(
                    "no built-in claim has the id "
                        + Text.quote(id.text())
                        + Spelling.didYouMean(wanted, ALL.stream().map(Entry::id).toList())
                            .orElse(
                                ". Write one of your own as {\"claim\": \"...\", \"true\":"
                                    + " false}")))
        .claim();
  }
}
