package pagewalk.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns a file's bytes into text, whichever common encoding its editor chose. */
public final class Decoding {
  private Decoding() {}

  /** UTF-8, UTF-16 or UTF-32, with or without a byte-order mark; failing those, Windows-1252. */
  public static String text(byte[] bytes) {
    String text = decode(bytes);
    int start = 0;
    while (start < text.length() && text.charAt(start) == '\uFEFF') {
      start++;
    }
    return text.substring(start).replace("\r\n", "\n").replace('\r', '\n');
  }

  private static String decode(byte[] bytes) {
    if (bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0 && bytes[0] != 0) {
      return new String(bytes, Charset.forName("UTF-32LE"));
    }
    if (bytes.length >= 4 && bytes[0] == 0 && bytes[1] == 0 && bytes[3] != 0) {
      return new String(bytes, Charset.forName("UTF-32BE"));
    }
    if (bytes.length >= 2) {
      int first = bytes[0] & 0xFF;
      int second = bytes[1] & 0xFF;
      if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
        return new String(bytes, StandardCharsets.UTF_16LE);
      }
      if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
        return new String(bytes, StandardCharsets.UTF_16BE);
      }
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return legacy(bytes);
    }
  }

  /** Windows-1252, unless this is UTF-8 with a stray byte or two pasted in. */
  private static String legacy(byte[] bytes) {
    String lenient = new String(bytes, UTF_8);
    long stray = lenient.chars().filter(c -> c == '\uFFFD').count();
    long sound = lenient.chars().filter(c -> c > '~').count() - stray;
    return sound > 2 * stray ? lenient : new String(bytes, Charset.forName("windows-1252"));
  }
}
