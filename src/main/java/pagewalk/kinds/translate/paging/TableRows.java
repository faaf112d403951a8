package pagewalk.kinds.translate.paging;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import pagewalk.kinds.common.UseBits;
import pagewalk.kinds.translate.AskedStep;
import pagewalk.kinds.translate.Base;
import pagewalk.machine.mmu.Entry;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Role;

/**
 * The rows of a table with indexes from 0 to {@code last}. Past {@code inFull} rows, each run of
 * indexes that are not listed shares one.
 */
public record TableRows(List<Long> listed, long last, int inFull) {

  private record Span(long first, long last) {}

  /** Whether every index has a row of its own. */
  public boolean isComplete() {
    return last < inFull;
  }

  private List<Span> spans() {
    List<Span> spans = new ArrayList<>();
    long next = 0;
    for (long index : isComplete() ? LongStream.rangeClosed(0, last).boxed().toList() : listed) {
      if (index > next) {
        spans.add(new Span(next, index - 1));
      }
      spans.add(new Span(index, index));
      next = index + 1;
    }
    if (next - 1 < last) {
      spans.add(new Span(next, last));
    }
    return spans;
  }

  /** The moves that pick single rows: the verb, then the index. */
  public List<String> moves(String verb, Base base) {
    return spans().stream()
        .filter(span -> span.first() == span.last())
        .map(span -> verb + " " + base.show(span.first()))
        .toList();
  }

  /** The place of the row that covers an index, or -1. */
  int placeOf(OptionalLong index) {
    return index.isEmpty()
        ? -1
        : (int) spans().stream().filter(span -> span.last() < index.getAsLong()).count();
  }

  /**
   * Each row: its indexes, then the cells of the first. Single rows play the verb, if there is one.
   */
  List<List<Cell>> cells(LongFunction<List<Cell>> cellsAt, String verb, Base base, Hue hue) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Span span : spans()) {
      List<Cell> row = new ArrayList<>(cellsAt.apply(span.first()));
      boolean single = span.first() == span.last();
      Cell label =
          Cell.of(
                  base.show(span.first()) + (single ? "" : "-" + base.show(span.last())),
                  row.get(0).role() == Role.QUIET ? Role.QUIET : Role.STRONG)
              .in(hue);
      row.add(0, single && !verb.isEmpty() ? label.playing(verb + " " + label.text()) : label);
      rows.add(row);
    }
    return rows;
  }

  /** An entry under its {@link #columns}. */
  static List<Cell> entry(Entry entry, PagedAccess context) {
    return List.copyOf(byColumn(entry, context).values());
  }

  private static Map<String, Cell> byColumn(Entry entry, PagedAccess context) {
    boolean valid = entry.valid() && (entry.present() || !context.validMeansPresent());
    Role role = valid ? Role.PLAIN : Role.QUIET;
    boolean blank = entry.equals(Entry.INVALID);
    Map<String, Cell> cells = new LinkedHashMap<>();
    cells.put("valid", Cell.of(UseBits.digit(valid), role));
    cells.put("prot", Cell.of(blank ? "-" : entry.protection(), role));
    if (!context.validMeansPresent()) {
      cells.put("present", Cell.of(blank ? "-" : UseBits.digit(entry.present()), role));
    }
    cells.put(
        "frame",
        Cell.of(context.show(entry.frame()), role)
            .in(entry.frame().isPresent() ? Hue.FRAME : Hue.NONE));
    if (context.isAsked(AskedStep.BITS)
        || TlbView.showsM(context)
        || context.problem().machine().servesFaults()) {
      cells.put(
          "R",
          Cell.of(
              blank ? "-" : UseBits.digit(entry.referenced()),
              entry.referenced() ? Role.GOOD : role));
      cells.put(
          "M",
          Cell.of(
              blank ? "-" : UseBits.digit(entry.modified()), entry.modified() ? Role.DIRTY : role));
    }
    return cells;
  }

  /** The columns of a table of entries, with R and M if the puzzle is about them. */
  static List<String> columns(String first, PagedAccess context) {
    return Stream.concat(Stream.of(first), byColumn(Entry.INVALID, context).keySet().stream())
        .toList();
  }
}
