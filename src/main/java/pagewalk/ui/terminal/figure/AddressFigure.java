package pagewalk.ui.terminal.figure;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;
import pagewalk.ui.terminal.io.Canvas;
import pagewalk.ui.terminal.io.TextMeasurer;

/** An address's bits, with the name of each field above it and its value below. */
record AddressFigure(Panel.Address address, TextMeasurer measurer) implements Figure {
  private static final String DIVIDER = " │ ";

  /** The gaps between bits and between nibbles. The widest spacing that fits is used. */
  private record Spacing(String betweenBits, String betweenNibbles) {
    /** Nibbles count from the right, so that each is one hex digit of the field's value. */
    String after(int bitsToTheRight) {
      return bitsToTheRight == 0 ? "" : bitsToTheRight % 4 == 0 ? betweenNibbles : betweenBits;
    }

    String spread(String bits) {
      return IntStream.range(0, bits.length())
          .mapToObj(i -> bits.charAt(i) + after(bits.length() - 1 - i))
          .collect(Collectors.joining());
    }
  }

  private static final List<Spacing> SPACINGS =
      List.of(new Spacing(" ", "   "), new Spacing("", " "), new Spacing("", ""));

  @Override
  public int width() {
    return width(SPACINGS.get(1));
  }

  private int width(Spacing spacing) {
    int dividers = (address.fields().size() - 1) * DIVIDER.length();
    return dividers + address.fields().stream().mapToInt(field -> width(field, spacing)).sum();
  }

  private int width(Panel.Field field, Spacing spacing) {
    List<String> lines = List.of(spacing.spread(field.bits()), field.name(), field.value().text());
    return measurer.widest(lines, line -> line);
  }

  @Override
  public int height(int width) {
    return 3;
  }

  /** The rows for names and values can be dropped while they are blank. */
  @Override
  public int snugHeight(int width) {
    boolean named = address.fields().stream().anyMatch(field -> !field.name().isEmpty());
    boolean valued = address.fields().stream().anyMatch(field -> !field.value().text().isEmpty());
    return !address.cuts().isEmpty() || valued ? 3 : named ? 2 : 1;
  }

  @Override
  public void draw(Canvas canvas, BoardSelection selection) {
    Spacing spacing =
        SPACINGS.stream()
            .filter(tried -> width(tried) < canvas.width())
            .findFirst()
            .orElse(SPACINGS.get(2));
    int x =
        Math.max(0, (canvas.width() - width(spacing)) / 2)
            - selection.across().window(0, width(spacing), canvas.width());
    if (!address.cuts().isEmpty()) {
      drawCuttable(canvas, x, spacing, selection);
      return;
    }
    for (int i = 0; i < address.fields().size(); i++) {
      Panel.Field field = address.fields().get(i);
      int width = width(field, spacing);
      Hue hue = field.value().hue();
      for (int y = 0; y < 3 && i > 0; y++) {
        canvas.put(x - DIVIDER.length(), y, DIVIDER, Role.QUIET);
      }
      List<Cell> lines =
          List.of(
              Cell.of(field.name(), Role.QUIET).in(hue),
              Cell.of(spacing.spread(field.bits()), Role.STRONG).in(hue),
              field.value());
      for (int y = 0; y < 3; y++) {
        int indent = (width - measurer.width(lines.get(y).text())) / 2;
        canvas.put(x + indent, canvas.height() == 1 ? y - 1 : y, lines.get(y), false);
      }
      x += width + DIVIDER.length();
    }
  }

  private void drawCuttable(Canvas canvas, int left, Spacing spacing, BoardSelection selection) {
    String bits = address.fields().get(0).bits();
    int chosen = address.cuts().indexOf(selection.selected());
    int x = left;
    for (int i = 0; i < bits.length(); i++) {
      int start = x;
      Hue hue = chosen < 0 ? Hue.NONE : i <= chosen ? Hue.level(0) : Hue.OFFSET;
      x = canvas.put(x, 1, bits.substring(i, i + 1), Role.STRONG, hue);
      int gap = spacing.after(bits.length() - 1 - i).length();
      String move = i < address.cuts().size() ? address.cuts().get(i) : "";
      if (selection.isOn(move)) {
        int cut = x + gap / 2;
        gap = Math.max(gap, 1);
        for (int y = 0; y < 3; y++) {
          canvas.put(cut, y, "│", Role.CURRENT);
        }
        canvas.put(cut - 5, 0, "page", Role.CURRENT, Hue.level(0));
        canvas.put(cut + 2, 0, "offset", Role.CURRENT, Hue.OFFSET);
        canvas.putRight(cut - 1, 2, Text.count(i + 1, "bit"), Role.PLAIN);
        canvas.put(cut + 2, 2, Text.count(bits.length() - 1 - i, "bit"), Role.PLAIN);
      }
      x += gap;
      selection.offer(canvas.part(start, 0, x - start, 3), move);
    }
  }
}
