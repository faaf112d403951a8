package pagewalk.save.upgrade;

import static pagewalk.pack.generate.MachineGenerators.offsetBits;
import static pagewalk.pack.generate.MachineGenerators.shuffled;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagewalk.pack.generate.Draw;
import pagewalk.pack.generate.MachineSpec;
import pagewalk.pack.generate.MachineSpec.Page;
import pagewalk.pack.generate.MachineSpec.Tlb;
import pagewalk.pack.generate.Spec;

/** The first-edition generators of questions on TLBs and inverted page tables. */
final class OldTranslationDraws {
  private OldTranslationDraws() {}

  /** Generates a TLB question, with context switches if {@code tlb.asids()} is not null. */
  static Optional<Spec> tlb(Draw draw, Tlb tlb, @Nullable Tlb instructions) {
    boolean switches = tlb.asids() != null;
    boolean small = switches || instructions != null;
    int count = small ? 4 : 8;
    List<Integer> frames = draw.random().distinct(8, 24);
    List<Page> pages =
        IntStream.range(0, switches ? 8 : count)
            .mapToObj(
                i -> Page.of(i % count, frames.get(i) + 1).withPid(1 + i / count).withProt("rwx"))
            .toList();
    List<Integer> busy = draw.random().distinct(small ? 2 : 3, count);
    List<String> accesses = new ArrayList<>();
    int length = draw.by(5, 5, 6);
    for (int i = 0; i < length; i++) {
      if (switches && (i == 2 || i == length - 1)) {
        accesses.add("switch " + (i == 2 ? 2 : 1));
      }
      String operation = draw.random().pick("r", instructions == null ? "w" : "x");
      accesses.add(draw.access(operation, draw.random().pick(busy), 8));
    }
    return Spec.translate(
        MachineSpec.paged(small ? 2 : 3, 8, new MachineSpec.Linear(pages))
            .withTlbs(tlb, instructions),
        accesses,
        List.of("tlb", "victim", "copy", "set", "switch").subList(0, draw.by(5, 3, 3)));
  }

  static Optional<Spec> inverted(Draw draw, boolean hashed, boolean cached) {
    List<Integer> frames = draw.random().distinct(6, 8);
    List<Integer> numbers = draw.random().distinct(3, 12);
    // Another process maps the first page number too, and the second row has the same bucket.
    List<Page> pages =
        List.of(
            Page.of(numbers.get(0), frames.get(0)).withPid(hashed ? 5 : 2),
            Page.of(numbers.get(0) % 4 + 12, frames.get(1)).withPid(1),
            Page.of(numbers.get(0), frames.get(2)).withPid(1),
            Page.of(numbers.get(1), frames.get(3)).withPid(1),
            Page.of(numbers.get(2), frames.get(4)).withPid(2));
    int offsetBits = offsetBits(draw);
    List<String> accesses =
        Stream.of(0, cached ? 0 : 1, cached ? 1 : 2)
            .map(i -> draw.access("r", numbers.get(i), offsetBits))
            .toList();
    MachineSpec.Inverted table =
        new MachineSpec.Inverted("inverted", 8, hashed ? "hash" : null, hashed ? 4 : null, pages);
    MachineSpec machine = MachineSpec.paged(4, offsetBits, table);
    return cached
        ? shuffled(draw, machine.withTlbs(Tlb.of(2), null), accesses, "tlb", "reads")
        : shuffled(draw, machine, accesses, "hash", "probe");
  }
}
