package pagewalk.kinds.translate;

import java.util.List;
import java.util.Set;
import pagewalk.json.Node;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.PuzzleKind;

/** Reads {@code translate} puzzles. */
public final class TranslateKind implements PuzzleKind {
  @Override
  public String id() {
    return "translate";
  }

  @Override
  public String summary() {
    return "translate addresses";
  }

  @Override
  public List<String> fields() {
    return List.of("machine", "accesses", "ask", "base");
  }

  @Override
  public Problem read(Node puzzle) {
    Node hardware = puzzle.field("machine");
    Node list = puzzle.field("accesses");
    String type =
        hardware
            .field("table")
            .optional("type")
            .map(
                node ->
                    node.oneOf(
                        List.of("linear", "multilevel", "inverted", "segments", "paged-segments")))
            .orElse("linear");
    Machine machine =
        type.endsWith("segments")
            ? SegmentReader.read(hardware, !type.equals("segments"))
            : PagingReader.read(hardware, type, Request.processes(list));
    Set<Stage> asks = Stage.asked(puzzle);
    if (asks.contains(Stage.BITS) && hardware.optional("tlb").isPresent()) {
      throw puzzle
          .field("ask")
          .error("with a TLB there are two M bits, so ask for 'copy' instead of 'bits'");
    }
    boolean hex =
        puzzle
            .optional("base")
            .map(base -> base.oneOf(List.of("hex", "decimal")).equals("hex"))
            .orElseGet(
                () -> list.items().stream().anyMatch(item -> item.text().matches("(?i).*0[xb].*")));
    return new Walk(machine, Request.readAll(list, machine), asks, hex ? Base.HEX : Base.DECIMAL);
  }
}
