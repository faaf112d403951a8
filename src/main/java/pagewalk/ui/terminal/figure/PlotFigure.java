package pagewalk.ui.terminal.figure;

import java.util.List;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.ui.terminal.io.Canvas;
import pagewalk.ui.terminal.io.TextMeasurer;

/** A column chart, with each value on top. Series differ in their fill as well as in colour. */
record PlotFigure(Panel.Plot plot, TextMeasurer measurer) implements Figure {
  private static final List<Cell> FILLS =
      List.of(Cell.of("█", Role.CURRENT), Cell.of("░", Role.GOOD), Cell.of("=", Role.DIRTY));
  private static final int TALLEST = 14;

  private int highest() {
    return plot.series().stream().flatMap(series -> series.values().stream()).reduce(1, Math::max);
  }

  private int column() {
    return String.valueOf(highest()).length() + 1;
  }

  private int left() {
    int names = measurer.widest(plot.series(), Panel.Series::name);
    return 2 + Math.max(measurer.width(plot.axis()), 2 + names);
  }

  @Override
  public int width() {
    return left() + plot.labels().size() * (column() * plot.series().size() + 1);
  }

  @Override
  public int height(int width) {
    return Math.min(TALLEST, Math.max(plot.series().size(), highest()) + 2);
  }

  @Override
  public int leastHeight(int width) {
    return Math.min(height(width), 7);
  }

  @Override
  public int rowsUsed(int width, int offered) {
    return offered > highest() + 2
        ? Math.max(height(width), Math.min(2, (offered - 2) / highest()) * highest() + 2)
        : offered;
  }

  @Override
  public int snugHeight(int width) {
    return leastHeight(width);
  }

  @Override
  public void draw(Canvas canvas, BoardSelection selection) {
    int groups = plot.labels().size();
    int tight = column() * plot.series().size();
    int pitch = Math.max(tight + 1, Math.min(tight + 4, (canvas.width() - left()) / groups));
    int shown = Math.min(groups, Math.max(1, (canvas.width() - left()) / pitch));
    int first = selection.across().window(0, groups, shown);
    int floor = canvas.height() - 1;
    int highest = highest();
    int tallest = floor > highest ? (floor - 1) / highest * highest : floor - 1;
    canvas.put(0, floor, plot.axis(), Role.QUIET);
    for (int i = 0; i < plot.series().size(); i++) {
      Cell fill = FILLS.get(i % FILLS.size());
      Panel.Series series = plot.series().get(i);
      canvas.put(canvas.put(0, i, fill, false) + 1, i, series.name(), Role.PLAIN);
      for (int group = first; group < first + shown; group++) {
        int x = left() + (group - first) * pitch + i * column();
        int value = series.values().get(group);
        int rows = (int) Math.round((double) value * tallest / highest);
        boolean marked = series.marked().contains(group);
        for (int y = floor - rows; y < floor; y++) {
          canvas.put(x, y, fill.text().repeat(column() - 1), marked ? Role.BAD : fill.role());
        }
        canvas.put(
            x, floor - rows - 1, value + (marked ? "!" : ""), marked ? Role.BAD : Role.STRONG);
      }
    }
    for (int group = first; group < first + shown; group++) {
      int x = left() + (group - first) * pitch + (tight - 2) / 2;
      canvas.put(x, floor, plot.labels().get(group), Role.PLAIN);
    }
  }
}
