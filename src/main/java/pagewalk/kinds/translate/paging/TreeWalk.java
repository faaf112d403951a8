package pagewalk.kinds.translate.paging;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.kinds.translate.AskedStep;
import pagewalk.kinds.translate.NumberAnswer;
import pagewalk.machine.mmu.Geometry;
import pagewalk.machine.mmu.Levels;
import pagewalk.machine.mmu.PageTable;
import pagewalk.machine.mmu.Slot;
import pagewalk.machine.mmu.TreeTable;
import pagewalk.machine.mmu.ValidBit;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** A multilevel table. Each level opens only when the player has found the way to it. */
public record TreeWalk(TreeTable table) implements LevelWalk {
  private static final int IN_FULL = 8;

  @Override
  public List<String> rules(ValidBit validBit) {
    return List.of(
        "The page number is cut into one index a level, top bits first. Each entry on the way names"
            + " the frame of the next table, and each costs a read of memory. Valid 0 at any level"
            + " ends the walk.",
        EntryQuestions.order(validBit));
  }

  @Override
  public LevelQuestions questions(PagedAccess context) {
    return new LevelQuestions(table.levels(), context);
  }

  @Override
  public List<WalkStep> steps(PagedAccess context) {
    List<WalkStep> steps = new ArrayList<>();
    for (PageTable.Read read :
        context.isAsked(AskedStep.INDEX)
            ? context.translation().reads()
            : List.<PageTable.Read>of()) {
      int level = steps.size();
      TableRows rows = rows(tableAt(context, level));
      Question question =
          questions(context).index(level, rows.moves("index", context.base()), rows.isComplete());
      boolean leads = level < table.levels().last() && read.next().isPresent();
      steps.add(
          new WalkStep(
              question.then(
                  leads ? "That entry leads to frame " + context.show(read.next()) + "." : ""),
              () -> panels(context, level, false),
              level));
    }
    return steps;
  }

  @Override
  public List<Panel> arrival(PagedAccess context) {
    return context.isAsked(AskedStep.INDEX)
        ? panels(context, context.translation().reads().size() - 1, true)
        : List.of(everything(context));
  }

  private List<Panel> panels(PagedAccess context, int level, boolean found) {
    Panel current = panel(context, level, found);
    if (level == 0) {
      return List.of(current);
    }
    return List.of(
        table.levels().count() == 2 ? panel(context, 0, true) : questions(context).path(level),
        current);
  }

  private TreeTable.Table tableAt(PagedAccess context, int level) {
    return table.table(context.pid(), context.translation().page(), level).orElseThrow();
  }

  private TableRows rows(TreeTable.Table node) {
    return new TableRows(table.indexes(node), table.levels().entries(node.level()) - 1, IN_FULL);
  }

  private Panel panel(PagedAccess context, int level, boolean found) {
    TreeTable.Table node = tableAt(context, level);
    TableRows rows = rows(node);
    List<String> columns =
        level == table.levels().last()
            ? TableRows.columns("index", context)
            : List.of("index", "valid", "frame");
    return new Panel.Table(
        Text.capital(questions(context).name(level)) + " in frame " + context.show(node.frame()),
        "",
        columns,
        rows.cells(
            index -> cells(context, node, index),
            found ? "" : "index",
            context.base(),
            Hue.level(level)),
        rows.placeOf(
            found ? OptionalLong.of(questions(context).index(level)) : OptionalLong.empty()));
  }

  private List<Cell> cells(PagedAccess context, TreeTable.Table node, long index) {
    long page = table.firstPage(node, index);
    if (node.level() == table.levels().last()) {
      return TableRows.entry(context.mmu().entry(new Slot(node.pid(), page)), context);
    }
    return table
        .table(node.pid(), page, node.level() + 1)
        .map(
            child ->
                List.of(
                    Cell.of("1"),
                    Cell.of(context.show(child.frame())).in(Hue.level(child.level()))))
        .orElse(List.of(Cell.of("0", Role.QUIET), Cell.of("-", Role.QUIET)));
  }

  /** With no steps asked, no table can open by itself, so all are listed, as on an exam paper. */
  private Panel everything(PagedAccess context) {
    List<List<Cell>> rows = new ArrayList<>();
    for (TreeTable.Table node :
        table.tables().stream()
            .filter(each -> each.pid() == context.pid())
            .sorted(Comparator.comparingInt(TreeTable.Table::level))
            .toList()) {
      for (long index : table.indexes(node)) {
        List<Cell> cells = cells(context, node, index);
        List<Cell> row =
            new ArrayList<>(
                List.of(
                    Cell.of(
                        questions(context).name(node.level()) + " in " + context.show(node.frame()),
                        Role.STRONG),
                    Cell.of(context.show(index)).in(Hue.level(node.level()))));
        row.addAll(
            node.level() == table.levels().last()
                ? cells
                : TableRows.columns("index", context).stream()
                    .skip(1)
                    .map(
                        column ->
                            column.equals("valid")
                                ? cells.get(0)
                                : column.equals("frame") ? cells.get(1) : Cell.of("-"))
                    .toList());
        rows.add(row);
      }
    }
    return new Panel.Table(
        context.problem().hasSeveralProcesses()
            ? "Tables of process " + context.pid()
            : "All the tables",
        "index bits "
            + table.levels().bits().stream().map(String::valueOf).collect(Collectors.joining(" + "))
            + "; every other entry has valid 0",
        Stream.concat(Stream.of("table"), TableRows.columns("index", context).stream()).toList(),
        rows,
        -1);
  }

  @Override
  public List<Panel.Field> fields(PagedAccess context, int stepsDone, boolean pageKnown) {
    return questions(context).fields(stepsDone);
  }

  @Override
  public Optional<Directions> directions(PagedAccess context) {
    if (context.isAsked(AskedStep.INDEX)) {
      return Optional.empty();
    }
    List<String> steps = new ArrayList<>();
    for (PageTable.Read read : context.translation().reads()) {
      steps.add(
          "entry "
              + context.show(read.index())
              + " in frame "
              + context.show(tableAt(context, steps.size()).frame()));
    }
    return Optional.of(
        new Directions(
            "Start in the "
                + questions(context).name(0)
                + ", at the entry that the top "
                + Text.count(table.levels().bits().get(0), "bit")
                + " of the address give.",
            "Each entry names the frame of the next table, and the next bits index that.",
            "The walk reads " + String.join(", then ", steps) + "."));
  }

  @Override
  public void wrongAnswer(PagedAccess context, NumberAnswer physical) {
    questions(context).wrongAnswer(physical);
  }

  @Override
  public List<Panel> remarks() {
    Levels levels = table.levels();
    BigInteger tree =
        table.tables().stream()
            .map(node -> levels.bytes(node.level()))
            .reduce(BigInteger.ZERO, BigInteger::add);
    long processes = table.tables().stream().filter(node -> node.level() == 0).count();
    BigInteger linear =
        levels.bytes(0).shiftLeft(levels.shift(0)).multiply(BigInteger.valueOf(processes));
    BigInteger larger = tree.max(linear);
    int scale = 40;
    ToIntFunction<BigInteger> length =
        size -> Math.max(1, size.multiply(BigInteger.valueOf(scale)).divide(larger).intValue());
    return List.of(
        new Panel.Bars(
            "Memory for page tables, at " + Text.count(levels.entryBytes(), "byte") + " an entry",
            List.of(
                new Panel.Bar(
                    "Linear", length.applyAsInt(linear), Numbers.bytes(linear), Role.QUIET),
                new Panel.Bar(
                    "This tree",
                    length.applyAsInt(tree),
                    Numbers.bytes(tree) + " in " + Text.count(table.tables().size(), "table"),
                    Role.GOOD)),
            scale * 3 / 2));
  }

  @Override
  public TableWalk over(PageTable changed) {
    return new TreeWalk((TreeTable) changed);
  }

  @Override
  public Optional<Levels> levels(Geometry geometry) {
    return Optional.of(table.levels());
  }
}
