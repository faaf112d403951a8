package pagewalk.save.upgrade;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pagewalk.pack.generate.Dice;
import pagewalk.pack.generate.Draw;
import pagewalk.pack.generate.SizeGenerators;
import pagewalk.pack.generate.SolvedQuestions;
import pagewalk.pack.generate.Spec;
import pagewalk.text.Numbers;

/** The first edition's draws of calculations. */
final class OldCalculationDraws {
  private OldCalculationDraws() {}

  private static Optional<Spec> sum(String name, Object given) {
    return Optional.of(new Spec.Sum(name, given));
  }

  static Optional<Spec> accessTime(Draw draw) {
    record Given(
        int tlb,
        int memory,
        String hit,
        int levels,
        String convention,
        @Nullable String service,
        @Nullable String rate) {}
    Dice dice = draw.dice();
    return sum(
        "access-time",
        new Given(
            dice.pick(5, 10, 20),
            dice.pick(50, 60, 80, 100, 120, 200),
            dice.pick(60, 70, 75, 80, 90, 95) + "%",
            draw.level() == 1 ? 1 : dice.between(2, 4),
            draw.conventions().get("tlbTime"),
            draw.level() == 3 ? dice.pick(4, 5, 8, 10) + "ms" : null,
            draw.level() == 3 ? "1/" + dice.pick(50_000, 100_000, 200_000) : null));
  }

  static Optional<Spec> faultRate(Draw draw) {
    record WithRate(int memory, String service, String rate) {}
    record WithTarget(int memory, int target, String service) {}
    record WithDirty(int memory, int target, String clean, String dirty, String dirtyShare) {}
    Dice dice = draw.dice();
    int memory = dice.pick(50, 80, 100, 150, 200);
    if (draw.level() == 1) {
      return sum(
          "fault-time",
          new WithRate(
              memory, dice.between(2, 10) + "ms", "1/" + dice.pick(1000, 2000, 10_000, 20_000)));
    }
    int target = memory * dice.pick(11, 12, 15, 20) / 10;
    return sum(
        "fault-rate",
        draw.level() == 2
            ? new WithTarget(memory, target, dice.between(2, 10) + "ms")
            : new WithDirty(
                memory,
                target,
                dice.between(4, 8) + "ms",
                dice.between(12, 20) + "ms",
                dice.pick(20, 30, 40, 60, 70) + "%"));
  }

  static Optional<Spec> addressSplit(Draw draw) {
    record Given(int pageSize, int addressBits, List<Integer> addresses) {}
    Dice dice = draw.dice();
    int pageSize = 1 << dice.between(draw.by(8, 9, 11), draw.by(10, 12, 13));
    return sum(
        "address-split",
        new Given(
            pageSize,
            dice.pick(20, 24, 32),
            List.of(
                dice.between(2, draw.by(9, 30, 99)) * pageSize + dice.between(1, pageSize - 1))));
  }

  static Optional<Spec> tableSize(Draw draw) {
    record Tree(String pageSize, List<Integer> levels, int entryBytes, String low, String high) {}
    record Inverted(String pageSize, int addressBits, String memory, int entryBytes) {}
    record Linear(String pageSize, int addressBits, int entryBytes) {}
    Dice dice = draw.dice();
    if (draw.level() == 3) {
      return sum(
          "tree-size",
          new Tree(
              "4K",
              List.of(10, 10),
              4,
              dice.between(5, 40) + "M",
              dice.pick(8, 64, 512, 6144) + "K"));
    }
    return draw.level() == 2 && dice.oneIn(2)
        ? sum(
            "inverted-size",
            new Inverted(
                dice.pick(4, 8, 16) + "K",
                dice.pick(40, 48, 64),
                dice.pick(1, 2, 4, 8) + "G",
                dice.pick(8, 16)))
        : sum(
            "table-size",
            new Linear(
                dice.pick(1, 2, 4, 8, 16) + "K",
                draw.level() == 1 ? dice.pick(20, 24, 28, 32) : dice.pick(36, 40, 48),
                dice.pick(4, 8)));
  }

  static Optional<Spec> tlbReach(Draw draw) {
    record Given(String pageSize, int entries, @Nullable String workingSet) {}
    Dice dice = draw.dice();
    return sum(
        "tlb-reach",
        new Given(
            draw.level() == 3 ? dice.pick("64K", "2M") : dice.pick("2K", "4K", "8K", "16K"),
            dice.pick(16, 32, 48, 64, 128, 512),
            draw.level() == 1 ? null : dice.between(3, 12) * draw.by(1, 1, 100) + "M"));
  }

  static Optional<Spec> minimumFrames(Draw draw) {
    record Given(int operands, int indirect, boolean straddles) {}
    return sum(
        "minimum-frames",
        new Given(
            draw.dice().between(1, 3),
            draw.level() == 1 ? 0 : draw.dice().between(1, 3),
            draw.level() == 3 || (draw.level() == 1 && draw.dice().oneIn(2))));
  }

  static Optional<Spec> arrayOrder(Draw draw) {
    record Given(int side, int perPage, int frames) {}
    int side = draw.dice().pick(32, 50, 64, 100, 128);
    return sum(
        "array-order",
        new Given(side, draw.by(side, side * 2, side / 2), draw.dice().between(2, 5)));
  }

  /** The second edition's draw on the fewest frames. */
  static Optional<Spec> largeOperands(Draw draw) {
    Dice dice = draw.dice();
    int offsetBits = dice.between(7, 10);
    return SizeGenerators.askMinimumFrames(
        draw,
        new SolvedQuestions(draw, "sizes")
            .with("pageSize", Numbers.bytes(1L << offsetBits))
            .with("instructionPages", dice.between(1, 2))
            .with("operands", dice.between(2, 5))
            .with("indirect", dice.between(1, 5))
            .with(
                "operandBytes",
                dice.between(2, draw.by(4, 10, 14)) << (draw.level() == 1 ? 0 : offsetBits - 1))
            .with("frames", dice.between(12, 99) * 10));
  }
}
