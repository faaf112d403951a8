package pagewalk.kinds.translate.paging;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import pagewalk.kinds.translate.AskedStep;
import pagewalk.kinds.translate.NumberAnswer;
import pagewalk.machine.mmu.InvertedTable;
import pagewalk.machine.mmu.Outcome;
import pagewalk.machine.mmu.PageTable;
import pagewalk.machine.mmu.Translation;
import pagewalk.machine.mmu.ValidBit;
import pagewalk.puzzle.Diagnosis;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/** An inverted table, searched from the top or through a hash. */
public record InvertedWalk(InvertedTable table) implements TableWalk {
  @Override
  public List<String> rules(ValidBit validBit) {
    return List.of(
        "The table has a row for each frame. A row matches only if both its process and its page"
            + " do, and its number is the frame. A page that is not found is a 'page fault'. One"
            + " that is found without the r, w or x needed is a 'protection fault'.",
        table.isHashed()
            ? "The bucket is (pid + page) mod "
                + table.buckets()
                + ", and names the first frame of a chain. At each row say 'match', 'next' or 'page"
                + " fault'. The bucket and each row cost one read."
            : "The search starts at frame 0, and each row that it looks at costs one read.");
  }

  @Override
  public List<WalkStep> steps(PagedAccess context) {
    InvertedQuestions questions = new InvertedQuestions(table, context);
    boolean probing = context.isAsked(AskedStep.PROBE);
    if (!table.isHashed()) {
      return probing
          ? List.of(new WalkStep(questions.search(), () -> List.of(frames(context, 0, true)), 0))
          : List.of();
    }
    List<WalkStep> steps = new ArrayList<>();
    if (context.isAsked(AskedStep.HASH)) {
      steps.add(new WalkStep(questions.hash(), () -> panels(context, 0), 0));
    }
    for (int i = 1; probing && i < context.translation().reads().size(); i++) {
      int reads = i + 1;
      steps.add(new WalkStep(questions.probe(i), () -> panels(context, reads), reads));
    }
    return steps;
  }

  @Override
  public List<Panel> arrival(PagedAccess context) {
    int reads = context.translation().reads().size();
    if (!table.isHashed()) {
      return List.of(frames(context, context.isAsked(AskedStep.PROBE) ? reads : 0, false));
    }
    return panels(
        context,
        context.isAsked(AskedStep.PROBE) ? reads : context.isAsked(AskedStep.HASH) ? 1 : 0);
  }

  private List<Panel> panels(PagedAccess context, int reads) {
    boolean picking = reads == 0 && context.isAsked(AskedStep.HASH);
    List<List<Cell>> rows =
        LongStream.range(0, table.buckets())
            .mapToObj(
                bucket ->
                    List.of(
                        Cell.of(context.show(bucket), Role.STRONG)
                            .in(Hue.level(1))
                            .playing(picking ? "bucket " + context.show(bucket) : ""),
                        Cell.of(context.show(InvertedTable.first(table.chain(bucket))))
                            .in(Hue.FRAME)))
            .toList();
    int current = reads == 0 ? -1 : (int) context.translation().reads().get(0).index();
    return List.of(
        new Panel.Table(
            "(pid + page) mod " + table.buckets(), "", List.of("bucket", "frame"), rows, current),
        frames(context, reads, false));
  }

  /** The table after this many reads. While a chain is being followed, rows show only once read. */
  private Panel frames(PagedAccess context, int reads, boolean picking) {
    List<Long> read =
        context.translation().reads().stream()
            .limit(reads)
            .skip(table.isHashed() ? 1 : 0)
            .map(PageTable.Read::index)
            .toList();
    List<String> columns =
        List.of("frame", "pid", "page", "prot", "next").subList(0, table.isHashed() ? 5 : 4);
    List<List<Cell>> rows = new ArrayList<>();
    for (long frame = 0; frame < table.frames(); frame++) {
      boolean hidden =
          table.isHashed() && context.isAsked(AskedStep.PROBE) && !read.contains(frame);
      List<Cell> row =
          new ArrayList<>(
              List.of(
                  Cell.of(context.show(frame), hidden ? Role.QUIET : Role.STRONG)
                      .in(Hue.FRAME)
                      .playing(picking ? "frame " + context.show(frame) : "")));
      row.addAll(
          table
              .row(frame)
              .filter(any -> !hidden)
              .map(held -> cells(context, held))
              .orElse(Collections.nCopies(4, Cell.of(hidden ? "?" : "-", Role.QUIET))));
      rows.add(row.subList(0, columns.size()));
    }
    boolean marked =
        !read.isEmpty() && (table.isHashed() || context.translation().entry().present());
    return new Panel.Table(
        "Inverted table", "", columns, rows, marked ? read.get(read.size() - 1).intValue() : -1);
  }

  private List<Cell> cells(PagedAccess context, InvertedTable.Row row) {
    return List.of(
        Cell.of(String.valueOf(row.slot().pid())),
        Cell.of(context.show(row.slot().page())).in(Hue.level(0)),
        Cell.of(row.entry().protection()),
        table.isHashed() ? Cell.of(context.show(table.next(row))) : Cell.EMPTY);
  }

  @Override
  public boolean namesFault(PagedAccess context) {
    Translation translation = context.translation();
    return context.isAsked(AskedStep.PROBE)
        && translation.outcome() == Outcome.PAGE_FAULT
        && (!table.isHashed() || translation.reads().size() > 1);
  }

  @Override
  public Optional<String> missingEntry(PagedAccess context) {
    return context.translation().entry().present()
        ? Optional.empty()
        : Optional.of("No frame holds page " + context.page() + " of process " + context.pid());
  }

  @Override
  public String working(PagedAccess context) {
    List<PageTable.Read> reads = context.translation().reads();
    return table.isHashed()
        ? "The search reads bucket "
            + context.show(reads.get(0).index())
            + " and "
            + Text.count(reads.size() - 1L, "row")
            + "."
        : "The search reads " + Text.count(reads.size(), "row") + ".";
  }

  @Override
  public Optional<Directions> directions(PagedAccess context) {
    if (context.isAsked(AskedStep.PROBE)) {
      return Optional.empty();
    }
    String wanted = "page " + context.page() + " of process " + context.pid() + ".";
    return Optional.of(
        new Directions(
            (table.isHashed()
                    ? "Start at the page's bucket, and follow its chain to "
                    : "Go down the rows from frame 0, looking for ")
                + wanted,
            "A row matches only if its pid and its page both do, and its number is the frame.",
            working(context)));
  }

  @Override
  public void wrongAnswer(PagedAccess context, NumberAnswer physical) {
    new InvertedQuestions(table, context)
        .wrongFrames()
        .forEach(
            (frame, misrule) ->
                physical.wrongAnswer(
                    context.geometry().join(frame, context.translation().offset()), misrule));
  }

  @Override
  public List<Diagnosis> explaining(PagedAccess context, Outcome said) {
    Translation translation = context.translation();
    boolean stopsEarly =
        table.isHashed() && said == Outcome.PAGE_FAULT && translation.reads().size() > 2;
    return stopsEarly ? List.of(InvertedQuestions.CHAIN_NOT_FOLLOWED) : List.of();
  }

  @Override
  public TableWalk over(PageTable changed) {
    return new InvertedWalk((InvertedTable) changed);
  }
}
