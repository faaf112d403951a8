package pagewalk.save.upgrade;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pagewalk.pack.generate.Draw;
import pagewalk.pack.generate.SeededRandom;
import pagewalk.pack.generate.SizeGenerators;
import pagewalk.pack.generate.SolvedQuestions;
import pagewalk.pack.generate.Spec;
import pagewalk.text.Numbers;

/** The first-edition generators of calculation questions. */
final class OldCalculationDraws {
  private OldCalculationDraws() {}

  static Optional<Spec> accessTime(Draw draw) {
    record Given(
        int tlb,
        int memory,
        String hit,
        int levels,
        String convention,
        @Nullable String service,
        @Nullable String rate) {}
    SeededRandom random = draw.random();
    return Spec.calculation(
        "access-time",
        new Given(
            random.pick(5, 10, 20),
            random.pick(50, 60, 80, 100, 120, 200),
            random.pick(60, 70, 75, 80, 90, 95) + "%",
            draw.level() == 1 ? 1 : random.between(2, 4),
            draw.conventions().get("tlbTime"),
            draw.level() == 3 ? random.pick(4, 5, 8, 10) + "ms" : null,
            draw.level() == 3 ? "1/" + random.pick(50_000, 100_000, 200_000) : null));
  }

  static Optional<Spec> faultRate(Draw draw) {
    record WithRate(int memory, String service, String rate) {}
    record WithTarget(int memory, int target, String service) {}
    record WithDirty(int memory, int target, String clean, String dirty, String dirtyShare) {}
    SeededRandom random = draw.random();
    int memory = random.pick(50, 80, 100, 150, 200);
    if (draw.level() == 1) {
      return Spec.calculation(
          "fault-time",
          new WithRate(
              memory,
              random.between(2, 10) + "ms",
              "1/" + random.pick(1000, 2000, 10_000, 20_000)));
    }
    int target = memory * random.pick(11, 12, 15, 20) / 10;
    return Spec.calculation(
        "fault-rate",
        draw.level() == 2
            ? new WithTarget(memory, target, random.between(2, 10) + "ms")
            : new WithDirty(
                memory,
                target,
                random.between(4, 8) + "ms",
                random.between(12, 20) + "ms",
                random.pick(20, 30, 40, 60, 70) + "%"));
  }

  static Optional<Spec> addressSplit(Draw draw) {
    record Given(int pageSize, int addressBits, List<Integer> addresses) {}
    SeededRandom random = draw.random();
    int pageSize = 1 << random.between(draw.by(8, 9, 11), draw.by(10, 12, 13));
    return Spec.calculation(
        "address-split",
        new Given(
            pageSize,
            random.pick(20, 24, 32),
            List.of(
                random.between(2, draw.by(9, 30, 99)) * pageSize
                    + random.between(1, pageSize - 1))));
  }

  static Optional<Spec> tableSize(Draw draw) {
    record Tree(String pageSize, List<Integer> levels, int entryBytes, String low, String high) {}
    record Inverted(String pageSize, int addressBits, String memory, int entryBytes) {}
    record Linear(String pageSize, int addressBits, int entryBytes) {}
    SeededRandom random = draw.random();
    if (draw.level() == 3) {
      return Spec.calculation(
          "tree-size",
          new Tree(
              "4K",
              List.of(10, 10),
              4,
              random.between(5, 40) + "M",
              random.pick(8, 64, 512, 6144) + "K"));
    }
    return draw.level() == 2 && random.oneIn(2)
        ? Spec.calculation(
            "inverted-size",
            new Inverted(
                random.pick(4, 8, 16) + "K",
                random.pick(40, 48, 64),
                random.pick(1, 2, 4, 8) + "G",
                random.pick(8, 16)))
        : Spec.calculation(
            "table-size",
            new Linear(
                random.pick(1, 2, 4, 8, 16) + "K",
                draw.level() == 1 ? random.pick(20, 24, 28, 32) : random.pick(36, 40, 48),
                random.pick(4, 8)));
  }

  static Optional<Spec> tlbReach(Draw draw) {
    record Given(String pageSize, int entries, @Nullable String workingSet) {}
    SeededRandom random = draw.random();
    return Spec.calculation(
        "tlb-reach",
        new Given(
            draw.level() == 3 ? random.pick("64K", "2M") : random.pick("2K", "4K", "8K", "16K"),
            random.pick(16, 32, 48, 64, 128, 512),
            draw.level() == 1 ? null : random.between(3, 12) * draw.by(1, 1, 100) + "M"));
  }

  static Optional<Spec> minimumFrames(Draw draw) {
    record Given(int operands, int indirect, boolean straddles) {}
    return Spec.calculation(
        "minimum-frames",
        new Given(
            draw.random().between(1, 3),
            draw.level() == 1 ? 0 : draw.random().between(1, 3),
            draw.level() == 3 || (draw.level() == 1 && draw.random().oneIn(2))));
  }

  static Optional<Spec> arrayOrder(Draw draw) {
    record Given(int side, int perPage, int frames) {}
    int side = draw.random().pick(32, 50, 64, 100, 128);
    return Spec.calculation(
        "array-order",
        new Given(side, draw.by(side, side * 2, side / 2), draw.random().between(2, 5)));
  }

  /** The second-edition generator of questions on the minimum number of frames. */
  static Optional<Spec> largeOperands(Draw draw) {
    SeededRandom random = draw.random();
    int offsetBits = random.between(7, 10);
    return SizeGenerators.askMinimumFrames(
        draw,
        new SolvedQuestions(draw, "sizes")
            .with("pageSize", Numbers.bytes(1L << offsetBits))
            .with("instructionPages", random.between(1, 2))
            .with("operands", random.between(2, 5))
            .with("indirect", random.between(1, 5))
            .with(
                "operandBytes",
                random.between(2, draw.by(4, 10, 14)) << (draw.level() == 1 ? 0 : offsetBits - 1))
            .with("frames", random.between(12, 99) * 10));
  }
}
