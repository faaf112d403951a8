package pagewalk.pack.exam;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.puzzle.AnswerGrid;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.board.Board;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/**
 * A grid as a student fills it in: what is written, where the cursor is, and the moves that change
 * those.
 */
final class GridSheet {
  private static final Pattern ARROW = Pattern.compile("cell (left|right|up|down)");
  private static final Pattern GO =
      Pattern.compile(
          "(?:at|step|column) (\\d{1,4})|at (\\D.*?)(?:,? (?:step|column) (\\d{1,4}))?");
  private static final String ERASE = "erase";

  private final AnswerGrid grid;
  private final List<AnswerGrid.Blank> blanks;
  private final List<AnswerGrid.Place> places;
  private final Deque<State> earlier = new ArrayDeque<>();
  private State state = new State(Map.of(), 0);

  /** {@code cursor} is an index into the blanks. */
  private record State(Map<AnswerGrid.Place, String> cells, int cursor) {}

  GridSheet(AnswerGrid grid) {
    this.grid = grid;
    blanks = grid.blanks();
    places = blanks.stream().map(AnswerGrid.Blank::place).toList();
  }

  Map<AnswerGrid.Place, String> cells() {
    return state.cells();
  }

  AnswerGrid.Blank blank() {
    return blanks.get(state.cursor());
  }

  boolean isAtEnd() {
    return state.cursor() == blanks.size() - 1;
  }

  static String moveFor(Position.Key key) {
    return key == Position.Key.ERASE ? ERASE : "cell " + Text.id(key);
  }

  /**
   * Moves the cursor or writes.
   *
   * @throws InputException with a sentence for the student, in which case nothing has changed
   */
  void take(String move) {
    Matcher arrow = ARROW.matcher(move);
    Matcher go = GO.matcher(move);
    if (arrow.matches()) {
      state = new State(cells(), neighbour(arrow.group(1)));
    } else if (go.matches()) {
      String column = go.group(1) != null ? go.group(1) : go.group(3);
      state =
          new State(
              cells(),
              find(
                  Optional.ofNullable(go.group(2)),
                  column == null
                      ? OptionalInt.empty()
                      : OptionalInt.of(Integer.parseInt(column) - 1)));
    } else {
      State next = move.equals(ERASE) ? erased() : written(move);
      earlier.push(state);
      state = next;
    }
  }

  /** Takes back the last writing, and says whether there was any. */
  boolean undo() {
    if (earlier.isEmpty()) {
      return false;
    }
    state = earlier.pop();
    return true;
  }

  /**
   * The nearest blank in a direction. A row with no blank in this column is entered where it has
   * one.
   */
  private int neighbour(String direction) {
    AnswerGrid.Place from = blank().place();
    int down = direction.equals("down") ? 1 : direction.equals("up") ? -1 : 0;
    int right = direction.equals("right") ? 1 : direction.equals("left") ? -1 : 0;
    return places.stream()
        .filter(
            place ->
                down != 0
                    ? (place.row() - from.row()) * down > 0
                    : place.row() == from.row() && (place.column() - from.column()) * right > 0)
        .min(
            Comparator.<AnswerGrid.Place>comparingInt(place -> Math.abs(place.row() - from.row()))
                .thenComparingInt(place -> Math.abs(place.column() - from.column())))
        .map(places::indexOf)
        .orElse(state.cursor());
  }

  private int find(Optional<String> row, OptionalInt column) {
    return places.stream()
        .filter(
            place ->
                row.filter(name -> !name.equalsIgnoreCase(grid.rows().get(place.row()))).isEmpty()
                    && column.orElse(place.column()) == place.column())
        .findFirst()
        .map(places::indexOf)
        .orElseThrow(
            () ->
                new InputException(
                    "There is no such cell. The rows are "
                        + Text.list(grid.rows(), "and")
                        + ", and columns count from 1."));
  }

  /** In a cell that is empty, it erases the one before, as Backspace does in a line. */
  private State erased() {
    int at =
        cells().containsKey(blank().place()) ? state.cursor() : Math.max(0, state.cursor() - 1);
    Map<AnswerGrid.Place, String> cells = new HashMap<>(cells());
    cells.remove(places.get(at));
    return new State(cells, at);
  }

  /**
   * One answer, or several for the cells that follow; after a row's name and a colon, along that
   * row.
   */
  private State written(String move) {
    Optional<String> row =
        grid.rows().stream().filter(name -> move.startsWith(Text.fold(name) + ":")).findFirst();
    if (row.isPresent()) {
      List<AnswerGrid.Place> along =
          places.stream().filter(place -> grid.rows().get(place.row()).equals(row.get())).toList();
      List<String> words = words(move.substring(row.get().length() + 1));
      if (words.size() > along.size()) {
        throw new InputException(
            "That row has " + Text.count(along.size(), "cell") + ", not " + words.size() + ".");
      }
      State next = state;
      for (int index = 0; index < words.size(); index++) {
        next = write(new State(next.cells(), places.indexOf(along.get(index))), words.get(index));
      }
      return next;
    }
    try {
      return write(state, move);
    } catch (InputException notOneAnswer) {
      List<String> words = words(move);
      if (words.size() < 2 || words.size() > blanks.size() - state.cursor()) {
        throw notOneAnswer;
      }
      State next = state;
      for (String word : words) {
        next = write(next, word);
      }
      return next;
    }
  }

  private static List<String> words(String line) {
    return Stream.of(line.split(line.matches(".*[,;].*") ? "[,;]" : " "))
        .map(String::strip)
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private State write(State from, String word) {
    Map<AnswerGrid.Place, String> written =
        grid.write(places.get(from.cursor()), word, from.cells());
    Map<AnswerGrid.Place, String> cells = new HashMap<>(from.cells());
    cells.putAll(written);
    return new State(
        cells,
        Math.min(
            blanks.size() - 1,
            written.keySet().stream().mapToInt(places::indexOf).max().orElseThrow() + 1));
  }

  /** The cells that are still empty, in words: "column 3; fault in columns 1 and 2". */
  String emptyCells() {
    List<AnswerGrid.Place> left =
        places.stream()
            .filter(
                place ->
                    AnswerGrid.UNFILLED.equals(cells().getOrDefault(place, AnswerGrid.UNFILLED)))
            .toList();
    Set<Integer> begun =
        places.stream()
            .filter(place -> !left.contains(place))
            .map(AnswerGrid.Place::column)
            .collect(Collectors.toSet());
    List<String> parts = new ArrayList<>();
    parts.add(columns(left.stream().filter(place -> !begun.contains(place.column()))));
    for (String name : grid.rows()) {
      Predicate<AnswerGrid.Place> inRow = place -> grid.rows().get(place.row()).equals(name);
      String columns =
          columns(left.stream().filter(inRow).filter(place -> begun.contains(place.column())));
      parts.add(
          places.stream().filter(inRow).allMatch(left::contains)
              ? "row " + Text.quote(name)
              : columns.isEmpty() ? "" : name + " in " + columns);
    }
    return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("; "));
  }

  private static String columns(Stream<AnswerGrid.Place> cells) {
    List<String> numbers = cells.map(cell -> String.valueOf(cell.column() + 1)).distinct().toList();
    return numbers.isEmpty()
        ? ""
        : (numbers.size() == 1 ? "column " : "columns ") + Text.list(numbers, "and");
  }

  /** A right move from here: the first cell that is still to be filled, or the way to it. */
  String rightMove() {
    Map<AnswerGrid.Place, String> key = grid.key();
    AnswerGrid.Place wanted =
        places.stream()
            .filter(place -> !cells().containsKey(place))
            .findFirst()
            .orElse(blank().place());
    if (!wanted.equals(blank().place())) {
      return "at " + grid.rows().get(wanted.row()) + " column " + (wanted.column() + 1);
    }
    return key.getOrDefault(wanted, "");
  }

  /** The task, the givens and the grid. While it is {@code open}, the cursor shows. */
  Board board(boolean open) {
    return GridView.board(
        GridView.OWN, grid, cells(), Optional.of(blank().place()).filter(any -> open));
  }
}
