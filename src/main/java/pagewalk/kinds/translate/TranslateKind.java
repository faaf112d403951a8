package pagewalk.kinds.translate;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import pagewalk.input.json.Errors;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.kinds.translate.paging.PagedMachine;
import pagewalk.kinds.translate.reader.NumberReader;
import pagewalk.kinds.translate.reader.PagingReader;
import pagewalk.kinds.translate.reader.RawReader;
import pagewalk.kinds.translate.reader.SegmentReader;
import pagewalk.kinds.translate.reader.TranslateFields;
import pagewalk.kinds.translate.reader.TranslateFields.TableType;
import pagewalk.machine.mmu.EntryFlag;
import pagewalk.machine.mmu.RawTable;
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
  public List<Field<?>> schema() {
    return TranslateFields.all();
  }

  @Override
  public Problem read(Node puzzle) {
    Errors errors = new Errors();
    NumberReader numbers = new NumberReader(puzzle);
    errors.check(
        () -> errors.checkEach(puzzle.items("accesses"), item -> Request.check(item, numbers)));
    return errors.finish(() -> read(puzzle, numbers, errors));
  }

  private static Problem read(Node puzzle, NumberReader numbers, Errors errors) {
    Node hardware = puzzle.field("machine");
    Node list = puzzle.field("accesses");
    Set<Integer> pids = errors.read(() -> Request.processes(list)).orElse(Set.of(1));
    Machine machine = machine(hardware, pids, numbers, errors);
    Set<AskedStep> asks = AskedStep.asked(puzzle);
    unanswerable(asks, hardware, machine, pids)
        .ifPresent(why -> errors.add(puzzle.field("ask").error(why)));
    boolean hex =
        puzzle
            .optional("base")
            .map(base -> base.oneOf(List.of("hex", "decimal")).equals("hex"))
            .orElseGet(
                () ->
                    !numbers.isDecimal()
                        || list.items().stream()
                            .anyMatch(
                                item ->
                                    item.text().matches("(?i).*0[xb].*")
                                        || NumberReader.endsInH(item.text())));
    List<Request> requests =
        Request.readAll(list, machine, PagingReader.startsInKernel(hardware), numbers);
    return new TranslateProblem(
        machine, requests, asks, hex ? Base.HEX : Base.DECIMAL, numbers.warnings());
  }

  private static Machine machine(
      Node hardware, Set<Integer> pids, NumberReader numbers, Errors errors) {
    if (RawReader.isRaw(hardware)) {
      return PagingReader.readRaw(hardware, pids, numbers, errors);
    }
    TableType type =
        hardware
            .field("table")
            .optional("type")
            .map(node -> node.oneOf(TableType.class))
            .orElse(TableType.LINEAR);
    return type == TableType.SEGMENTS || type == TableType.PAGED_SEGMENTS
        ? SegmentReader.read(hardware, type == TableType.PAGED_SEGMENTS, numbers, errors)
        : PagingReader.read(hardware, type, pids, numbers, errors);
  }

  /**
   * Why a step that has been asked for would have no one answer on this machine, if any would not.
   */
  private static Optional<String> unanswerable(
      Set<AskedStep> asks, Node hardware, Machine machine, Set<Integer> pids) {
    if (asks.contains(AskedStep.BITS) && hardware.optional("tlb").isPresent()) {
      return Optional.of("with a TLB there are two M bits, so ask for 'copy' instead of 'bits'");
    }
    if (asks.contains(AskedStep.BITS)
        && machine instanceof PagedMachine paged
        && paged.start().table() instanceof RawTable raw
        && !(raw.architecture().format().has(EntryFlag.ACCESSED)
            && raw.architecture().format().has(EntryFlag.DIRTY))) {
      return Optional.of("'bits' needs entries with an 'accessed' and a 'dirty' bit");
    }
    if (asks.contains(AskedStep.READS)
        && (machine.servesFaults() || hardware.optional("cache").isPresent())) {
      return Optional.of(
          "books count trips to memory differently after a fault or in a cache. Give 'times' and"
              + " ask for 'time' instead of 'reads'");
    }
    return asks.contains(AskedStep.FINAL)
            && (pids.size() > 1 || hardware.flag("independent", false))
        ? Optional.of("'final' needs one process, whose accesses are not 'independent'")
        : Optional.empty();
  }
}
