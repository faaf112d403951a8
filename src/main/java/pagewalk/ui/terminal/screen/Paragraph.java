package pagewalk.ui.terminal.screen;

import java.util.List;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Role;
import pagewalk.ui.terminal.io.TextMeasurer;

/** Caches a paragraph's wrapped lines, since most keys leave its text unchanged. */
final class Paragraph {
  private String text = "";
  private Role role = Role.PLAIN;
  private int width;
  private List<Cell> lines = List.of();

  List<Cell> wrap(String newText, Role newRole, int newWidth, TextMeasurer measurer) {
    if (!text.equals(newText) || role != newRole || width != newWidth) {
      text = newText;
      role = newRole;
      width = newWidth;
      lines = measurer.wrap(text, role, width);
    }
    return lines;
  }
}
