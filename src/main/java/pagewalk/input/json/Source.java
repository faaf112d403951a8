package pagewalk.input.json;

import java.util.ArrayList;
import java.util.List;
import pagewalk.text.Text;

/** A named JSON text, which can turn an offset into a line, a column and an excerpt. */
final class Source {
  /** Lines are counted from the last multiple of this, so that many errors are as quick as one. */
  private static final int STRIDE = 4096;

  private static final int MOST_EITHER_SIDE = 200;

  private record LineStart(int number, int start) {}

  private final String name;
  private final String text;
  private final List<LineStart> landmarks = new ArrayList<>(List.of(new LineStart(1, 0)));

  Source(String name, String text) {
    this.name = Text.clean(name);
    // Old Mac files end their lines with a carriage return alone.
    this.text = text.indexOf('\n') < 0 ? text.replace('\r', '\n') : text;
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
    LineStart line = lineAt(offset);
    return new Diagnostic(
        name,
        offset,
        line.number(),
        offset - line.start() + 1,
        subject,
        message,
        excerpt(line, offset),
        "",
        Diagnostic.Cause.OTHER);
  }

  int lineNumber(int offset) {
    return lineAt(offset).number();
  }

  private synchronized LineStart lineAt(int offset) {
    for (int next = landmarks.size(); next <= offset / STRIDE; next++) {
      landmarks.add(walk(landmarks.get(next - 1), (next - 1) * STRIDE, next * STRIDE));
    }
    return walk(landmarks.get(offset / STRIDE), offset - offset % STRIDE, offset);
  }

  private LineStart walk(LineStart first, int from, int to) {
    LineStart line = first;
    for (int at = from; at < to; at++) {
      line = text.charAt(at) == '\n' ? new LineStart(line.number() + 1, at + 1) : line;
    }
    return line;
  }

  private Excerpt excerpt(LineStart line, int offset) {
    int end = offset;
    while (end < text.length() && end < offset + MOST_EITHER_SIDE && text.charAt(end) != '\n') {
      end++;
    }
    return new Excerpt(
        Text.clean(text.substring(Math.max(line.start(), offset - MOST_EITHER_SIDE), offset))
            .stripLeading(),
        Text.clean(text.substring(offset, end)).stripTrailing());
  }
}
