package pagewalk.ui.terminal.screen;

import java.util.List;
import pagewalk.puzzle.board.Cell;
import pagewalk.ui.terminal.io.TextMeasurer;

/** Caches a paragraph's wrapped lines, since most keys leave its text unchanged. */
final class Paragraph {
  private Cell text = Cell.EMPTY;
  private int width;
  private List<Cell> lines = List.of();

  List<Cell> wrap(Cell newText, int newWidth, TextMeasurer measurer) {
    if (!text.equals(newText) || width != newWidth) {
      text = newText;

      width = newWidth;
      lines = measurer.wrap(text.text(), text.role(), width);
    }
    return lines;
  }
}
