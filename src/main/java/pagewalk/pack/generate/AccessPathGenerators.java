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
import org.jspecify.annotations.Nullable;
import pagewalk.input.json.Json;
import pagewalk.machine.mmu.PhysicalCache;
import pagewalk.pack.generate.MachineSpec.Page;
import pagewalk.text.Numbers;

/** Generates questions on servicing a fault, cache lookup and reverse translation. */
final class AccessPathGenerators {
  private AccessPathGenerators() {}

  /** Generates a question on servicing faults. A hit comes first, so that the policy matters. */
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
    List<Integer> frames = draw.numbers(4, 8, 40);
    String policy =
        draw.level() == 1 ? random.pick("lru", "fifo") : random.pick("lru", "fifo", "clock");
    List<Row> rows = new ArrayList<>();
    for (int at = 0; at < 3; at++) {
      boolean referenced = !policy.equals("clock") || random.oneIn(2);
      rows.add(new Row(pages.get(at), frames.get(at), null, referenced, random.oneIn(2)));
      rows.add(new Row(pages.get(at + 3), null, false, null, null));
    }
    rows.sort(Comparator.comparingInt(Row::page));
    boolean timed = draw.level() == 3;
    List<Integer> used =
        timed ? List.of(0, 3, 4) : List.of(random.between(0, 1), 3, 4, random.pick(0, 1, 5));
    List<String> accesses =
        used.stream().map(at -> draw.access(random.pick("r", "r", "w"), pages.get(at), 8)).toList();
    Times times = null;
    if (timed) {
      String memory = random.pick(50, 100, 200) + " ns";
      times = new Times(memory, random.between(2, 8) + " ms", random.between(2, 8) + " ms");
    }
    List<Integer> free = timed || random.oneIn(3) ? List.of() : frames.subList(3, 4);
    Service service = new Service(policy, free, pages.subList(0, 3));
    Machine machine = new Machine(11, 256, Json.field("pages", rows), service, times);
    List<String> ask = draw.level() == 1 ? List.of("evict", "write-back") : List.of("final");
    return Spec.translate(machine, accesses, timed ? List.of("time") : ask);
  }

  static Optional<Spec> tlbAndCache(Draw draw) {
    record Line(int set, long tag, boolean valid, String bytes) {}
    record Cache(int sets, int ways, int blockBytes, List<Line> holds) {}
    record Held(int page) {}
    SeededRandom random = draw.random();
    int offsetBits = draw.offsetBits(draw.by(8, 6, 5));
    int ways = draw.by(1, 1, 2);
    int sets = 8 / ways;
    List<Integer> frames = draw.numbers(4, 4, 30);
    List<Integer> used = random.distinct(3, 4);
    List<Long> addresses =
        used.stream().limit(2).map(page -> draw.address(page, offsetBits)).toList();
    PhysicalCache shape =
        new PhysicalCache(Integer.numberOfTrailingZeros(sets), ways, 2, List.of());
    List<Long> physical =
        addresses.stream()
            .map(
                at -> (frames.get((int) (at >> offsetBits)) << offsetBits) + at % (1 << offsetBits))
            .toList();
    if (shape.set(physical.get(0)) == shape.set(physical.get(1))) {
      return Optional.empty();
    }
    List<Line> lines = new ArrayList<>();
    for (int set = 0; set < sets; set++) {
      int own = physical.stream().map(shape::set).toList().indexOf(set);
      int place = random.between(0, ways - 1);
      for (int way = 0; way < ways; way++) {
        // Use odd and even tags, so that the two lines of a set have different tags.
        long decoy = shape.tag((long) random.between(4, 33) << offsetBits) * ways + way;
        boolean matches = own >= 0 && way == place && (own == 0 || !random.oneIn(3));
        long tag = own < 0 ? decoy : shape.tag(physical.get(own)) + (matches ? 0 : way + 1);
        String bytes =
            random.distinct(4, 255).stream()
                .map(value -> HexFormat.of().toHexDigits((byte) (value + 1)))
                .collect(Collectors.joining(" "));
        lines.add(new Line(set, tag, own == 0 || !random.oneIn(3), bytes));
      }
    }
    record Extras(JsonObject tlb, Cache cache, boolean independent) {}
    List<Page> pages = IntStream.range(0, 4).mapToObj(at -> Page.of(at, frames.get(at))).toList();
    List<Held> held = List.of(new Held(used.get(random.between(0, 1))), new Held(used.get(2)));
    JsonObject tlb = Json.object(MachineSpec.Tlb.of(2), Json.field("holds", held));
    JsonObject machine =
        Json.object(
            MachineSpec.linear(draw.pageBits(2), offsetBits, pages),
            new Extras(tlb, new Cache(sets, ways, 4, lines), true));
    List<String> ask = List.of("tlb", "cache-fields", "cache", "byte").subList(draw.by(0, 0, 2), 4);
    return Spec.translate(
        machine, random.shuffled(addresses.stream().map(Numbers::hex).toList()), ask);
  }

  /** Reverse translation: two pages share a frame, and a page on disk has a stale frame number. */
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
    List<Integer> frames = draw.numbers(2, 1, 24);
    List<JsonObject> pages = new ArrayList<>();
    for (int at = 0; at < 4; at++) {
      int number =
          levels.size() == 1 ? picks.get(at) : picks.get(at % 2) << indexBits | picks.get(at + 1);
      Page page = Page.of(number, frames.get(at / 2)).withPresent(at < 3);
      pages.add(Json.object(page, Json.field("shared", true)));
    }
    record Table(String type, @Nullable List<Integer> levels, List<JsonObject> pages) {}
    record Machine(int addressBits, int pageSize, Table table) {}
    List<String> accesses = new ArrayList<>();
    frames.forEach(frame -> accesses.add(draw.access("physical", frame, offsetBits)));
    if (draw.level() > 1) {
      // On a real machine, keep the top index in the lower half, to avoid sign extension.
      int most = (1 << (draw.machine().isPresent() ? indexBits - 1 : indexBits)) - 1;
      StringBuilder indexes = new StringBuilder("indexes");
      levels.forEach(any -> indexes.append(' ').append(random.between(1, most)));
      accesses.add(indexes + " + " + Numbers.hex(draw.address(0, offsetBits)));
    }
    boolean flat = levels.size() == 1;
    Table table = new Table(flat ? "linear" : "multilevel", flat ? null : levels, pages);
    Machine machine = new Machine(pageBits + offsetBits, 1 << offsetBits, table);
    return Spec.translate(machine, random.shuffled(accesses), List.of());
  }
}
