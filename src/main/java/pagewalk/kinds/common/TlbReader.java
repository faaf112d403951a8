package pagewalk.kinds.common;

import java.util.List;
import java.util.stream.Stream;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.machine.mmu.Tlb;
import pagewalk.puzzle.Limits;

/** Reads how a TLB is built. */
public final class TlbReader {
  private TlbReader() {}

  /** {@code more} names the other fields that the caller reads. */
  public static Tlb.Shape shape(Node tlb, String... more) {
    tlb.allowOnly(
        Stream.concat(CommonFields.TLB.stream().map(Field::name), Stream.of(more)).toList());
    int entries = tlb.field("entries").integer(1, Limits.FRAMES);
    int ways = tlb.optional("ways").map(node -> node.integer(1, entries)).orElse(entries);
    if (entries % ways != 0) {
      throw tlb.field("ways").error(entries + " entries do not divide into sets of " + ways);
    }
    String policy =
        tlb.optional("policy").map(node -> node.oneOf(List.of("lru", "fifo"))).orElse("lru");
    return new Tlb.Shape(entries, ways, policy.equals("lru"), tlb.flag("asids", false));
  }
}
