package pagewalk.kinds.translate.reader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import pagewalk.input.json.Errors;
import pagewalk.input.json.Node;
import pagewalk.kinds.common.Protection;
import pagewalk.kinds.translate.Machine;
import pagewalk.kinds.translate.segment.SegmentMachine;
import pagewalk.machine.mmu.Geometry;
import pagewalk.machine.mmu.Segment;
import pagewalk.text.Text;

/** Reads a machine with segments, paged or not, and checks it against itself. */
public final class SegmentReader {
  private static final int MOST_SEGMENT_BITS = 16;

  private SegmentReader() {}

  public static Machine read(Node machine, boolean paged, NumberReader numbers, Errors errors) {
    machine.allowFields(
        paged ? TranslateFields.PAGED_SEGMENT_MACHINE : TranslateFields.SEGMENT_MACHINE);
    Node table = machine.field("table");
    table.allowFields(TranslateFields.SEGMENT_TABLE);
    Optional<Node> top = table.optional("segmentBits").or(() -> machine.optional("segmentBits"));
    int addressBits =
        (top.isPresent() || paged
                ? Optional.of(machine.field("addressBits"))
                : machine.optional("addressBits"))
            .map(node -> node.integer(2, Long.SIZE))
            .orElse(Long.SIZE);
    OptionalInt segmentBits =
        top.stream()
            .mapToInt(node -> node.integer(0, Math.min(MOST_SEGMENT_BITS, addressBits - 1)))
            .findFirst();
    int offsetBits = addressBits - segmentBits.orElse(0);
    Optional<Geometry> geometry =
        paged
            ? Optional.of(PageListReader.geometry(offsetBits, machine.field("pageSize")))
            : Optional.empty();
    Optional<PageListReader> pages =
        geometry.map(known -> new PageListReader(machine, known, numbers, errors));
    Map<Integer, List<Segment>> segments = new HashMap<>();
    boolean whole =
        errors.checkEach(
            table.field("segments").items(),
            node -> {
              Segment segment =
                  pages
                      .map(list -> paged(node, list, numbers))
                      .orElseGet(() -> plain(node, numbers));
              if (segment.growsDown() && (segmentBits.isEmpty() || offsetBits == Long.SIZE)) {
                throw node.field("grows")
                    .error(
                        "offsets count back from the largest, so give 'addressBits' and"
                            + " 'segmentBits'");
              }
              if (offsetBits < Long.SIZE
                  && Long.compareUnsigned(segment.limit(), 1L << offsetBits) > 0) {
                throw node.field("limit")
                    .error(
                        "an offset of "
                            + offsetBits
                            + " bits reaches only "
                            + Long.toUnsignedString(1L << offsetBits)
                            + " bytes");
              }
              List<Segment> own =
                  segments.computeIfAbsent(PageListReader.pid(node), pid -> new ArrayList<>());
              own.add(segment);
              if (segmentBits.isPresent() && own.size() > 1 << segmentBits.getAsInt()) {
                throw node.error(
                    "'segmentBits' can name only "
                        + Text.count(1L << segmentBits.getAsInt(), "segment"));
              }
            });
    if (!whole) {
      errors.raise();
    }
    if (segments.isEmpty()) {
      throw table.field("segments").error("there are no segments");
    }
    return new SegmentMachine(segments, addressBits, segmentBits, geometry);
  }

  private static Segment plain(Node node, NumberReader numbers) {
    node.allowFields(TranslateFields.SEGMENT);
    boolean down =
        node.optional("grows")
            .map(grows -> grows.oneOf(List.of("up", "down")).equals("down"))
            .orElse(false);
    long base = numbers.read(node.field("base"));
    long limit = numbers.read(node.field("limit"));
    if (down
        ? Long.compareUnsigned(limit, base) > 0
        : limit != 0 && Long.compareUnsigned(base + limit - 1, base) < 0) {
      throw node.field("limit")
          .error(
              "the segment would run "
                  + (down ? "below address 0" : "past the last 64-bit address"));
    }
    return new Segment(base, limit, Protection.read(node, "rw-"), down, Optional.empty());
  }

  private static Segment paged(Node node, PageListReader list, NumberReader numbers) {
    node.allowFields(TranslateFields.PAGED_SEGMENT);
    for (Node page : node.field("pages").items()) {
      page.allowFields(TranslateFields.SEGMENT_ENTRY);
    }
    String protection = Protection.read(node, "rw-");
    var table = list.read(node.field("pages"), protection);
    return new Segment(
        0,
        node.optional("limit").map(numbers::read).orElseGet(() -> list.extent(node.field("pages"))),
        protection,
        false,
        Optional.of(table));
  }
}
