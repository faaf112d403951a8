package pagewalk.ui.terminal;

import java.util.List;
import java.util.stream.IntStream;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;

/** A queue or a stack, as boxes in a row between the names of its ends. */
record ChainFigure(Panel.Chain chain, Ruler ruler) implements Figure {
  @Override
  public int width() {
    return ruler.width(chain.firstEnd() + chain.lastEnd()) + 4 + boxWidth();
  }

  @Override
  public int height(int width) {
    return 3;
  }

  @Override
  public void draw(Canvas canvas, Pointer pointer) {
    List<Cell> cells = chain.cells();
    int x = canvas.put(0, 1, chain.firstEnd(), Role.QUIET) + 2;
    int shown = Math.max(1, (canvas.width() - x - ruler.width(chain.lastEnd()) - 2) / boxWidth());
    int selected =
        IntStream.range(0, cells.size())
            .filter(i -> pointer.isOn(cells.get(i).move()))
            .findFirst()
            .orElse(0);
    int first = pointer.across().window(selected, cells.size(), shown);
    canvas.put(x - 1, 1, first > 0 ? "◂" : "", Role.CURRENT);
    for (Cell cell : cells.subList(first, Math.min(cells.size(), first + shown))) {
      Canvas box = canvas.part(x, 0, boxWidth(), 3);
      box.outline(Role.QUIET);
      pointer.put(box, 2, 1, cell);
      pointer.offer(box, cell.move());
      x += boxWidth();
    }
    x = canvas.put(x, 1, cells.isEmpty() ? "(empty)" : "", Role.PLAIN);
    canvas.put(x, 1, first + shown < cells.size() ? "▸" : "", Role.CURRENT);
    canvas.put(x + 2, 1, chain.lastEnd(), Role.QUIET);
  }

  private int boxWidth() {
    return ruler.widest(chain.cells().stream()) + 4;
  }
}
