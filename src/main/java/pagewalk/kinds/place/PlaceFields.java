package pagewalk.kinds.place;

import static pagewalk.input.json.Field.optional;
import static pagewalk.input.json.Field.required;

import java.util.List;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.input.json.Shape;

/** The fields of {@code place} puzzles. */
final class PlaceFields {
  private static final Shape<?> SIZE = Shape.whole(1, 999_999_999).readBy(Node::text);

  private PlaceFields() {}

  static List<Field<?>> all() {
    return List.of(
        optional(
            "memory",
            Shape.like("OS 100", "hole 50", "A 80").list(),
            "All of memory from address 0. Give this or 'holes'."),
        optional("holes", SIZE.list(), "Just the sizes of the holes, in order."),
        required(
            "requests",
            Shape.like("A 212", "free A", "measure").list(),
            "Processes that arrive, with their sizes, and leave. \"measure\" asks for the"
                + " fragmentation."),
        required(
            "fit",
            Shape.word("first", "best", "worst", "next", "any"),
            "The rule to follow: first, best, worst, next, or any for free play."),
        optional(
            "compact",
            Shape.flag(),
            "Whether memory is compacted when no hole fits but all together would. It needs"
                + " 'memory' and a rule."),
        optional(
            "swap",
            Shape.flag(),
            "Whether a process is swapped out when nothing else makes room. It needs 'memory' and a"
                + " rule."),
        optional("block", SIZE, "Requests are rounded up to a multiple of this."),
        optional(
            "unaided", Shape.flag(), "Whether an exam shows memory only as it is at the start."),
        optional(
            "renumber",
            Shape.flag(),
            "Whether holes are counted afresh from the left after every move."),
        optional("unit", Shape.text(), "What sizes count. \"KB\" by default."),
        optional(
            "ask",
            Shape.word("merge", "moved").list(),
            "merge asks for the hole that a process leaves, and moved for how much compaction"
                + " copies."));
  }
}
