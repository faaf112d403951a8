package pagewalk.ui.terminal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pagewalk.puzzle.board.Role;
import pagewalk.ui.terminal.io.Canvas;

/** The geometry of a ring: equal slots on an ellipse, clockwise from the top, about the origin. */
record RingLayout(int count, int slotWidth, int slotHeight, int radiusX, int radiusY) {
  private record Stroke(int x, int y, String mark) {}

  int x(int place) {
    return round(radiusX * Math.sin(2 * Math.PI * place / count));
  }

  int y(int place) {
    return round(-radiusY * Math.cos(2 * Math.PI * place / count));
  }

  /** Rounds halves away from zero, so that the ring is symmetrical. */
  private static int round(double value) {
    return (int) (Math.signum(value) * Math.floor(Math.abs(value) + 0.5001));
  }

  private boolean covers(int place, int x, int y) {
    return Math.abs(x - x(place)) <= slotWidth / 2 && Math.abs(y - y(place)) <= slotHeight / 2;
  }

  private boolean isFree(int x, int y) {
    return IntStream.range(0, count).noneMatch(place -> covers(place, x, y));
  }

  /** Whether the slots keep clear of each other and of the hub. */
  boolean fits() {
    for (int place = 0; place < count; place++) {
      for (int other = 0; other < place; other++) {
        if (Math.abs(x(place) - x(other)) <= slotWidth
            && Math.abs(y(place) - y(other)) < slotHeight) {
          return false;
        }
      }
    }
    return isFree(2, 0) && isFree(-2, 0) && isFree(0, 1) && isFree(0, -1);
  }

  /** The dotted ellipse that the slots sit on. */
  void drawTrack(Canvas canvas, int centreX, int centreY) {
    for (int y = -radiusY; y <= radiusY; y++) {
      int edge = round(radiusX * Math.sqrt(1 - Math.pow(y / (radiusY + 0.4), 2)));
      boolean cap = Math.abs(y) == radiusY;
      for (int x = -edge; x <= edge; x += cap ? 2 : Math.max(1, 2 * edge)) {
        canvas.put(centreX + x, centreY + y, "·", Role.QUIET);
      }
    }
  }

  /** An arrow from the centre to a slot, which bends at most once and crosses no other slot. */
  void drawHand(Canvas canvas, int place, int centreX, int centreY) {
    int nearX = Integer.signum(x(place)) * Math.max(0, Math.abs(x(place)) - slotWidth / 2 + 1);
    for (boolean verticalFirst : List.of(true, false)) {
      List<Stroke> route = route(place, verticalFirst ? x(place) : nearX, y(place), verticalFirst);
      if (!route.isEmpty() && route.stream().allMatch(at -> isFree(at.x(), at.y()))) {
        route.forEach(
            at -> canvas.put(centreX + at.x(), centreY + at.y(), at.mark(), Role.CURRENT));
        return;
      }
    }
  }

  private List<Stroke> route(int place, int toX, int toY, boolean verticalFirst) {
    List<Stroke> strokes = new ArrayList<>();
    String head = "";
    int x = 0;
    int y = 0;
    while (x != toX || y != toY) {
      boolean vertical = verticalFirst ? y != toY : x == toX;
      x += vertical ? 0 : Integer.signum(toX);
      y += vertical ? Integer.signum(toY) : 0;
      head = vertical ? (toY < 0 ? "▲" : "▼") : (toX < 0 ? "◀" : "▶");
      if (covers(place, x, y)) {
        break;
      }
      boolean bend = verticalFirst ? vertical && y == toY : !vertical && x == toX;
      String turn = corner(toX > 0 == verticalFirst, toY < 0 == verticalFirst);
      strokes.add(new Stroke(x, y, bend ? turn : vertical ? "│" : "─"));
    }
    if (!strokes.isEmpty()) {
      Stroke last = strokes.remove(strokes.size() - 1);
      strokes.add(new Stroke(last.x(), last.y(), head));
    }
    return strokes;
  }

  private static String corner(boolean opensRight, boolean opensDown) {
    return opensDown ? (opensRight ? "┌" : "┐") : (opensRight ? "└" : "┘");
  }
}
