package pagewalk.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.text.Numbers;

/**
 * Drafts about translation. At least half of each one's accesses go ahead: see {@link Generator}.
 */
final class MachineDrafts {
  private MachineDrafts() {}

  private static int offsetBits(Draw draw) {
    return draw.level() == 1
        ? 8
        : draw.level() == 2 ? draw.dice().pick(8, 12) : draw.dice().pick(6, 7, 9, 10);
  }

  private static String access(Draw draw, String operation, long page, int offsetBits) {
    return "'"
        + operation
        + " "
        + Numbers.hex((page << offsetBits) + draw.dice().between(1, (1 << offsetBits) - 1))
        + "'";
  }

  private static Optional<String> puzzle(
      Draw draw,
      int pageBits,
      int offsetBits,
      String hardware,
      List<String> accesses,
      String steps) {
    return Draw.json(
        "'kind':'translate','machine':{'addressBits':$,'pageSize':$,$},'accesses':$,'ask':[$]",
        pageBits + offsetBits,
        1 << offsetBits,
        hardware,
        accesses,
        draw.level() == 3 && !steps.contains("tlb") && pageBits < 20 ? "" : steps);
  }

  /** {@code flaws} are fields to give the first few pages, such as "'present':false". */
  static Optional<String> linear(Draw draw, String... flaws) {
    int offsetBits = offsetBits(draw);
    List<Integer> order = draw.dice().distinct(8, 8);
    List<Integer> frames = draw.dice().distinct(8, 24);
    List<String> pages = new ArrayList<>();
    List<String> accesses = new ArrayList<>();
    for (int i = 0; i < 7; i++) {
      pages.add(
          Draw.fill(
              "{'page':$,'frame':$$}",
              order.get(i),
              frames.get(i) + 1,
              i < flaws.length ? "," + flaws[i] : ""));
      if (i < flaws.length + 2) {
        accesses.add(
            access(
                draw,
                i < flaws.length && flaws[i].contains("prot") ? "w" : draw.dice().pick("r", "w"),
                order.get(i),
                offsetBits));
      }
    }
    return puzzle(
        draw,
        3,
        offsetBits,
        "'table':{'pages':" + pages + "}",
        draw.dice().shuffled(accesses),
        "'page'");
  }

  static Optional<String> tree(Draw draw, boolean x86) {
    List<Integer> levels = x86 ? List.of(9, 9, 9, 9) : Collections.nCopies(2, draw.by(4, 3, 5));
    int bits = levels.get(0);
    List<Integer> picks = draw.dice().distinct(3, 1 << bits);
    long top =
        x86
            ? ((long) draw.dice().between(0, draw.by(1, 15, 255)) << bits
                    | draw.dice().between(0, 511))
                << (2 * bits)
            : 0;
    // The first two are each other's indexes swapped, so that a swap reaches a real page.
    List<Long> mapped =
        List.of(
            top | picks.get(0) << bits | picks.get(1),
            top | picks.get(1) << bits | picks.get(0),
            top | picks.get(0) << bits | picks.get(2));
    List<Integer> frames = draw.dice().distinct(3, 60);
    List<String> pages =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    Draw.fill(
                        "{'page':$,'frame':$,'present':$}",
                        mapped.get(i),
                        frames.get(i) + 1,
                        i < 2))
            .toList();
    int offsetBits = x86 ? 12 : offsetBits(draw);
    long third =
        draw.dice().oneIn(2)
            ? mapped.get(2)
            : top | picks.get(draw.dice().between(1, 2)) << bits | picks.get(2);
    List<String> accesses =
        Stream.of(mapped.get(0), third, mapped.get(1))
            .limit(x86 ? 2 : 3)
            .map(page -> access(draw, "r", page, offsetBits))
            .toList();
    return puzzle(
        draw,
        bits * levels.size(),
        offsetBits,
        "'table':{'type':'multilevel','levels':" + levels + ",'pages':" + pages + "}",
        draw.dice().shuffled(accesses),
        "'index'");
  }

  /** {@code shape} is the TLB's fields, and {@code more} any more of the machine's. */
  static Optional<String> tlb(Draw draw, String shape, String more, boolean switches) {
    int count = switches || !more.isEmpty() ? 4 : 8;
    List<Integer> frames = draw.dice().distinct(8, 24);
    List<String> pages =
        IntStream.range(0, switches ? 8 : count)
            .mapToObj(
                i ->
                    Draw.fill(
                        "{'pid':$,'page':$,'frame':$,'prot':'rwx'}",
                        1 + i / count,
                        i % count,
                        frames.get(i) + 1))
            .toList();
    List<Integer> busy = draw.dice().distinct(switches || !more.isEmpty() ? 2 : 3, count);
    List<String> accesses = new ArrayList<>();
    int length = draw.by(5, 5, 6);
    for (int i = 0; i < length; i++) {
      if (switches && (i == 2 || i == length - 1)) {
        accesses.add("'switch " + (i == 2 ? 2 : 1) + "'");
      }
      accesses.add(
          access(
              draw,
              more.isEmpty() ? draw.dice().pick("r", "w") : draw.dice().pick("r", "x"),
              busy.get(draw.dice().between(0, busy.size() - 1)),
              8));
    }
    return puzzle(
        draw,
        count == 4 ? 2 : 3,
        8,
        "'table':{'pages':" + pages + "},'tlb':{" + shape + "}" + more,
        accesses,
        "'tlb','victim','copy'" + (draw.level() == 1 ? ",'set','switch'" : ""));
  }

  static Optional<String> inverted(Draw draw, boolean hashed, boolean cached) {
    List<Integer> frames = draw.dice().distinct(6, 8);
    List<Integer> numbers = draw.dice().distinct(3, 12);
    // Another process has the first page too, and the fourth row falls in its bucket.
    List<List<Integer>> rows =
        List.of(
            List.of(hashed ? 5 : 2, numbers.get(0)),
            List.of(1, numbers.get(0) % 4 + 12),
            List.of(1, numbers.get(0)),
            List.of(1, numbers.get(1)),
            List.of(2, numbers.get(2)));
    List<String> pages =
        IntStream.range(0, rows.size())
            .mapToObj(
                i ->
                    Draw.fill(
                        "{'pid':$,'page':$,'frame':$}",
                        rows.get(i).get(0),
                        rows.get(i).get(1),
                        frames.get(i)))
            .toList();
    int offsetBits = offsetBits(draw);
    List<String> accesses =
        Stream.of(0, cached ? 0 : 1, cached ? 1 : 2)
            .map(i -> access(draw, "r", numbers.get(i), offsetBits))
            .toList();
    return puzzle(
        draw,
        4,
        offsetBits,
        Draw.fill(
            "'table':{'type':'inverted','frames':8,$'pages':$}$",
            hashed ? "'search':'hash','buckets':4," : "",
            pages,
            cached ? ",'tlb':{'entries':2}" : ""),
        draw.dice().shuffled(accesses),
        cached ? "'tlb','reads'" : "'hash','probe'");
  }

  static Optional<String> segments(Draw draw) {
    List<Integer> places = draw.dice().distinct(4, 8);
    List<Integer> limits =
        IntStream.range(0, 4).mapToObj(i -> draw.dice().between(10, 90) * 10).toList();
    List<String> segments =
        IntStream.range(0, 4)
            .mapToObj(
                i ->
                    Draw.fill(
                        "{'base':$,'limit':$$}",
                        1000 + places.get(i) * 2000 + draw.dice().between(0, 9) * 10,
                        limits.get(i),
                        i == 3 && draw.level() == 3 ? ",'grows':'down'" : ""))
            .toList();
    List<String> accesses = new ArrayList<>();
    for (int segment = 0; segment < 4; segment++) {
      int offset = segment == 1 ? limits.get(1) : draw.dice().between(1, limits.get(segment) - 1);
      accesses.add(
          draw.level() == 1
              ? "'" + segment + ":" + offset + "'"
              : "'"
                  + (segment * 1024 + (segment == 3 && draw.level() == 3 ? 1024 - offset : offset))
                  + "'");
    }
    return Draw.json(
        "'kind':'translate','machine':{'addressBits':12,'table':{'type':'segments','segmentBits':2,'segments':$}},'accesses':$,'ask':[]",
        segments,
        draw.dice().shuffled(accesses));
  }

  static Optional<String> pagedSegments(Draw draw) {
    int offsetBits = draw.by(8, 8, 7);
    List<Integer> frames = draw.dice().distinct(6, 24);
    int limit = (2 << offsetBits) + draw.dice().between(1, 3) * (1 << offsetBits) / 4;
    List<String> segments =
        IntStream.range(0, 2)
            .mapToObj(
                segment ->
                    Draw.fill(
                        "{'limit':$,'pages':$}",
                        segment == 0 ? 3 << offsetBits : limit,
                        IntStream.range(0, 3)
                            .mapToObj(
                                page ->
                                    Draw.fill(
                                        "{'page':$,'frame':$}",
                                        page,
                                        frames.get(segment * 3 + page) + 1))
                            .toList()))
            .toList();
    List<String> accesses =
        Stream.of(draw.dice().between(0, 2), 4 + draw.dice().between(0, 1), 6)
            .map(page -> access(draw, "r", page, offsetBits))
            .toList();
    return puzzle(
        draw,
        3,
        offsetBits,
        "'table':{'type':'paged-segments','segmentBits':1,'segments':" + segments + "}",
        draw.dice().shuffled(accesses),
        draw.level() == 1 ? "'segment','page'" : "");
  }
}
