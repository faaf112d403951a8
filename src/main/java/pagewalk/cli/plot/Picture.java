package pagewalk.cli.plot;

import java.util.List;

/** One figure. Its drawing and its data come from the same numbers. */
public interface Picture {
  /** The space for a drawing: its total width in columns, and the rows inside the axes. */
  record Room(int width, int rows, boolean unicode) {}

  List<String> text();

  /** The figure's data, as rows for CSV or JSON. */
  List<? extends Record> rows();
}
