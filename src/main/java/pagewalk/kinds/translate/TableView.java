package pagewalk.kinds.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import pagewalk.kinds.common.UseBits;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.sim.mmu.Entry;
import pagewalk.sim.mmu.Mmu;

/** One process's page table as rows. A long table shows each run of unmapped pages as one row. */
final class TableView {
  private static final int LONGEST_IN_FULL = 64;

  /** A row for the pages from {@code first} to {@code last}. */
  private record Span(long first, long last) {}

  private final Walk walk;
  private final Mmu mmu;
  private final int pid;
  private final List<Span> spans = new ArrayList<>();

  TableView(Walk walk, Mmu mmu, int pid) {
    this.walk = walk;
    this.mmu = mmu;
    this.pid = pid;
    long last = walk.geometry().lastPage();
    long next = 0;
    for (long page :
        isComplete() ? LongStream.rangeClosed(0, last).boxed().toList() : mmu.pages(pid)) {
      if (page > next) {
        spans.add(new Span(next, page - 1));
      }
      spans.add(new Span(page, page));
      next = page + 1;
    }
    if (next - 1 < last) {
      spans.add(new Span(next, last));
    }
  }

  /** Whether every page has a row of its own. */
  boolean isComplete() {
    return walk.geometry().lastPage() < LONGEST_IN_FULL;
  }

  /** The moves that pick the rows of single pages. */
  List<String> moves() {
    return spans.stream().map(this::move).filter(move -> !move.isEmpty()).toList();
  }

  /** The table, with the row of {@code found} marked, and with rows as moves if {@code picking}. */
  Panel panel(OptionalLong found, boolean picking) {
    List<String> columns = new ArrayList<>(List.of("page", "valid", "prot", "present", "frame"));
    if (walk.isAsked(Stage.BITS)) {
      columns.addAll(List.of("R", "M"));
    }
    List<List<Cell>> rows = new ArrayList<>();
    int current = -1;
    for (Span span : spans) {
      if (found.isPresent()
          && span.first() <= found.getAsLong()
          && found.getAsLong() <= span.last()) {
        current = rows.size();
      }
      rows.add(row(span, picking).subList(0, columns.size()));
    }
    String title = walk.hasSeveralProcesses() ? "Page table of process " + pid : "Page table";
    return new Panel.Table(title, "", columns, rows, current);
  }

  private List<Cell> row(Span span, boolean picking) {
    Base base = walk.base();
    Entry entry = mmu.entry(pid, span.first());
    Role role = entry.valid() ? Role.PLAIN : Role.QUIET;
    String pages =
        base.show(span.first()) + (span.first() == span.last() ? "" : "-" + base.show(span.last()));
    boolean blank = entry.equals(Entry.INVALID);
    return List.of(
        Cell.of(pages, entry.valid() ? Role.STRONG : role).playing(picking ? move(span) : ""),
        Cell.of(UseBits.digit(entry.valid()), role),
        Cell.of(blank ? "-" : entry.protection(), role),
        Cell.of(blank ? "-" : UseBits.digit(entry.present()), role),
        Cell.of(entry.frame().isPresent() ? base.show(entry.frame().getAsLong()) : "-", role),
        Cell.of(
            blank ? "-" : UseBits.digit(entry.referenced()), entry.referenced() ? Role.GOOD : role),
        Cell.of(
            blank ? "-" : UseBits.digit(entry.modified()), entry.modified() ? Role.DIRTY : role));
  }

  private String move(Span span) {
    return span.first() == span.last() ? "page " + walk.base().show(span.first()) : "";
  }
}
