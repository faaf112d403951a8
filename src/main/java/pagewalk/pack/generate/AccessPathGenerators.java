package pagewalk.pack.generate;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagewalk.input.json.Json;
import pagewalk.machine.mmu.PhysicalCache;
import pagewalk.text.Numbers;

/** Generates questions that take an access through a fault, on into a cache, or backwards. */
final class AccessPathGenerators {
  private AccessPathGenerators() {}

  /** A hit comes before the faults, so that the policy matters. */
  static Optional<Spec> servedFaults(Draw draw) {
    record Row(
        int page,
        @Nullable Integer frame,
        @Nullable Boolean present,
        @Nullable Boolean referenced,
        @Nullable Boolean modified) {}
    record Service(String policy, List<Integer> free, List<Integer> order) {}
    record Times(String memory, String fault, String writeBack) {}
    record Machine(
        int addressBits, int pageSize, JsonObject table, Service onFault, @Nullable Times times) {}
    SeededRandom random = draw.random();
    List<Integer> pages = random.distinct(6, 8);
    List<Integer> frames = random.distinct(4, 40).stream().map(frame -> frame + 8).toList();
    String policy =
        draw.level() == 1 ? random.pick("lru", "fifo") : random.pick("lru", "fifo", "clock");
    List<Row> rows =
        IntStream.range(0, pages.size())
            .mapToObj(
                at ->
                    at < 3
                        ? new Row(
                            pages.get(at),
                            frames.get(at),
                            null,
                            !policy.equals("clock") || random.oneIn(2),
                            random.oneIn(2))
                        : new Row(pages.get(at), null, false, null, null))
            .sorted(Comparator.comparingInt(Row::page))
            .toList();
    boolean timed = draw.level() == 3;
    List<Integer> used =
        timed ? List.of(0, 3, 4) : List.of(random.between(0, 1), 3, 4, random.pick(0, 1, 5));
    List<String> accesses =
        used.stream().map(at -> draw.access(random.pick("r", "r", "w"), pages.get(at), 8)).toList();
    Times times =
        timed
            ? new Times(
                random.pick(50, 100, 200) + " ns",
                random.between(2, 8) + " ms",
                random.between(2, 8) + " ms")
            : null;
    Machine machine =
        new Machine(
            11,
            256,
            Json.field("pages", rows),
            new Service(
                policy,
                timed || random.oneIn(3) ? List.of() : frames.subList(3, 4),
                pages.subList(0, 3)),
            times);
    return Optional.of(
        new Spec.Translate(
            machine,
            accesses,
            timed
                ? List.of("time")
                : draw.level() == 1 ? List.of("evict", "write-back") : List.of("final")));
  }

  static Optional<Spec> tlbAndCache(Draw draw) {
    record Line(int set, long tag, boolean valid, String bytes) {}
    record Cache(int sets, int ways, int blockBytes, List<Line> holds) {}
    record Held(int page) {}
    SeededRandom random = draw.random();
    int offsetBits = draw.offsetBits(draw.by(8, 6, 5));
    int ways = draw.by(1, 1, 2);
    int sets = 8 / ways;
    List<Integer> frames = random.distinct(4, 30).stream().map(frame -> frame + 4).toList();
    List<Integer> used = random.distinct(3, 4);
    List<Long> addresses =
        used.stream().limit(2).map(page -> draw.address(page, offsetBits)).toList();
    PhysicalCache shape =
        new PhysicalCache(Integer.numberOfTrailingZeros(sets), ways, 2, List.of());
    List<Long> physical =
        addresses.stream()
            .map(
                address ->
                    ((long) frames.get((int) (address >> offsetBits)) << offsetBits)
                        + address % (1 << offsetBits))
            .toList();
    if (shape.set(physical.get(0)) == shape.set(physical.get(1))) {
      return Optional.empty();
    }
    List<Line> lines = new ArrayList<>();
    for (int set = 0; set < sets; set++) {
      int own = physical.stream().map(shape::set).toList().indexOf(set);
      int place = random.between(0, ways - 1);
      for (int way = 0; way < ways; way++) {
        // Odd and even tags keep two lines of a set apart.
        long decoy = shape.tag((long) random.between(4, 33) << offsetBits) * ways + way;
        boolean matches = own >= 0 && way == place && (own == 0 || !random.oneIn(3));
        long tag =
            matches
                ? shape.tag(physical.get(own))
                : own >= 0 ? shape.tag(physical.get(own)) + way + 1 : decoy;
        String bytes =
            random.distinct(4, 255).stream()
                .map(value -> HexFormat.of().toHexDigits((byte) (value + 1)))
                .collect(Collectors.joining(" "));
        lines.add(new Line(set, tag, own == 0 || !random.oneIn(3), bytes));
      }
    }
    List<MachineSpec.Page> pages =
        IntStream.range(0, 4)
            .mapToObj(page -> MachineSpec.Page.of(page, frames.get(page)))
            .toList();
    JsonObject machine =
        Json.object(
            MachineSpec.paged(draw.pageBits(2), offsetBits, new MachineSpec.Linear(pages)),
            Json.field(
                "tlb",
                Json.object(
                    MachineSpec.Tlb.of(2),
                    Json.field(
                        "holds",
                        Stream.of(used.get(random.between(0, 1)), used.get(2))
                            .map(Held::new)
                            .toList()))),
            Json.field("cache", new Cache(sets, ways, 4, lines)),
            Json.field("independent", true));
    return Optional.of(
        new Spec.Translate(
            machine,
            random.shuffled(addresses.stream().map(Numbers::hex).toList()),
            draw.level() == 3
                ? List.of("cache", "byte")
                : List.of("tlb", "cache-fields", "cache", "byte")));
  }

  /** Two pages share a frame, and one on disk still names the frame that another now has. */
  static Optional<Spec> reverse(Draw draw) {
    SeededRandom random = draw.random();
    int offsetBits = draw.offsetBits(draw.by(8, 8, random.pick(6, 7, 10)));
    List<Integer> levels =
        draw.machine()
            .map(real -> real.levels().bits())
            .orElse(draw.level() == 1 ? List.of(3) : Collections.nCopies(2, draw.by(0, 4, 3)));
    int indexBits = levels.get(0);
    int pageBits = indexBits * levels.size();
    List<Integer> picks = random.distinct(5, 1 << indexBits);
    List<Integer> numbers =
        levels.size() == 1
            ? picks
            : IntStream.range(0, 4)
                .mapToObj(at -> picks.get(at % 2) << indexBits | picks.get(at + 1))
                .toList();
    List<Integer> frames = random.distinct(2, 24).stream().map(frame -> frame + 1).toList();
    List<JsonObject> pages =
        IntStream.range(0, 4)
            .mapToObj(
                at ->
                    Json.object(
                        MachineSpec.Page.of(numbers.get(at), frames.get(at / 2))
                            .withPresent(at < 3),
                        Json.field("shared", true)))
            .toList();
    record Table(String type, @Nullable List<Integer> levels, List<JsonObject> pages) {}
    record Machine(int addressBits, int pageSize, Table table) {}
    List<String> accesses =
        new ArrayList<>(
            frames.stream().map(frame -> draw.access("physical", frame, offsetBits)).toList());
    if (draw.level() > 1) {
      // A real machine's top index stays in the lower half, where no sign is extended.
      int most = (1 << (draw.machine().isPresent() ? indexBits - 1 : indexBits)) - 1;
      accesses.add(
          "indexes "
              + levels.stream()
                  .map(any -> String.valueOf(random.between(1, most)))
                  .collect(Collectors.joining(" "))
              + " + "
              + Numbers.hex(draw.address(0, offsetBits)));
    }
    Table table =
        levels.size() == 1
            ? new Table("linear", null, pages)
            : new Table("multilevel", levels, pages);
    return Optional.of(
        new Spec.Translate(
            new Machine(pageBits + offsetBits, 1 << offsetBits, table),
            random.shuffled(accesses),
            List.of()));
  }
}
