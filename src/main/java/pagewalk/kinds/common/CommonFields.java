package pagewalk.kinds.common;

import static pagewalk.input.json.Field.optional;
import static pagewalk.input.json.Field.required;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.input.json.ObjectShape;
import pagewalk.input.json.Shape;
import pagewalk.machine.policy.Policies;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.puzzle.Limits;

/** The fields and shapes that several kinds describe or read alike. */
public final class CommonFields {
  public static final Shape<Integer> FRAMES = Shape.whole(1, Limits.FRAMES);
  public static final Shape<Integer> PRICE = Shape.whole(0, 1000);
  public static final Shape<PolicySpec> POLICY = Shape.text(Workload::policy, Policies.names());
  public static final Shape<?> STRING =
      Shape.like("1 2 3 1w 4")
          .or(Shape.text().list(), refs -> Workload.string(refs, Optional.empty()));
  public static final Field<?> PROT =
      optional(
          "prot",
          Shape.text(Protection::letters, List.of("rw-", "r--", "r-x", "rwx")),
          "Which of read, write and execute are allowed. \"rw-\" by default.");

  static final List<Field<?>> TLB =
      List.of(
          required("entries", Shape.whole(1, Limits.FRAMES), "How many entries it has, up to 64."),
          optional(
              "ways",
              Shape.whole(1, Limits.FRAMES),
              "The entries in a set. By default, all of them."),
          optional(
              "policy",
              Shape.word("lru", "fifo"),
              "Which entry of a full set leaves. LRU by default."),
          optional(
              "asids",
              Shape.flag(),
              "Whether entries carry their process. If not, every switch empties the" + " TLB."));

  private CommonFields() {}

  /** The fields that {@link Workload} reads, followed by a kind's own. */
  public static List<Field<?>> workloadAnd(Field<?>... more) {
    Shape<?> lines =
        Shape.like(
                "repeat 3 times:",
                "for i in 0..3:",
                "    read A, B",
                "    write D[i]",
                "array D[4][8], 8 per page")
            .list();
    return Stream.concat(
            Stream.of(
                required("frames", FRAMES, "How many frames memory has, from 1 to 64."),
                optional(
                    "refs",
                    STRING,
                    "The pages used, in order: a string or a list of up to 1,000. A w after a page"
                        + " marks a write. Give this or 'program'."),
                optional(
                    "program",
                    lines.readBy(Workload::program),
                    "A listing that makes the references, in place of 'refs'. The player sees it."),
                optional(
                    "source",
                    Shape.text().list(),
                    "Lines that show the player the program behind 'refs'. They are not followed."),
                optional(
                    "pageSize",
                    Shape.whole(1, Integer.MAX_VALUE),
                    "Makes 'refs' addresses, in pages of this many bytes.")),
            Stream.of(more))
        .toList();
  }

  /** What {@link TlbReader} reads, and a kind's own fields. */
  public static Shape<?> tlb(Field<?>... more) {
    return ObjectShape.of(Stream.concat(TLB.stream(), Stream.of(more)).toList());
  }

  /** The items of a list, or a single value as a list of one. */
  public static List<Node> oneOrMore(Node node) {
    return node.isList() ? node.items() : List.of(node);
  }

  /** The items of a list that must have from 1 to {@code most} of them. */
  public static List<Node> items(Node list, int most, String nouns) {
    if (list.items().isEmpty() || list.items().size() > most) {
      throw list.error("give from 1 to " + most + " " + nouns);
    }
    return list.items();
  }

  /** Refuses the first of these fields that a puzzle has, for this reason. */
  public static void refuse(Node puzzle, String reason, String... fields) {
    for (String field : fields) {
      if (puzzle.optional(field).isPresent()) {
        throw puzzle.field(field).error(reason + ", so leave this field out");
      }
    }
  }
}
