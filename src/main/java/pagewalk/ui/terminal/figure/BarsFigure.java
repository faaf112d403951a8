package pagewalk.ui.terminal.figure;

import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.ui.terminal.io.Canvas;
import pagewalk.ui.terminal.io.TextMeasurer;

/** Labelled bars, each with its value at its end. */
public record BarsFigure(Panel.Bars bars, TextMeasurer measurer) implements Figure {
  /** Lower than a full block, so that bars on adjacent rows do not touch. */
  public static final String BLOCK = "▆";

  private static final int LEAST_VALUE_WIDTH = 5;

  @Override
  public int width() {
    return labelWidth() + Math.max(16, measurer.widest(bars.bars(), Panel.Bar::text));
  }

  @Override
  public int height(int width) {
    return bars.bars().size();
  }

  @Override
  public void draw(Canvas canvas, BoardSelection selection) {
    int widestValue = measurer.widest(bars.bars(), bar -> bar.value() > 0 ? bar.text() : "");
    int room = canvas.width() - labelWidth() - Math.max(LEAST_VALUE_WIDTH, widestValue + 1);
    for (int y = 0; y < bars.bars().size(); y++) {
      Panel.Bar bar = bars.bars().get(y);
      canvas.put(0, y, bar.label(), bar.role() == Role.QUIET ? Role.PLAIN : bar.role());
      int end = canvas.put(labelWidth(), y, blocks(bar.value(), bars.scale(), room), bar.role());
      boolean none = bar.value() == 0;
      canvas.put(none ? end : end + 1, y, bar.text(), none ? bar.role() : Role.STRONG);
    }
  }

  /** Builds a bar. If there is room, each unit takes whole columns, so that steps are even. */
  static String blocks(int value, int scale, int room) {
    int unit = Math.min(3, room / Math.max(1, scale));
    return BLOCK.repeat(
        unit > 0
            ? value * unit
            : Math.max(0, (int) Math.ceil((double) value * room / Math.max(1, scale))));
  }

  private int labelWidth() {
    return measurer.widest(bars.bars(), Panel.Bar::label) + 2;
  }
}
