package pagewalk.pack.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.pack.generate.MachineSpec.Page;
import pagewalk.pack.generate.MachineSpec.Segment;

/** Generates plain walks of page tables and segment tables. */
public final class MachineGenerators {
  private MachineGenerators() {}

  /** Returns the number of offset bits for this level. */
  public static int offsetBits(Draw draw) {
    return draw.level() == 1
        ? 8
        : draw.level() == 2 ? draw.random().pick(8, 12) : draw.random().pick(6, 7, 9, 10);
  }

  /**
   * A translation question with the accesses shuffled. Level 3 asks for no intermediate steps,
   * unless the machine has a TLB or addresses wider than 32 bits.
   */
  public static Optional<Spec> shuffled(
      Draw draw, MachineSpec machine, List<String> accesses, String... steps) {
    boolean bare =
        draw.level() == 3 && machine.tlb() == null && machine.addressBits() <= Integer.SIZE;
    return Spec.translate(
        machine, draw.random().shuffled(accesses), bare ? List.of() : List.of(steps));
  }

  /** Each of {@code faults} changes one page so that using it faults. */
  public static Optional<Spec> linear(Draw draw, List<UnaryOperator<Page>> faults) {
    int offsetBits = offsetBits(draw);
    List<Integer> order = draw.random().distinct(8, 8);
    List<Integer> frames = draw.random().distinct(8, 24);
    List<Page> pages = new ArrayList<>();
    List<String> accesses = new ArrayList<>();
    for (int i = 0; i < 7; i++) {
      Page page = Page.of(order.get(i), frames.get(i) + 1);
      pages.add(i < faults.size() ? faults.get(i).apply(page) : page);
      if (i < faults.size() + 2) {
        String operation = pages.get(i).prot() != null ? "w" : draw.random().pick("r", "w");
        accesses.add(draw.access(operation, order.get(i), offsetBits));
      }
    }
    return shuffled(draw, MachineSpec.linear(3, offsetBits, pages), accesses, "page");
  }

  public static Optional<Spec> tree(Draw draw, boolean x86) {
    List<Integer> levels = x86 ? List.of(9, 9, 9, 9) : Collections.nCopies(2, draw.by(4, 3, 5));
    int bits = levels.get(0);
    List<Integer> picks = draw.random().distinct(3, 1 << bits);
    long top = 0;
    if (x86) {
      top = draw.random().between(0, draw.by(1, 15, 255));
      top = (top << bits | draw.random().between(0, 511)) << (2 * bits);
    }
    // The first two pages have swapped indexes, so a student who swaps them finds a mapped page.
    List<Long> mapped =
        List.of(
            top | picks.get(0) << bits | picks.get(1),
            top | picks.get(1) << bits | picks.get(0),
            top | picks.get(0) << bits | picks.get(2));
    List<Integer> frames = draw.random().distinct(3, 60);
    List<Page> pages =
        IntStream.range(0, 3)
            .mapToObj(i -> Page.of(mapped.get(i), frames.get(i) + 1).withPresent(i < 2))
            .toList();
    int offsetBits = x86 ? 12 : offsetBits(draw);
    long third =
        draw.random().oneIn(2)
            ? mapped.get(2)
            : top | picks.get(draw.random().between(1, 2)) << bits | picks.get(2);
    List<String> accesses =
        Stream.of(mapped.get(0), third, mapped.get(1))
            .limit(x86 ? 2 : 3)
            .map(page -> draw.access("r", page, offsetBits))
            .toList();
    MachineSpec.Table table = new MachineSpec.Multilevel("multilevel", levels, pages);
    return shuffled(
        draw, MachineSpec.paged(bits * levels.size(), offsetBits, table), accesses, "index");
  }

  static Optional<Spec> segments(Draw draw) {
    List<Integer> places = draw.random().distinct(4, 8);
    List<Integer> limits =
        IntStream.range(0, 4).mapToObj(i -> draw.random().between(10, 90) * 10).toList();
    List<Segment> segments = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      int base = 1000 + places.get(i) * 2000 + draw.random().between(0, 9) * 10;
      String grows = i == 3 && draw.level() == 3 ? "down" : null;
      segments.add(new Segment(base, limits.get(i), grows, null));
    }
    List<String> accesses = new ArrayList<>();
    for (int segment = 0; segment < 4; segment++) {
      int offset = segment == 1 ? limits.get(1) : draw.random().between(1, limits.get(segment) - 1);
      int packed =
          segment * 1024 + (segments.get(segment).grows() == null ? offset : 1024 - offset);
      accesses.add(draw.level() == 1 ? segment + ":" + offset : String.valueOf(packed));
    }
    MachineSpec.Table table = new MachineSpec.Segments("segments", 2, segments);
    return shuffled(draw, new MachineSpec(12, null, table, null, null), accesses);
  }

  static Optional<Spec> pagedSegments(Draw draw) {
    int offsetBits = draw.by(8, 8, 7);
    List<Integer> frames = draw.random().distinct(6, 24);
    int limit = (2 << offsetBits) + draw.random().between(1, 3) * (1 << offsetBits) / 4;
    List<Page> pages =
        IntStream.range(0, 6).mapToObj(i -> Page.of(i % 3, frames.get(i) + 1)).toList();
    List<Segment> segments =
        List.of(
            new Segment(null, 3 << offsetBits, null, pages.subList(0, 3)),
            new Segment(null, limit, null, pages.subList(3, 6)));
    List<String> accesses =
        Stream.of(draw.random().between(0, 2), 4 + draw.random().between(0, 1), 6)
            .map(page -> draw.access("r", page, offsetBits))
            .toList();
    MachineSpec machine =
        MachineSpec.paged(3, offsetBits, new MachineSpec.Segments("paged-segments", 1, segments));
    return draw.level() == 1
        ? shuffled(draw, machine, accesses, "segment", "page")
        : shuffled(draw, machine, accesses);
  }
}
