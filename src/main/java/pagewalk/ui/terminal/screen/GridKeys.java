package pagewalk.ui.terminal.screen;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pagewalk.game.Session;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.board.Panel;
import pagewalk.text.Text;
import pagewalk.ui.terminal.Look;
import pagewalk.ui.terminal.io.Input;

/**
 * The keys that are whole moves in an exam, such as the arrows in a table that is being filled in.
 */
final class GridKeys {
  private static final Map<Input.Type, Position.Key> KEYS =
      Map.of(
          Input.Type.LEFT,
          Position.Key.LEFT,
          Input.Type.RIGHT,
          Position.Key.RIGHT,
          Input.Type.UP,
          Position.Key.UP,
          Input.Type.DOWN,
          Position.Key.DOWN,
          Input.Type.BACKSPACE,
          Position.Key.ERASE,
          Input.Type.DELETE,
          Position.Key.ERASE,
          Input.Type.PAGE_DOWN,
          Position.Key.NEXT_QUESTION,
          Input.Type.PAGE_UP,
          Position.Key.PREVIOUS_QUESTION);

  /** Enough of a row's name to tell it from a key that a command follows. */
  private static final int ROW_LETTERS = 3;

  private final Session session;

  /** The character that has just filled a cell, until a line that follows it is done with. */
  private String filled = "";

  GridKeys(Session session) {
    this.session = session;
  }

  /**
   * Whether this is the space that parts one page from the next, as in "4 2 - F". It then fills no
   * cell.
   */
  boolean skipsSeparator(Input input) {
    boolean separator = input.is(' ') && filled.matches("[\\d_-]");
    filled = separator ? "" : filled;
    return separator;
  }

  /**
   * The move that an input makes on an empty line. The page keys belong to a board that {@code
   * scrolls}.
   */
  Optional<String> move(Input input, boolean scrolls) {
    if (input.type() == Input.Type.CHARACTER && input.text().length() == 1) {
      Optional<String> move = session.position().moveFor(input.text().charAt(0));
      filled = move.isPresent() ? input.text() : filled;
      return move;
    }
    filled = "";
    boolean pages = input.type() == Input.Type.PAGE_DOWN || input.type() == Input.Type.PAGE_UP;
    return Optional.ofNullable(KEYS.get(input.type()))
        .filter(any -> !(pages && scrolls))
        .flatMap(session.position()::moveFor);
  }

  /**
   * The whole line, if the key before it turns out to have begun a row's name, as f does "frame 0".
   */
  Optional<String> rowBegun(String typed) {
    String line = filled + typed;
    if (filled.isEmpty() || line.length() < ROW_LETTERS) {
      return Optional.empty();
    }
    filled = "";
    return session
        .position()
        .board()
        .panels()
        .flatMap(
            panel ->
                panel instanceof Panel.Timeline table ? table.tracks().stream() : Stream.empty())
        .filter(track -> track.label().text().startsWith(Text.fold(line)))
        .findFirst()
        .map(any -> line);
  }

  boolean isInGrid() {
    return session.position().moveFor(Position.Key.LEFT).isPresent();
  }

  /** The keys to list in a table. */
  List<KeyHint> hints(Look look) {
    KeyHint arrows =
        session.position().moveFor(Position.Key.UP).isPresent()
            ? KeyHint.arrows(look, "cell")
            : new KeyHint(look.unicode() ? "←→" : "Left/Right", "step", Input.of(Input.Type.RIGHT));
    return session.position().moveFor(' ').isPresent()
        ? List.of(
            arrows,
            new KeyHint("Space", "same", Input.of(' ')),
            KeyHint.of('F', "fault"),
            KeyHint.of('.', "hit"))
        : List.of(arrows, new KeyHint("Tab", "buttons", Input.of(Input.Type.TAB)));
  }
}
