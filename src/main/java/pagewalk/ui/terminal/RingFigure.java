package pagewalk.ui.terminal;

import java.util.stream.IntStream;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;

/**
 * A clock dial. Frames are boxes round an ellipse; when those do not fit they are single lines, and
 * when those do not fit either, the ring shows the frames nearest the hand.
 */
final class RingFigure implements Figure {

  private final Panel.Ring ring;
  private final Ruler ruler;
  private final int pageWidth;
  private final int textWidth;

  RingFigure(Panel.Ring ring, Ruler ruler) {
    this.ring = ring;
    this.ruler = ruler;
    pageWidth =
        ruler.widest(
            ring.slots().stream().filter(slot -> !slot.bits().isEmpty()).map(Panel.Slot::page));
    int bitsWidth = ring.slots().stream().mapToInt(this::bitsWidth).max().orElse(0);
    textWidth = Math.max(pageWidth + 1 + bitsWidth, 7) | 1;
  }

  @Override
  public int width() {
    return (ring.slots().size() > 6 ? 4 : 3) * (textWidth + 4) + 10;
  }

  @Override
  public int height(int width) {
    return ring.slots().size() <= 8 ? 11 : 17;
  }

  @Override
  public int leastHeight(int width) {
    return 9;
  }

  private Dial dial(int width, int height) {
    int all = ring.slots().size();
    for (int count = all + 1; count > 1; count--) {
      int slotWidth = textWidth + (count > all ? 4 : 6);
      int slotHeight = count > all ? 3 : 1;
      int radiusY = Math.min(8, (height - slotHeight) / 2);
      int widest = (width - slotWidth) / 2;
      for (int radiusX = Math.min(widest, 3 * radiusY + 2); radiusX <= widest; radiusX++) {
        Dial dial = new Dial(Math.min(count, all), slotWidth, slotHeight, radiusX, radiusY);
        if (dial.fits()) {
          return dial;
        }
      }
    }
    return new Dial(1, textWidth + 6, 1, 0, Math.min(2, (height - 1) / 2));
  }

  @Override
  public void draw(Canvas canvas, Pointer pointer) {
    int all = ring.slots().size();
    Dial dial = dial(canvas.width(), canvas.height());
    int centreX = canvas.width() / 2;
    int centreY = (canvas.height() - 1) / 2;
    dial.drawTrack(canvas, centreX, centreY);
    int selected =
        IntStream.range(0, all)
            .filter(frame -> pointer.isOn(ring.slots().get(frame).page().move()))
            .findFirst()
            .orElse(ring.hand());
    int first = dial.count() == all ? 0 : pointer.down().window(selected, all, dial.count());
    canvas.put(centreX, centreY, "●", Role.CURRENT);
    for (int place = 0; place < dial.count(); place++) {
      int frame = first + place;
      int x = centreX + dial.x(place) - dial.slotWidth() / 2;
      int y = centreY + dial.y(place) - dial.slotHeight() / 2;
      drawSlot(canvas.part(x, y, dial.slotWidth(), dial.slotHeight()), frame, pointer);
      if (frame == ring.hand()) {
        dial.drawHand(canvas, place, centreX, centreY);
      }
    }
    Scroll.mark(canvas, 0, first > 0, first + dial.count() < all);
  }

  private void drawSlot(Canvas area, int frame, Pointer pointer) {
    Panel.Slot slot = ring.slots().get(frame);
    Role border = frame == ring.hand() ? Role.CURRENT : Role.QUIET;
    boolean boxed = area.height() == 3;
    if (boxed) {
      area.outline(border);
      area.put((area.width() - 9) / 2, 0, " frame " + frame + " ", border);
    } else {
      area.put(0, 0, ruler.pad("f" + frame, area.width()), border);
    }
    int x = boxed ? 2 : 4;
    int y = boxed ? 1 : 0;
    pointer.put(area, x, y, slot.page());
    x += textWidth - bitsWidth(slot) + 1;
    for (Cell bit : slot.bits()) {
      x = area.put(x, y, bit, false) + 1;
    }
    pointer.offer(area, slot.page().move());
  }

  private int bitsWidth(Panel.Slot slot) {
    return slot.bits().stream().mapToInt(bit -> ruler.width(bit.text()) + 1).sum();
  }
}
