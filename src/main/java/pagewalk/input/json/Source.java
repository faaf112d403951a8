package pagewalk.input.json;

import java.util.BitSet;
import java.util.List;
import pagewalk.text.Lazy;
import pagewalk.text.Text;

/** A named JSON text, which can turn an offset into a line, a column and an excerpt. */
final class Source {
  private static final int MOST_EITHER_SIDE = 200;

  private final String name;
  private final String text;
  private final Lazy<BitSet> lineEnds = new Lazy<>(this::findLineEnds);

  Source(String name, String text) {
    this.name = Text.clean(name);
    // Old Mac files end their lines with a carriage return alone.
    this.text = text.indexOf('\n') < 0 ? text.replace('\r', '\n') : text;
  }

  private BitSet findLineEnds() {
    BitSet ends = new BitSet();
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      ends.set(at);
    }
    ends.set(text.length());
    return ends;
  }

  String text() {
    return text;
  }

  JsonException error(int offset, String message) {
    return error(offset, "", message);
  }

  JsonException error(int offset, String subject, String message) {
    return new JsonException(List.of(diagnostic(offset, subject, message)));
  }

  Diagnostic diagnostic(int offset, String subject, String message) {
    BitSet ends = lineEnds.get();
    int line = ends.get(0, offset).cardinality() + 1;
    int start = ends.previousSetBit(offset - 1) + 1;
    String before = text.substring(Math.max(start, offset - MOST_EITHER_SIDE), offset);
    String after =
        text.substring(offset, Math.min(ends.nextSetBit(offset), offset + MOST_EITHER_SIDE));
    Excerpt excerpt =
        new Excerpt(Text.clean(before).stripLeading(), Text.clean(after).stripTrailing());
    int column = offset - start + 1;
    return new Diagnostic(
        name, offset, line, column, subject, message, excerpt, "", Diagnostic.Cause.OTHER);
  }
}
