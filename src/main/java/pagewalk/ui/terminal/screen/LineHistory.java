package pagewalk.ui.terminal.screen;

import java.util.ArrayList;
import java.util.List;

/** The lines that a player has typed lately, to be recalled and edited. */
final class LineHistory {
  private static final int KEPT = 20;

  private final List<String> lines = new ArrayList<>();

  /** How many lines back the editor is, where 0 is the line that was being typed. */
  private int depth;

  private String draft = "";

  boolean isEmpty() {
    return lines.isEmpty();
  }

  boolean isRecalling() {
    return depth > 0;
  }

  void add(String line) {
    lines.remove(line);
    lines.add(0, line);
    lines.subList(Math.min(KEPT, lines.size()), lines.size()).clear();
  }

  /** Starts again from a new line. */
  void reset() {
    depth = 0;
  }

  /** Moves {@code by} lines back in the history, or forward if {@code by} is negative. */
  void recall(int by, LineEditor editor) {
    draft = depth == 0 ? editor.text() : draft;
    depth = Math.max(0, Math.min(lines.size(), depth + by));
    editor.set(depth == 0 ? draft : lines.get(depth - 1));
  }
}
