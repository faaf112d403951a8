package pagewalk.ui.terminal.figure;

import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.ui.terminal.io.Canvas;
import pagewalk.ui.terminal.io.TextMeasurer;

/** Draws the inside of a panel. A figure states its preferred size, and adapts to a smaller one. */
interface Figure {
  /** The minimum width. */
  int width();

  /** The width at which nothing has to scroll sideways. */
  default int fullWidth() {
    return width();
  }

  /** The preferred height at a width. */
  int height(int width);

  /** The smallest height that still shows everything that a move depends on. */
  default int snugHeight(int width) {
    return height(width);
  }

  /** How many of the offered rows the figure uses. Some figures grow to fill a large window. */
  default int rowsUsed(int width, int offered) {
    return Math.min(offered, height(width));
  }

  /** The hue of the address field that indexes this figure, if there is one. */
  default Hue hue() {
    return Hue.NONE;
  }

  /** The minimum height. When the board is too tall, rows above the minimum go first. */
  default int leastHeight(int width) {
    return Math.min(snugHeight(width), 4);
  }

  void draw(Canvas canvas, BoardSelection selection);

  /** The figure for a panel. */
  static Figure of(Panel panel, TextMeasurer measurer) {
    if (panel instanceof Panel.Prose prose) {
      return new ProseFigure(prose, measurer);
    } else if (panel instanceof Panel.Listing listing) {
      return new ListingFigure(listing, measurer);
    } else if (panel instanceof Panel.Bars bars) {
      return new BarsFigure(bars, measurer);
    } else if (panel instanceof Panel.Timeline timeline) {
      return new TimelineFigure(timeline, measurer);
    } else if (panel instanceof Panel.Table table) {
      return new TableFigure(table, measurer);
    } else if (panel instanceof Panel.Chain chain) {
      return new ChainFigure(chain, measurer);
    } else if (panel instanceof Panel.Ring ring) {
      return new RingFigure(ring, measurer);
    } else if (panel instanceof Panel.Address address) {
      return new AddressFigure(address, measurer);
    } else if (panel instanceof Panel.Span span) {
      return new SpanFigure(span, measurer);
    }
    return new PlotFigure((Panel.Plot) panel, measurer);
  }
}
