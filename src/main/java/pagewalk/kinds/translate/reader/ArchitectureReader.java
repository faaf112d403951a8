package pagewalk.kinds.translate.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pagewalk.input.json.Errors;
import pagewalk.input.json.Node;
import pagewalk.machine.mmu.Architecture;
import pagewalk.machine.mmu.EntryFlag;
import pagewalk.machine.mmu.EntryFormat;
import pagewalk.machine.mmu.Geometry;
import pagewalk.machine.mmu.Levels;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** Reads an {@code architecture}: the name of a real one, or a layout of the author's own. */
public final class ArchitectureReader {
  static final List<String> NAMES = Architecture.REAL.stream().map(Architecture::id).toList();
  static final int MOST_INDEX_BITS = 52;
  private static final int MOST_LEVELS = 6;
  private static final Pattern RANGE =
      Pattern.compile("(?:bits? )?\\[?(\\d{1,2})(?: ?(?:\\p{Pd}|:|\\.\\.|to) ?(\\d{1,2}))?]?");

  private ArchitectureReader() {}

  /** The real architecture that a word names, however it is spelt. */
  public static Optional<Architecture> named(String word) {
    return Architecture.named(
        Text.fold(word)
            .replaceAll("[_ \\p{Pd}]", "-")
            .replaceFirst("^(amd64|x64)$", "x86-64")
            .replaceFirst("^(i386|ia-?32)$", "x86-32"));
  }

  static Architecture real(Node name) {
    return named(name.text()).orElseThrow(() -> name.unknown("architecture", name.text(), NAMES));
  }

  public static Architecture read(Node node) {
    if (!node.isObject()) {
      return real(node);
    }
    node.allowFields(RawFields.LAYOUT);
    Geometry geometry =
        PageListReader.geometry(
            node.field("addressBits").integer(2, Long.SIZE), node.field("pageSize"));
    int entryBytes = node.field("entryBytes").integer(1, Long.BYTES);
    List<Integer> bits =
        node.optional("levels")
            .map(
                levels ->
                    levels.items().stream()
                        .map(level -> level.integer(1, MOST_INDEX_BITS))
                        .toList())
            .orElse(List.of(geometry.pageBits()));
    Node cut = node.optional("levels").orElse(node.field("addressBits"));
    if (bits.isEmpty() || bits.size() > MOST_LEVELS || bits.get(0) > MOST_INDEX_BITS) {
      throw cut.error(
          "give the index bits of 1 to "
              + MOST_LEVELS
              + " levels, each of up to "
              + MOST_INDEX_BITS);
    }
    PagingReader.checkLevels(cut, bits, geometry)
        .ifPresent(
            error -> {
              throw error;
            });
    boolean big =
        node.optional("byteOrder")
            .filter(order -> order.oneOf(RawFields.ORDERS).equals("big"))
            .isPresent();
    boolean leaf =
        node.optional("rights")
            .filter(rights -> rights.oneOf(RawFields.RIGHTS).equals("leaf"))
            .isPresent();
    return Architecture.own(
        geometry,
        new Levels(bits, entryBytes),
        format(node, entryBytes * Byte.SIZE),
        big ? Architecture.ByteOrder.BIG_ENDIAN : Architecture.ByteOrder.LITTLE_ENDIAN,
        !leaf);
  }

  private static EntryFormat format(Node node, int width) {
    Node frame = node.field("frame");
    Matcher range = RANGE.matcher(Text.fold(frame.text()));
    if (!range.matches()) {
      throw frame.error(
          "expected a range of bits such as \"31-12\", not " + Text.quote(frame.text()));
    }
    int one = Integer.parseInt(range.group(1));
    int other = Integer.parseInt(Objects.requireNonNullElse(range.group(2), range.group(1)));
    int high = Math.max(one, other);
    int low = Math.min(one, other);
    if (high >= width) {
      throw frame.error(
          "an entry of " + Numbers.bytes(width / Byte.SIZE) + " has bits 0 to " + (width - 1));
    }
    List<EntryFormat.Bit> bits = new ArrayList<>();
    Errors errors = new Errors();
    for (EntryFlag flag : EntryFlag.values()) {
      node.optional(RawFields.name(flag))
          .ifPresent(
              place ->
                  errors.check(
                      () -> {
                        int position = place.integer(0, width - 1);
                        if (low <= position && position <= high) {
                          throw place.error("bit " + position + " is a part of the frame");
                        }
                        // One bit may allow two kinds of use, but can mean nothing else besides.
                        if (bits.stream()
                            .anyMatch(
                                bit ->
                                    bit.position() == position
                                        && !(isUse(flag) && isUse(bit.flag())))) {
                          throw place.error("another flag has bit " + position + " too");
                        }
                        bits.add(
                            new EntryFormat.Bit(
                                flag == EntryFlag.PRESENT && hasOnlyPresent(node)
                                    ? EntryFlag.VALID
                                    : flag,
                                position,
                                Text.id(flag)));
                      }));
    }
    return errors.finish(() -> new EntryFormat(high, low, List.copyOf(bits), 0));
  }

  private static boolean isUse(EntryFlag flag) {
    return flag == EntryFlag.READ || flag == EntryFlag.WRITE || flag == EntryFlag.EXECUTE;
  }

  /** A present bit with no valid bit beside it is a valid bit that means "in memory". */
  static boolean hasOnlyPresent(Node architecture) {
    return architecture.isObject()
        && architecture.optional("present").isPresent()
        && architecture.optional("valid").isEmpty();
  }
}
