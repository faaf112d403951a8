package pagewalk.ui.terminal;

import java.util.stream.IntStream;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;

/**
 * A clock face. Frames are boxes round an ellipse; when those do not fit they are single lines, and
 * when those do not fit either, the ring shows the frames nearest the hand.
 */
final class RingFigure implements Figure {
  private static final String ARROWS = "▲◥▶◢▼◣◀◤";
  private static final String SHAFTS = "│/─\\";

  private final Panel.Ring ring;
  private final Ruler ruler;
  private final int pageWidth;
  private final int textWidth;

  /** Where the frames go: how many, how big each is, and the ellipse's radii. */
  private record Face(int count, int slotWidth, int slotHeight, int radiusX, int radiusY) {
    /** The slot's centre, from the centre of the ring. Halves round outwards, for symmetry. */
    int x(double place) {
      return round(radiusX * Math.sin(2 * Math.PI * place / count));
    }

    int y(double place) {
      return round(-radiusY * Math.cos(2 * Math.PI * place / count));
    }

    private static int round(double value) {
      return (int) (Math.signum(value) * Math.floor(Math.abs(value) + 0.5001));
    }

    boolean covers(int place, int x, int y) {
      return Math.abs(x - x(place)) <= slotWidth / 2 && Math.abs(y - y(place)) <= slotHeight / 2;
    }

    boolean fits() {
      for (int place = 0; place < count; place++) {
        for (int other = 0; other < place; other++) {
          if (Math.abs(x(place) - x(other)) <= slotWidth
              && Math.abs(y(place) - y(other)) < slotHeight) {
            return false;
          }
        }
      }
      return IntStream.range(0, count)
          .noneMatch(place -> covers(place, 2, 0) || covers(place, -2, 0));
    }
  }

  RingFigure(Panel.Ring ring, Ruler ruler) {
    this.ring = ring;
    this.ruler = ruler;
    pageWidth =
        ruler.widest(
            ring.slots().stream().filter(slot -> !slot.bits().isEmpty()).map(Panel.Slot::page));
    int bitsWidth = ring.slots().stream().mapToInt(slot -> 3 * slot.bits().size()).max().orElse(0);
    textWidth = Math.max(pageWidth + 1 + bitsWidth, 5) | 1;
  }

  @Override
  public int width() {
    return (ring.slots().size() > 6 ? 4 : 3) * (textWidth + 4) + 5;
  }

  @Override
  public int height(int width) {
    return ring.slots().size() <= 8 ? 11 : 17;
  }

  @Override
  public int leastHeight(int width) {
    return 9;
  }

  private Face face(int width, int height) {
    int all = ring.slots().size();
    for (int count = all + 1; count > 1; count--) {
      int slotWidth = textWidth + (count > all ? 4 : 6);
      int slotHeight = count > all ? 3 : 1;
      int radiusY = Math.min(8, (height - slotHeight) / 2);
      int widest = (width - slotWidth) / 2;
      for (int radiusX = Math.min(widest, 3 * radiusY + 2); radiusX <= widest; radiusX++) {
        Face face = new Face(Math.min(count, all), slotWidth, slotHeight, radiusX, radiusY);
        if (face.fits()) {
          return face;
        }
      }
    }
    return new Face(1, textWidth + 6, 1, 0, Math.min(2, (height - 1) / 2));
  }

  @Override
  public void draw(Canvas canvas, Pointer pointer) {
    int all = ring.slots().size();
    Face face = face(canvas.width(), canvas.height());
    int centreX = canvas.width() / 2;
    int centreY = (canvas.height() - 1) / 2;
    int dots = 2 * (face.radiusX() / 2 + face.radiusY()) * 2;
    for (int dot = 0; dot < dots; dot++) {
      double place = (double) dot * face.count() / dots;
      canvas.put(centreX + face.x(place) / 2 * 2, centreY + face.y(place), "·", Role.QUIET);
    }
    int selected =
        IntStream.range(0, all)
            .filter(frame -> pointer.isOn(ring.slots().get(frame).page().move()))
            .findFirst()
            .orElse(ring.hand());
    int first = face.count() == all ? 0 : pointer.down().window(selected, all, face.count());
    canvas.put(centreX, centreY, "●", Role.CURRENT);
    for (int place = 0; place < face.count(); place++) {
      int frame = first + place;
      int x = centreX + face.x(place) - face.slotWidth() / 2;
      int y = centreY + face.y(place) - face.slotHeight() / 2;
      drawSlot(canvas.part(x, y, face.slotWidth(), face.slotHeight()), frame, pointer);
      if (frame == ring.hand()) {
        drawHand(canvas, face, place, centreX, centreY);
      }
    }
    Scroll.mark(canvas, 0, first > 0, first + face.count() < all);
  }

  private void drawSlot(Canvas area, int frame, Pointer pointer) {
    Panel.Slot slot = ring.slots().get(frame);
    Role border = frame == ring.hand() ? Role.CURRENT : Role.QUIET;
    boolean boxed = area.height() == 3;
    if (boxed) {
      area.outline(border);
      area.put(2, 0, frame == ring.hand() ? "[" + frame + "]" : " " + frame + " ", border);
    } else {
      area.put(0, 0, ruler.pad((frame < 10 ? " " : "") + frame + ":", area.width()), border);
    }
    int x = boxed ? 2 : 4;
    int y = boxed ? 1 : 0;
    pointer.put(area, x, y, slot.page());
    x += textWidth - 3 * slot.bits().size() + 1;
    for (Cell bit : slot.bits()) {
      x = area.put(x, y, bit, false) + 1;
    }
    pointer.offer(area, slot.page().move());
  }

  private static void drawHand(Canvas canvas, Face face, int place, int centreX, int centreY) {
    int direction = (int) Math.round(8.0 * place / face.count()) % 8;
    boolean level = face.y(place) == 0;
    int length = Math.abs(level ? face.x(place) : face.y(place));
    for (int i = 1; i <= length; i++) {
      int x = (int) Math.round((double) face.x(place) * i / (level ? length : length + 1));
      int y = face.y(place) * i / length;
      int nextX =
          (int) Math.round((double) face.x(place) * (i + 1) / (level ? length : length + 1));
      boolean tip = i == length || face.covers(place, nextX, face.y(place) * (i + 1) / length);
      while (x != 0 && face.covers(place, x, y)) {
        x -= Integer.signum(x);
      }
      char mark = tip ? ARROWS.charAt(direction) : SHAFTS.charAt(direction % 4);
      canvas.put(centreX + x, centreY + y, String.valueOf(mark), Role.CURRENT);
      if (tip) {
        return;
      }
    }
  }
}
