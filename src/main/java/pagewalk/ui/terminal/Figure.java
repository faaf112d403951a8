package pagewalk.ui.terminal;

import pagewalk.puzzle.board.Panel;

/** The inside of a panel. It says what room it wants, and makes do with what it gets. */
interface Figure {
  /** The width below which it suffers. */
  int width();

  /** The width at which nothing has to scroll sideways. */
  default int fullWidth() {
    return width();
  }

  /** The rows that it would like at a width. */
  int height(int width);

  /** The rows below which it suffers. It gives up the rest first when the board is too tall. */
  default int leastHeight(int width) {
    return Math.min(height(width), 4);
  }

  void draw(Canvas canvas, Pointer pointer);

  /** The figure for a panel. */
  static Figure of(Panel panel, Ruler ruler) {
    return panel.accept(
        new Panel.Visitor<Figure>() {
          @Override
          public Figure prose(Panel.Prose prose) {
            return new ProseFigure(prose, ruler);
          }

          @Override
          public Figure listing(Panel.Listing listing) {
            return new ListingFigure(listing, ruler);
          }

          @Override
          public Figure bars(Panel.Bars bars) {
            return new BarsFigure(bars, ruler);
          }

          @Override
          public Figure timeline(Panel.Timeline timeline) {
            return new TimelineFigure(timeline, ruler);
          }

          @Override
          public Figure table(Panel.Table table) {
            return new TableFigure(table, ruler);
          }

          @Override
          public Figure chain(Panel.Chain chain) {
            return new ChainFigure(chain, ruler);
          }

          @Override
          public Figure ring(Panel.Ring ring) {
            return new RingFigure(ring, ruler);
          }

          @Override
          public Figure address(Panel.Address address) {
            return new AddressFigure(address, ruler);
          }

          @Override
          public Figure span(Panel.Span span) {
            return new SpanFigure(span, ruler);
          }

          @Override
          public Figure plot(Panel.Plot plot) {
            return new PlotFigure(plot, ruler);
          }
        });
  }
}
