package pagewalk.ui.terminal;

import java.util.List;
import java.util.stream.Stream;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;

/** Wrapped paragraphs. */
record ProseFigure(Panel.Prose prose, Ruler ruler) implements Figure {
  @Override
  public int width() {
    return Math.min(22, ruler.widest(prose.paragraphs().stream()));
  }

  @Override
  public int height(int width) {
    return lines(width).size();
  }

  @Override
  public void draw(Canvas canvas, Pointer pointer) {
    canvas.putLines(0, 0, ruler.first(lines(canvas.width()), canvas.height(), canvas.width()));
  }

  private List<Cell> lines(int width) {
    return prose.paragraphs().stream()
        .flatMap(
            cell ->
                cell.text().isEmpty()
                    ? Stream.of(cell)
                    : ruler.wrap(cell.text(), cell.role(), width).stream())
        .toList();
  }
}
