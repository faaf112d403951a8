package pagewalk.ui.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import pagewalk.puzzle.board.Role;

/** An entry on the last line. Clicking it sends its input. */
record Key(String name, String does, Input input) {
  static final Key HELP = of('?', "help");
  static final Key BACK = new Key("Esc", "back", Input.of(Input.Type.ESCAPE));

  static final Key SKIP = new Key("Any key", "skips ahead", Input.of(Input.Type.ENTER));

  static Key of(char character, String does) {
    return new Key(String.valueOf(character), does, Input.of(character));
  }

  static Key enter(String does) {
    return new Key("Enter", does, Input.of(Input.Type.ENTER));
  }

  static Key upDown(Look look, String does) {
    return new Key(look.unicode() ? "↑↓" : "Up/Dn", does, Input.of(Input.Type.DOWN));
  }

  static Key arrows(Look look, String does) {
    return new Key(look.unicode() ? "←↑↓→" : "Arrows", does, Input.of(Input.Type.RIGHT));
  }

  /**
   * Draws the keys that work now. If they do not all fit, those on the left give way, last first.
   */
  static void draw(Canvas line, List<Key> left, List<Key> right, Consumer<Input> send) {
    List<Key> kept = new ArrayList<>(left);
    int rightWidth = width(right, line.ruler());
    while (!kept.isEmpty() && width(kept, line.ruler()) + rightWidth > line.width()) {
      kept.remove(kept.size() - 1);
    }
    drawFrom(line, 1, kept, send);
    drawFrom(line, line.width() - rightWidth + 1, right, send);
  }

  private static void drawFrom(Canvas line, int start, List<Key> keys, Consumer<Input> send) {
    int x = start;
    for (Key key : keys) {
      int end = line.put(line.put(x, 0, key.name(), Role.STRONG) + 1, 0, key.does(), Role.QUIET);
      line.part(x, 0, end - x, 1).onClick(() -> send.accept(key.input()));
      x = end + 2;
    }
  }

  private static int width(List<Key> keys, Ruler ruler) {
    return keys.stream().mapToInt(key -> ruler.width(key.name() + key.does()) + 3).sum();
  }
}
