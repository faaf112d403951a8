package pagewalk.puzzle.board;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One titled part of a board. Each shape has a {@code Figure} and lines in {@code BoardText}. */
public sealed interface Panel {
  String title();

  /** A key to the panel's marks, or a fact about all of it. */
  default String legend() {
    return "";
  }

  /** Paragraphs. */
  record Prose(String title, List<Cell> paragraphs) implements Panel {}

  /** A program, with the index of its current line. */
  record Listing(String title, String legend, List<String> lines, int current) implements Panel {}

  /** A quantity. One that is not yet known has the value 0, and says so in its text. */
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
   * @param focus the index of the step to mark and keep in view, or -1
   * @param spoken what matters now, in sentences, since a grid cannot be read aloud
   */
  record Timeline(
      String title,
      String legend,
      List<Track> headings,
      List<Track> tracks,
      int focus,
      List<String> spoken)
      implements Panel {}

  /** Rows under column names. A row plays its first cell's move. {@code current} may be -1. */
  record Table(
      String title, String legend, List<String> columns, List<List<Cell>> rows, int current)
      implements Panel {
    /** From rows whose cells are keyed by column. There must be at least one. */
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

  /** A frame on a ring. It plays its page's move. */
  record Slot(Cell page, List<Cell> bits) {}

  /** Frames in a circle, clockwise from frame 0, and the frame under the hand. */
  record Ring(String title, String legend, List<Slot> slots, int hand) implements Panel {}

  /** Some of an address's bits, as 0s and 1s, with their name and what is known of their value. */
  record Field(String name, String bits, Cell value) {}

  /**
   * An address in binary, cut into fields.
   *
   * @param cuts while the address is still whole, the move that cuts it after each bit but the last
   */
  record Address(String title, String legend, List<Field> fields, List<String> cuts)
      implements Panel {}

  /**
   * A part of a span.
   *
   * @param size its length, as text
   * @param start its address, or nothing if that is not known
   */
  record Extent(Cell label, String size, long length, boolean empty, String start) {}

  /** Contiguous memory, from its lowest address. */
  record Span(String title, String legend, List<Extent> extents) implements Panel {}

  /** A value for each label of a plot, and the indexes of those that are worth a mark. */
  record Series(String name, List<Integer> values, Set<Integer> marked) {}

  /** Quantities against another, which {@code axis} names. */
  record Plot(String title, String legend, String axis, List<String> labels, List<Series> series)
      implements Panel {}
}
