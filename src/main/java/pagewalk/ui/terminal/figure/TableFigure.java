package pagewalk.ui.terminal.figure;

import com.googlecode.lanterna.TerminalPosition;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.ui.terminal.io.Canvas;
import pagewalk.ui.terminal.io.TextMeasurer;

/** A table. A long one is split into side-by-side strips, like a newspaper's columns. */
final class TableFigure implements Figure {
  private static final int SHORT_TABLE = 8;
  private static final int MARGIN = 2;

  /** The width of a page's name with a coloured space on each side. */
  private static final int CHIP = 3;

  /** In a panel taller than this, rows are spaced apart if there is room. */
  private static final int TALL_PANEL = 13;

  private final Panel.Table table;
  private final TextMeasurer measurer;
  private final int[] widths;
  private final int tight;
  private final List<Cell> heading;
  private Optional<TerminalPosition> currentEnd = Optional.empty();

  TableFigure(Panel.Table table, TextMeasurer measurer) {
    this.table = table;
    this.measurer = measurer;
    heading =
        IntStream.range(0, table.columns().size())
            .mapToObj(column -> Cell.of(table.columns().get(column), Role.QUIET).in(hueOf(column)))
            .toList();
    widths = IntStream.range(0, heading.size()).map(this::columnWidth).toArray();
    tight = MARGIN + Arrays.stream(widths).sum() + widths.length;
  }

  private int columnWidth(int column) {
    int width = measurer.width(table.columns().get(column));
    for (List<Cell> row : table.rows()) {
      int least = row.get(column).hue().kind() == Hue.Kind.PAGE ? CHIP : 0;
      width = Math.max(width, Math.max(least, measurer.width(row.get(column).text())));
    }
    return width;
  }

  /** The hue of the address field that a whole column belongs to, if there is one. */
  private Hue hueOf(int column) {
    List<Hue> hues =
        table.rows().stream()
            .map(row -> row.get(column).hue())
            .filter(hue -> hue.kind() == Hue.Kind.FIELD)
            .distinct()
            .toList();
    return hues.size() == 1 ? hues.get(0) : Hue.NONE;
  }

  @Override
  public Hue hue() {
    return heading.stream().limit(1).map(Cell::hue).findFirst().orElse(Hue.NONE);
  }

  /** Whether this table's current entry points to the other table. */
  boolean leadsTo(TableFigure other) {
    return table.current() >= 0
        && table.current() < table.rows().size()
        && other.hue().kind() == Hue.Kind.FIELD
        && !other.hue().equals(hue())
        && table.rows().get(table.current()).stream()
            .anyMatch(cell -> cell.hue().equals(other.hue()));
  }

  /** Where the current row ended when last drawn, if it was in view and in the last strip. */
  Optional<TerminalPosition> currentEnd() {
    return currentEnd;
  }

  @Override
  public int width() {
    return tight;
  }

  private int mostStrips(int width) {
    return Math.max(1, width / (tight + 1));
  }

  private int heightIn(int strips) {
    return 1 + (table.rows().size() + strips - 1) / strips;
  }

  @Override
  public int height(int width) {
    return heightIn(
        Math.max(
            1, Math.min(mostStrips(width), (table.rows().size() + SHORT_TABLE - 1) / SHORT_TABLE)));
  }

  @Override
  public int snugHeight(int width) {
    return heightIn(mostStrips(width));
  }

  @Override
  public int rowsUsed(int width, int offered) {
    int spaced = 2 * table.rows().size() + 1;
    return offered > Math.max(spaced, TALL_PANEL)
        ? spaced
        : offered >= heightIn(1) ? heightIn(1) : Math.min(offered, height(width));
  }

  @Override
  public void draw(Canvas canvas, BoardSelection selection) {
    int total = table.rows().size();
    int pitch = canvas.height() > 2 * total ? 2 : 1;
    int room = Math.max(1, canvas.height() - 1);
    int strips = Math.max(1, Math.min(mostStrips(canvas.width()), (total + room - 1) / room));
    int rows = Math.min(room, (total + strips - 1) / strips);
    int stripWidth = canvas.width() / strips;
    int gap =
        Math.max(1, Math.min(pitch == 2 ? 5 : 3, 1 + (stripWidth - tight - 1) / widths.length));
    int selected = selection.indexIn(table.rows(), row -> row.get(0), table.current());
    int first = selection.down().window(selected, total, rows * strips);
    int left = -selection.across().window(0, tight, canvas.width());
    currentEnd = Optional.empty();
    for (int strip = 0; strip < strips; strip++) {
      int x = strip * stripWidth;
      drawRow(canvas.part(x, 0, stripWidth, 1), left, heading, gap, false, false);
      for (int y = 0; y < rows && first + strip * rows + y < total; y++) {
        int index = first + strip * rows + y;
        List<Cell> row = table.rows().get(index);
        Canvas line = canvas.part(x, (y + 1) * pitch, stripWidth, 1);
        boolean on = selection.isOn(row.get(0).move());
        int end = drawRow(line, left, row, gap, index == table.current(), on);
        selection.offer(line, row.get(0).move());
        if (index == table.current() && strip == strips - 1) {
          currentEnd = Optional.of(new TerminalPosition(x + end, (y + 1) * pitch));
        }
      }
    }
    Scroll.mark(canvas, 1, first > 0, first + rows * strips < total);
  }

  /** Returns the column after the row's last word. */
  private int drawRow(
      Canvas line, int left, List<Cell> cells, int gap, boolean current, boolean selected) {
    int x = line.put(left, 0, Cell.of(current || selected ? "▸ " : "  ", Role.CURRENT), selected);
    int end = x;
    for (int column = 0; column < cells.size(); column++) {
      Cell cell = cells.get(column);
      int width = widths[column] + (column == cells.size() - 1 ? 0 : gap);
      if (selected) {
        end = line.put(x, 0, Cell.of(measurer.pad(cell.text(), width)), true);
      } else {
        int chip =
            cell.hue().isFilled() ? Math.min(widths[column], measurer.width(cell.text()) + 2) : 0;
        line.fill(x, 0, chip, ' ', Role.PLAIN, cell.hue());
        int indent =
            chip == measurer.width(cell.text()) + 2 && cell.hue().kind() == Hue.Kind.PAGE ? 1 : 0;
        end =
            line.put(x + indent, 0, cell.text(), current ? Role.CURRENT : cell.role(), cell.hue());
      }
      x += width;
    }
    return end;
  }
}
