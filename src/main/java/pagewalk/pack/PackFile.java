package pagewalk.pack;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import pagewalk.input.json.Diagnostic;
import pagewalk.input.json.JsonException;
import pagewalk.puzzle.Limits;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** Reads the text of a pack file. If the file is of another type, the error names that type. */
final class PackFile {
  /** The error message for each other file type, keyed by a regex for the file's first bytes. */
  private static final Map<String, String> OTHER_FILES =
      Map.of(
          "PK\3\4|ÐÏ",
              "this is a zip archive or an office document. Unzip it, or save it as plain text",
          "\\{\\\\rtf",
              "this is rich text. Save it as plain text; in TextEdit, choose Format, Make Plain"
                  + " Text",
          "<", "this is a web page or XML, not JSON. If it came from a site, download the raw file",
          "%PDF", "this is a PDF. A pack is plain text, in JSON");

  private PackFile() {}

  /** The text, in whichever common encoding it was saved. */
  public static String text(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file) && !file.startsWith("/dev")) {
      throw refusal(file, "this is a folder or a device, not a file");
    }
    String text;
    try (InputStream in = Files.newInputStream(file)) {
      text = decode(in);
    } catch (InputException e) {
      throw refusal(file, String.valueOf(e.getMessage()));
    } catch (IOException e) {
      boolean renamed = Files.exists(Path.of(file + ".txt"));
      String advice = ". There is one with .txt added, as Notepad and browsers do: rename it";
      throw refusal(file, InputException.reason(e) + (renamed ? advice : ""));
    }
    String head = text.substring(0, Math.min(text.length(), 64)).stripLeading();
    for (Map.Entry<String, String> other : OTHER_FILES.entrySet()) {
      if (head.matches("(?s)(?:" + other.getKey() + ").*")) {
        throw refusal(file, other.getValue());
      }
    }
    if (head.contains("\0")) {
      throw refusal(file, Text.NOT_TEXT);
    }
    return text;
  }

  /** Decodes a stream as text, and refuses one that exceeds the size limit for packs. */
  static String decode(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(Limits.PACK_BYTES + 1);
    if (bytes.length > Limits.PACK_BYTES) {
      throw new InputException("the file is larger than 8 MB, the limit");
    }
    return Text.decode(bytes);
  }

  private static JsonException refusal(Path file, String message) {
    return new JsonException(List.of(Diagnostic.about(file.toString(), message)));
  }
}
