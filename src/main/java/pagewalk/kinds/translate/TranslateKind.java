package pagewalk.kinds.translate;

import java.util.List;
import java.util.Set;
import pagewalk.json.Errors;
import pagewalk.json.Field;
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
  public List<Field> schema() {
    return TranslateFields.all();
  }

  @Override
  public Problem read(Node puzzle) {
    Errors errors = new Errors();
    errors.check(() -> errors.checkEach(puzzle.items("accesses"), Request::check));
    return errors.finish(() -> read(puzzle, errors));
  }

  private static Problem read(Node puzzle, Errors errors) {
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
            ? SegmentReader.read(hardware, !type.equals("segments"), errors)
            : PagingReader.read(
                hardware,
                type,
                errors.read(() -> Request.processes(list)).orElse(Set.of(1)),
                errors);
    Set<Stage> asks = Stage.asked(puzzle);
    if (asks.contains(Stage.BITS) && hardware.optional("tlb").isPresent()) {
      errors.add(
          puzzle
              .field("ask")
              .error("with a TLB there are two M bits, so ask for 'copy' instead of 'bits'"));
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
