package pagewalk.generate;

import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Drafts of sums, with figures that can be worked by hand. */
final class SumDrafts {
  private SumDrafts() {}

  private static Optional<String> sum(String name, String given, Object... values) {
    return Draw.json("'kind':'question','sum':'" + name + "','given':{" + given + "}", values);
  }

  static Optional<String> accessTime(Draw draw) {
    Dice dice = draw.dice();
    return sum(
        "access-time",
        "'tlb':$,'memory':$,'hit':'$%','levels':$,'convention':'$'$",
        dice.pick(5, 10, 20),
        dice.pick(50, 60, 80, 100, 120, 200),
        dice.pick(60, 70, 75, 80, 90, 95),
        draw.level() == 1 ? 1 : dice.between(2, 4),
        draw.conventions().get("tlbTime"),
        draw.level() == 3
            ? Draw.fill(
                ",'service':'$ms','rate':'1/$'",
                dice.pick(4, 5, 8, 10),
                dice.pick(50_000, 100_000, 200_000))
            : "");
  }

  static Optional<String> faultRate(Draw draw) {
    Dice dice = draw.dice();
    int memory = dice.pick(50, 80, 100, 150, 200);
    if (draw.level() == 1) {
      return sum(
          "fault-time",
          "'memory':$,'service':'$ms','rate':'1/$'",
          memory,
          dice.between(2, 10),
          dice.pick(1000, 2000, 10_000, 20_000));
    }
    return sum(
        "fault-rate",
        "'memory':$,'target':$,$",
        memory,
        memory * dice.pick(11, 12, 15, 20) / 10,
        draw.level() == 2
            ? "'service':'" + dice.between(2, 10) + "ms'"
            : Draw.fill(
                "'clean':'$ms','dirty':'$ms','dirtyShare':'$%'",
                dice.between(4, 8), dice.between(12, 20), dice.pick(20, 30, 40, 60, 70)));
  }

  static Optional<String> addressSplit(Draw draw) {
    Dice dice = draw.dice();
    int pageSize = 1 << dice.between(draw.by(8, 9, 11), draw.by(10, 12, 13));
    return sum(
        "address-split",
        "'pageSize':$,'addressBits':$,'addresses':[$]",
        pageSize,
        dice.pick(20, 24, 32),
        dice.between(2, draw.by(9, 30, 99)) * pageSize + dice.between(1, pageSize - 1));
  }

  static Optional<String> tableSize(Draw draw) {
    Dice dice = draw.dice();
    if (draw.level() == 3) {
      return sum(
          "tree-size",
          "'pageSize':'4K','levels':[10,10],'entryBytes':4,'low':'$M','high':'$K'",
          dice.between(5, 40),
          dice.pick(8, 64, 512, 6144));
    }
    return draw.level() == 2 && dice.oneIn(2)
        ? sum(
            "inverted-size",
            "'pageSize':'$K','addressBits':$,'memory':'$G','entryBytes':$",
            dice.pick(4, 8, 16),
            dice.pick(40, 48, 64),
            dice.pick(1, 2, 4, 8),
            dice.pick(8, 16))
        : sum(
            "table-size",
            "'pageSize':'$K','addressBits':$,'entryBytes':$",
            dice.pick(1, 2, 4, 8, 16),
            draw.level() == 1 ? dice.pick(20, 24, 28, 32) : dice.pick(36, 40, 48),
            dice.pick(4, 8));
  }

  static Optional<String> tlbReach(Draw draw) {
    Dice dice = draw.dice();
    return sum(
        "tlb-reach",
        "'pageSize':'$','entries':$$",
        draw.level() == 3 ? dice.pick("64K", "2M") : dice.pick("2K", "4K", "8K", "16K"),
        dice.pick(16, 32, 48, 64, 128, 512),
        draw.level() == 1
            ? ""
            : ",'workingSet':'" + dice.between(3, 12) * draw.by(1, 1, 100) + "M'");
  }

  static Optional<String> minimumFrames(Draw draw) {
    return sum(
        "minimum-frames",
        "'operands':$,'indirect':$,'straddles':$",
        draw.dice().between(1, 3),
        draw.level() == 1 ? 0 : draw.dice().between(1, 3),
        draw.level() == 3 || (draw.level() == 1 && draw.dice().oneIn(2)));
  }

  static Optional<String> arrayOrder(Draw draw) {
    int side = draw.dice().pick(32, 50, 64, 100, 128);
    return sum(
        "array-order",
        "'side':$,'perPage':$,'frames':$",
        side,
        draw.level() == 1 ? side : draw.level() == 2 ? side * 2 : side / 2,
        draw.dice().between(2, 5));
  }

  static Optional<String> prepaging(Draw draw) {
    return sum(
        "prepaging",
        "'service':'$ms','extra':'$us','pages':$",
        draw.dice().pick(4, 5, 8, 10),
        draw.dice().between(1, draw.by(4, 8, 16)) * draw.by(200, 100, 50),
        draw.dice().between(3, 8));
  }

  static Optional<String> shares(Draw draw) {
    return sum(
        "shares",
        "'frames':$,'sizes':$",
        draw.dice().between(4, 12) * draw.by(10, 10, 8),
        draw.dice().distinct(draw.by(2, 3, 4), 15).stream()
            .map(size -> (size + 1) * draw.by(10, 10, 9))
            .toList());
  }

  static Optional<String> load(Draw draw) {
    List<Integer> sets =
        draw.dice().distinct(draw.by(4, 5, 7), 30).stream().map(size -> size + 6).toList();
    int all = sets.stream().mapToInt(Integer::intValue).sum();
    return sum(
        "load",
        "'frames':$,'workingSets':$",
        Math.max(Collections.max(sets), all * draw.dice().between(4, 8) / 10),
        sets);
  }
}
