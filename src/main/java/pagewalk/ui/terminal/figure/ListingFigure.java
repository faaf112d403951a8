package pagewalk.ui.terminal.figure;

import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.ui.terminal.io.Canvas;
import pagewalk.ui.terminal.io.TextMeasurer;

/** A program, scrolled to its current line. */
record ListingFigure(Panel.Listing listing, TextMeasurer measurer) implements Figure {
  @Override
  public int width() {
    return 2 + Math.max(measurer.width(listing.legend()), widestLine());
  }

  private int widestLine() {
    return measurer.widest(listing.lines(), line -> line);
  }

  @Override
  public int height(int width) {
    return listing.lines().size();
  }

  @Override
  public void draw(Canvas canvas, BoardSelection selection) {
    int total = listing.lines().size();
    int first = selection.down().window(listing.current(), total, canvas.height());
    int left = -selection.across().window(0, 2 + widestLine(), canvas.width());
    Scroll.drawRows(
        canvas,
        first,
        total,
        (row, line) -> {
          boolean current = line == listing.current();
          String[] parts = listing.lines().get(line).split("(?=#)", 2);
          String code = (current ? "▸ " : "  ") + parts[0];
          int x = row.put(left, 0, code, current ? Role.CURRENT : Role.PLAIN);
          row.put(x, 0, parts.length > 1 ? parts[1] : "", Role.QUIET);
        });
  }
}
