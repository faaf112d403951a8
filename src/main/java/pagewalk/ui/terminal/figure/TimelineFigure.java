package pagewalk.ui.terminal.figure;

import java.util.List;
import java.util.stream.Stream;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.ui.terminal.io.Canvas;
import pagewalk.ui.terminal.io.TextMeasurer;

/**
 * A column for each step and a row for each track. Labels, headings and totals stay fixed while the
 * rest scrolls. A page that stays in a frame is one band of its hue. Known references that lie
 * beyond the right edge are wrapped underneath.
 */
final class TimelineFigure implements Figure {
  private static final int WIDEST_GAP = 4;
  private static final int LONGEST_BAR = 24;
  private static final int LONGEST_WORD = 8;
  private static final int MOST_WRAPPED_ROWS = 12;

  /** The rows that a track takes in a tall panel: a band of three, and a gap. */
  private static final int THICK = 4;

  /** In a timeline longer than this, only steps near the focus or in view are measured. */
  private static final int MEASURED_STEPS = 16;

  /** Which steps are in view, and how far apart. */
  private record Window(int first, int shown, int pitch, int barRoom) {}

  private final Panel.Timeline timeline;
  private final TextMeasurer measurer;
  private final List<Panel.Track> all;
  private final int steps;
  private final int labelWidth;
  private final int totalWidth;
  private final int highestTotal;

  /** The part of the reference string that the player may see. */
  private final List<Cell> known;

  private final int knownWidth;
  private int cellWidth;

  TimelineFigure(Panel.Timeline timeline, TextMeasurer measurer) {
    this.timeline = timeline;
    this.measurer = measurer;
    all = Stream.concat(timeline.headings().stream(), timeline.tracks().stream()).toList();
    steps = all.get(0).cells().size();
    labelWidth = measurer.widest(all, track -> track.label().text()) + 2;
    int sample = Math.min(steps, MEASURED_STEPS);
    cellWidth = widest(Scroll.around(timeline.focus(), steps, sample), sample);
    List<Panel.Bar> totals =
        timeline.tracks().stream().flatMap(track -> track.total().stream()).toList();
    totalWidth = totals.isEmpty() ? 0 : measurer.widest(totals, Panel.Bar::text) + 2;
    highestTotal = totals.stream().mapToInt(Panel.Bar::value).max().orElse(1);
    known =
        timeline.focus() < 0 || timeline.headings().isEmpty()
            ? List.of()
            : all.get(timeline.headings().size() - 1).cells().stream()
                .takeWhile(cell -> cell.hue().isFilled())
                .toList();
    knownWidth = measurer.widest(known, Cell::text);
  }

  private int widest(int first, int count) {
    int widest = 2;
    for (Panel.Track track : all) {
      for (int step = first; step < Math.min(first + count, track.cells().size()); step++) {
        widest = Math.max(widest, measurer.width(track.cells().get(step).text()));
      }
    }
    return widest;
  }

  @Override
  public int width() {
    return labelWidth + Math.min(steps, 8) * (cellWidth + 1) + totalWidth;
  }

  @Override
  public int fullWidth() {
    return labelWidth + steps * (cellWidth + 1) + totalWidth;
  }

  @Override
  public int height(int width) {
    return all.size() + wrappedRows(width);
  }

  @Override
  public int leastHeight(int width) {
    return Math.min(all.size(), timeline.headings().size() + 5);
  }

  @Override
  public int snugHeight(int width) {
    return all.size() + Math.min(2, wrappedRows(width));
  }

  @Override
  public int rowsUsed(int width, int offered) {
    return Math.min(offered, heightAt(trackRows(width, offered), width));
  }

  private int heightAt(int trackRows, int width) {
    return timeline.headings().size() + trackRows * timeline.tracks().size() + wrappedRows(width);
  }

  private int trackRows(int width, int offered) {
    boolean banded = timeline.tracks().size() > 1 && !known.isEmpty();
    return banded && offered >= heightAt(THICK, width)
        ? THICK
        : offered >= heightAt(2, width) ? 2 : 1;
  }

  private Window home(int width) {
    int room = width - labelWidth - totalWidth;
    int spare = room - steps * (cellWidth + 1) - 1;
    int barRoom = totalWidth == 0 ? 0 : Math.max(0, Math.min(LONGEST_BAR, spare));
    int widestPitch = cellWidth + Math.max(WIDEST_GAP, width / 18);
    int pitch = Math.max(cellWidth + 1, Math.min(widestPitch, (room - barRoom) / steps));
    int shown = Math.min(steps, Math.max(1, room / pitch));
    // If cells hold phrases, widen the gap between them as far as the spare room allows.
    pitch =
        cellWidth > LONGEST_WORD
            ? Math.max(pitch, Math.min(cellWidth + WIDEST_GAP, room / shown))
            : pitch;
    // The window moves by a third at a time, so that most steps leave the chart where it was.
    int stride = Math.max(1, shown / 3);
    int first = Scroll.around(timeline.focus() / stride * stride + stride / 2, steps, shown);
    return new Window(first, shown, pitch, barRoom);
  }

  private int perWrappedRow(int width) {
    return Math.max(1, (width - labelWidth) / (knownWidth + 1));
  }

  /**
   * Counts the rows of wrapped references. If the whole reference string is known, uses the count
   * at step 1, so that the board keeps its shape.
   */
  private int wrappedRows(int width) {
    Window home = home(width);
    int beyond = known.size() - home.shown() - (known.size() == steps ? 0 : home.first());
    return Math.min(
        MOST_WRAPPED_ROWS, (Math.max(0, beyond) + perWrappedRow(width) - 1) / perWrappedRow(width));
  }

  @Override
  public void draw(Canvas canvas, BoardSelection selection) {
    Window home = home(canvas.width());
    int first = selection.across().window(home.first() + home.shown() / 2, steps, home.shown());
    int needed = widest(first, home.shown());
    if (needed > cellWidth) {
      cellWidth = needed;
      draw(canvas, selection);
      return;
    }
    Window window = new Window(first, home.shown(), home.pitch(), home.barRoom());
    int headings = timeline.headings().size();
    int trackRows = trackRows(canvas.width(), canvas.height());
    int rows = Math.min(timeline.tracks().size(), Math.max(1, canvas.height() - headings));
    int focus = timeline.focus();
    int selected =
        focus < 0 ? 0 : selection.indexIn(timeline.tracks(), track -> track.cells().get(focus), 0);
    int firstRow = selection.down().window(selected, timeline.tracks().size(), rows);
    int y = 0;
    for (Panel.Track heading : timeline.headings()) {
      drawTrack(canvas.rows(y, 1), heading, window, ++y == headings, selection);
    }
    for (Panel.Track track : timeline.tracks().subList(firstRow, firstRow + rows)) {
      int gap = trackRows > 1 ? 1 : 0;
      drawTrack(canvas.rows(y + gap, trackRows - gap), track, window, false, selection);
      y += trackRows;
    }
    drawWrapped(canvas.rows(y, canvas.height() - y), first + window.shown());
    canvas.put(labelWidth - 2, 0, first > 0 ? "◂" : "", Role.CURRENT);
    int edge = labelWidth + window.shown() * window.pitch() - 1;
    canvas.put(edge, 0, first + window.shown() < steps ? "▸" : "", Role.CURRENT);
    Scroll.mark(canvas, headings, firstRow > 0, firstRow + rows < timeline.tracks().size());
  }

  private void drawTrack(
      Canvas area, Panel.Track track, Window window, boolean isString, BoardSelection selection) {
    int y = area.height() / 2;
    area.put(0, y, track.label(), false);
    int end = window.first() + window.shown();
    for (int step = window.first(); step < end; step++) {
      Cell cell = track.cells().get(step);
      int x = labelWidth + (step - window.first()) * window.pitch();
      if (cell.hue().isFilled()) {
        boolean stays =
            !isString && step + 1 < end && track.cells().get(step + 1).hue().equals(cell.hue());
        int lead =
            window.pitch() > cellWidth + 1 || measurer.width(cell.text()) < cellWidth ? 1 : 0;
        boolean arrived =
            isString
                || step == window.first()
                || !track.cells().get(step - 1).hue().equals(cell.hue());
        int from = arrived ? x - lead : x - 1;
        int to = x + window.pitch() - (stays || window.pitch() == cellWidth + 1 ? 1 : 2);
        to = isString ? Math.min(to, x + measurer.width(cell.text()) + 1) : to;
        for (int row = 0; row < area.height(); row++) {
          area.fill(from, row, to - from, ' ', Role.PLAIN, cell.hue());
        }
      }
      area.put(x, y, cell, false);
    }
    if (timeline.focus() >= window.first() && timeline.focus() < end) {
      Cell cell = track.cells().get(timeline.focus());
      int x = labelWidth + (timeline.focus() - window.first()) * window.pitch();
      if (isString) {
        area.put(x - 1, y, "[" + cell.text() + "]", Role.CURRENT, cell.hue());
      } else if (timeline.headings().size() > 1 && track.label().equals(all.get(0).label())) {
        area.put(x, y, cell.text(), Role.CURRENT);
      } else if (!cell.move().isEmpty()) {
        selection.put(area, x, y, cell);
        selection.offer(area, cell.move());
      }
    }
    if (track.total().isPresent()) {
      Panel.Bar total = track.total().get();
      int x = labelWidth + window.shown() * window.pitch() + totalWidth - 1;
      area.putRight(x, y, total.text(), total.role() == Role.QUIET ? Role.STRONG : total.role());
      if (window.barRoom() >= 6) {
        String bar = BarsFigure.blocks(total.value(), highestTotal, window.barRoom());
        area.put(x + 1, y, bar, total.role());
      }
    }
  }

  private void drawWrapped(Canvas area, int from) {
    int perRow = perWrappedRow(area.width());
    int count = Math.min(known.size() - from, perRow * area.height());
    area.put(0, 0, count > 0 ? "then" : "", Role.QUIET);
    for (int i = 0; i < count; i++) {
      int x = labelWidth + i % perRow * (knownWidth + 1);
      area.fill(x, i / perRow, knownWidth + 1, ' ', Role.PLAIN, known.get(from + i).hue());
      area.put(x, i / perRow, known.get(from + i), false);
    }
    if (count > 0 && from + count < known.size()) {
      area.put(area.width() - 1, area.height() - 1, "▸", Role.CURRENT);
    }
  }
}
