package pagewalk.kinds.translate.reader;

import static pagewalk.input.json.Field.optional;
import static pagewalk.input.json.Field.required;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pagewalk.input.json.Errors;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.input.json.ObjectShape;
import pagewalk.input.json.Shape;
import pagewalk.machine.mmu.PhysicalCache;
import pagewalk.puzzle.Limits;
import pagewalk.text.Text;

/** Reads a {@code cache} and the lines that it starts with. */
final class CacheReader {
  private static final int MOST_SETS = 1 << 16;
  private static final int LARGEST_BLOCK = 4096;
  private static final Shape<?> FIGURE = Shape.text(NumberReader::checked, List.of("3", "0D"));
  private static final List<Field<?>> LINE =
      List.of(
          optional("set", FIGURE, "The set that it is in. Not needed if there is only one."),
          required("tag", FIGURE, "The physical address without its set and block offset."),
          optional("valid", Shape.flag(), "If false, the line never hits, and is free."),
          optional("bytes", Shape.like("36 72 F0 1D"), "The block, in hex from offset 0."));
  private static final List<Field<?>> SIZES =
      List.of(
          required("sets", Shape.whole(1, MOST_SETS), "How many sets it has: a power of two."),
          optional("ways", Shape.whole(1, Limits.FRAMES), "The lines in a set: 1 by default."),
          required(
              "blockBytes", Shape.whole(2, LARGEST_BLOCK), "The size of a block: a power of two."),
          optional(
              "holds",
              ObjectShape.of(LINE).list(),
              "The lines at the start, least recently used first."));

  static final Field<?> CACHE =
      optional("cache", ObjectShape.of(SIZES), "A cache that each physical address goes on to.");

  private CacheReader() {}

  private static int exponent(Node size, int least, int most) {
    int value = size.integer(least, most);
    if (Integer.bitCount(value) != 1) {
      throw size.error("must be a power of two");
    }
    return Integer.numberOfTrailingZeros(value);
  }

  static PhysicalCache read(Node cache, NumberReader numbers) {
    cache.allowFields(SIZES);
    PhysicalCache empty =
        new PhysicalCache(
            exponent(cache.field("sets"), 1, MOST_SETS),
            cache.optional("ways").map(ways -> ways.integer(1, Limits.FRAMES)).orElse(1),
            exponent(cache.field("blockBytes"), 2, LARGEST_BLOCK),
            List.of());
    Map<Integer, Integer> waysTaken = new HashMap<>();
    Set<List<Long>> held = new HashSet<>();
    List<PhysicalCache.Line> lines =
        Errors.each(
            cache.items("holds"),
            line -> {
              line.allowFields(LINE);
              long set =
                  empty.sets() == 1 && line.optional("set").isEmpty()
                      ? 0
                      : numbers.number(line.field("set"));
              if (Long.compareUnsigned(set, empty.sets()) >= 0) {
                throw line.field("set")
                    .error("the last set of this cache is " + numbers.show(empty.sets() - 1));
              }
              int way = waysTaken.merge((int) set, 1, Integer::sum) - 1;
              long tag = numbers.number(line.field("tag"));
              boolean valid = line.flag("valid", true);
              if (way >= empty.ways() || (valid && !held.add(List.of(set, tag)))) {
                throw line.field("tag")
                    .error(
                        way >= empty.ways()
                            ? "there is no room left for it in set " + numbers.show(set)
                            : "this block is listed twice");
              }
              return new PhysicalCache.Line(
                  (int) set, way, tag, valid, bytes(line, empty.blockBytes()));
            });
    return new PhysicalCache(empty.setBits(), empty.ways(), empty.offsetBits(), lines);
  }

  /** Books print dashes for the block of a line that is not valid. */
  private static Map<Integer, Integer> bytes(Node line, int blockBytes) {
    Optional<Node> listed =
        line.optional("bytes").filter(bytes -> !bytes.text().matches("[\\p{Pd} ]*"));
    List<Integer> values = listed.map(NumberReader::bytes).orElse(List.of());
    if (listed.isPresent() && values.size() != blockBytes) {
      throw listed
          .get()
          .error("has " + Text.count(values.size(), "byte") + ", but a block has " + blockBytes);
    }
    return IntStream.range(0, values.size())
        .boxed()
        .collect(Collectors.toUnmodifiableMap(at -> at, values::get));
  }
}
