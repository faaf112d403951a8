package pagewalk.ui.terminal.io;

import com.googlecode.lanterna.TextCharacter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;
import pagewalk.ui.terminal.Look;

/** Measures, cuts and wraps text in screen columns, as a given terminal will show it. */
public record TextMeasurer(Look look) {
  /** Longer lines are tiring to read, however wide the window. */
  static final int PROSE_WIDTH = 130;

  public int width(String text) {
    if (Text.isPrintableAscii(text)) {
      return text.length();
    }
    String shown = look.show(text);
    return Glyphs.areSimple(shown)
        ? shown.length()
        : Arrays.stream(TextCharacter.fromString(shown)).mapToInt(Glyphs::width).sum();
  }

  /** Returns the width of the widest text among the items. */
  public <T> int widest(List<T> items, Function<T, String> text) {
    return items.stream().map(text).mapToInt(this::width).max().orElse(0);
  }

  /** The text, ending in dots if it had to be cut to fit. */
  public String cut(String text, int room) {
    return width(text) <= room ? text : head(look.show(text), room - 3) + "...";
  }

  /** As much of the end of a text as fits. */
  public String tail(String text, int room) {
    String end = look.show(text.substring(Math.max(0, text.length() - 4 * Math.max(0, room))));
    if (Glyphs.areSimple(end)) {
      return end.substring(Math.max(0, end.length() - Math.max(0, room)));
    }
    TextCharacter[] characters = TextCharacter.fromString(end);
    StringBuilder tail = new StringBuilder();
    int used = 0;
    for (int i = characters.length - 1; i >= 0 && used + Glyphs.width(characters[i]) <= room; i--) {
      used += Glyphs.width(characters[i]);
      tail.insert(0, characters[i].getCharacterString());
    }
    return tail.toString();
  }

  public String pad(String text, int room) {
    String fitted = cut(text, room);
    return fitted + " ".repeat(Math.max(0, room - width(fitted)));
  }

  /** Wraps a paragraph into lines with the same role. Empty text gives no lines. */
  public List<Cell> wrap(String text, Role role, int room) {
    int limit = Math.max(2, Math.min(room, PROSE_WIDTH));
    List<Cell> lines = new ArrayList<>();
    String rest = look.show(text).strip();
    while (!rest.isEmpty()) {
      String line = head(rest, limit);
      int space = rest.lastIndexOf(' ', line.length());
      line = line.length() < rest.length() && space > 0 ? rest.substring(0, space) : line;
      lines.add(Cell.of(line, role));
      rest = rest.substring(line.length()).stripLeading();
    }
    return lines;
  }

  /** Several paragraphs as lines. */
  public List<Cell> wrap(List<Cell> paragraphs, int room) {
    return paragraphs.stream()
        .flatMap(cell -> wrap(cell.text(), cell.role(), room).stream())
        .toList();
  }

  /** The first lines, with dots at the end if there were more. */
  public List<Cell> first(List<Cell> lines, int most, int room) {
    if (lines.size() <= most || most < 1) {
      return lines.subList(0, Math.max(0, Math.min(most, lines.size())));
    }
    List<Cell> kept = new ArrayList<>(lines.subList(0, most - 1));
    Cell last = lines.get(most - 1);
    kept.add(Cell.of(cut(last.text() + " ...", room), last.role()));
    return kept;
  }

  private static String head(String shown, int room) {
    StringBuilder head = new StringBuilder();
    int used = 0;
    // Only the start is looked at, so that a huge text wraps in linear time.
    String start = shown.substring(0, Math.min(shown.length(), Math.max(0, room) * 4 + 4));
    if (Glyphs.areSimple(start)) {
      return start.substring(0, Math.min(start.length(), Math.max(0, room)));
    }
    for (TextCharacter character : TextCharacter.fromString(start)) {
      used += Glyphs.width(character);
      if (used > room) {
        break;
      }
      head.append(character.getCharacterString());
    }
    return head.toString();
  }
}
