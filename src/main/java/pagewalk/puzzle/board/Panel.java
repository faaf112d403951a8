package pagewalk.puzzle.board;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One titled part of a board. Each shape has a {@code Figure} and lines in {@code BoardText}. */
public sealed interface Panel {
  String title();

  /** A key to the panel's symbols, or a note about the whole panel. */
  default String legend() {
    return "";
  }

  /** Paragraphs. */
  record Prose(String title, List<Cell> paragraphs) implements Panel {}

  /** A program, with the index of its current line. */
  record Listing(String title, String legend, List<String> lines, int current) implements Panel {}

  /** One bar of a bar chart. An unknown quantity has the value 0, and its text says so. */
  record Bar(String label, int value, String text, Role role) {}

  /** Quantities to compare. {@code scale} is the value that fills a bar. */
  record Bars(String title, List<Bar> bars, int scale) implements Panel {}

  /** A row of a timeline: a cell for each step, and perhaps a total. */
  record Track(Cell label, List<Cell> cells, Optional<Bar> total) {
    public Track(String label, List<Cell> cells) {
      this(Cell.of(label, Role.QUIET), cells, Optional.empty());
    }

    /** The row of a player or a policy, with a bar for the total. */
    public static Track totalled(String label, List<Cell> cells, int total, Role role) {
      return new Track(
          Cell.of(label, role == Role.QUIET ? Role.PLAIN : role),
          cells,
          Optional.of(new Bar(label, total, String.valueOf(total), role)));
    }
  }

  /**
   * A grid with a column for each step, and a row for each track.
   *
   * @param headings tracks that stay in view when the others scroll
   * @param focus the index of the step to highlight and keep in view, or -1
   * @param spoken the current state in sentences, since a grid cannot be read aloud
   */
  record Timeline(
      String title,
      String legend,
      List<Track> headings,
      List<Track> tracks,
      int focus,
      List<String> spoken)
      implements Panel {}

  /** A table. Choosing a row plays its first cell's move. {@code current} may be -1. */
  record Table(
      String title, String legend, List<String> columns, List<List<Cell>> rows, int current)
      implements Panel {
    /** Builds a table from one or more rows, each a map from column name to cell. */
    public static Table of(String title, String legend, List<Map<String, Cell>> rows, int current) {
      return new Table(
          title,
          legend,
          List.copyOf(rows.get(0).keySet()),
          rows.stream().map(row -> List.copyOf(row.values())).toList(),
          current);
    }
  }

  /** A queue or a stack, with a name for each end. */
  record Chain(String title, String firstEnd, String lastEnd, List<Cell> cells) implements Panel {}

  /** A frame on a ring. Choosing it plays the move of its {@code page} cell. */
  record Slot(Cell page, List<Cell> bits) {}

  /** Frames in a circle, clockwise from frame 0, and the frame under the hand. */
  record Ring(String title, String legend, List<Slot> slots, int hand) implements Panel {}

  /**
   * Some of the bits of an address or a page-table entry, as 0s and 1s, with their name and what is
   * known of their value.
   */
  record Field(String name, String bits, Cell value) {}

  /**
   * An address in binary, split into fields.
   *
   * @param cuts until the address is split, the moves that split it after each bit but the last
   */
  record Address(String title, String legend, List<Field> fields, List<String> cuts)
      implements Panel {}

  /**
   * A region of a {@link Span}.
   *
   * @param size its length, as text
   * @param start its start address, or empty if that is not known
   */
  record Extent(Cell label, String size, long length, boolean empty, String start) {}

  /** Contiguous memory, from its lowest address. */
  record Span(String title, String legend, List<Extent> extents) implements Panel {}

  /** A plot's value for each label, and the indexes of the values flagged on the plot. */
  record Series(String name, List<Integer> values, Set<Integer> marked) {}

  /** A plot of several series against the quantity that {@code axis} names. */
  record Plot(String title, String legend, String axis, List<String> labels, List<Series> series)
      implements Panel {}
}
