package pagewalk.json;

import pagewalk.text.InputException;
import pagewalk.text.Text;

/** A named JSON text, which can turn an offset into FILE:LINE:COLUMN. */
record Source(String name, String text) {
  InputException error(int offset, String message) {
    int lineStart = text.lastIndexOf('\n', offset - 1) + 1;
    long line = 1 + text.chars().limit(lineStart).filter(c -> c == '\n').count();
    return new InputException(
        Text.clean(name) + ":" + line + ":" + (offset - lineStart + 1) + ": " + message);
  }
}
