package pagewalk.ui.terminal;

import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;

/** A program, scrolled to its current line. */
record ListingFigure(Panel.Listing listing, Ruler ruler) implements Figure {
  @Override
  public int width() {
    return Math.max(
        ruler.width(listing.legend()) + 2,
        2 + ruler.widest(listing.lines().stream().map(Cell::of)));
  }

  @Override
  public int height(int width) {
    return listing.lines().size();
  }

  @Override
  public void draw(Canvas canvas, Pointer pointer) {
    int total = listing.lines().size();
    int first = pointer.down().window(listing.current(), total, canvas.height());
    int sideways =
        pointer
            .across()
            .window(0, 2 + ruler.widest(listing.lines().stream().map(Cell::of)), canvas.width());
    for (int line = first; line < Math.min(total, first + canvas.height()); line++) {
      boolean current = line == listing.current();
      String[] parts = listing.lines().get(line).split("(?=#)", 2);
      int x =
          canvas.put(
              -sideways,
              line - first,
              (current ? "▸ " : "  ") + parts[0],
              current ? Role.CURRENT : Role.PLAIN);
      canvas.put(x, line - first, parts.length > 1 ? parts[1] : "", Role.QUIET);
    }
    Scroll.mark(canvas, 0, first > 0, first + canvas.height() < total);
  }
}
