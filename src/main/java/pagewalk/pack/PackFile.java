package pagewalk.pack;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import pagewalk.input.json.Diagnostic;
import pagewalk.input.json.JsonException;
import pagewalk.puzzle.Limits;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** Gets the text of a pack from a file, and says what the file is if it is something else. */
final class PackFile {
  private PackFile() {}

  /** The text, in whichever common encoding it was saved. */
  public static String text(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file) && !file.startsWith("/dev")) {
      throw refusal(file, "this is a folder or a device, not a file");
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(Limits.PACK_BYTES + 1);
    } catch (IOException e) {
      boolean renamed = Files.exists(Path.of(file + ".txt"));
      String advice = ". There is one with .txt added, as Notepad and browsers do: rename it";
      throw refusal(file, InputException.reason(e) + (renamed ? advice : ""));
    }
    if (bytes.length > Limits.PACK_BYTES) {
      throw refusal(file, "the pack is larger than 8 MB, the limit");
    }
    String text;
    try {
      text = Text.decode(bytes);
    } catch (InputException e) {
      throw refusal(file, Text.NOT_TEXT);
    }
    String head = text.substring(0, Math.min(text.length(), 64)).stripLeading();
    Optional<String> other = otherKindOfFile(head);
    if (other.isPresent()) {
      throw refusal(file, other.get());
    }
    return text;
  }

  private static Optional<String> otherKindOfFile(String head) {
    if (head.startsWith("PK\3\4") || head.startsWith("ÐÏ")) {
      return Optional.of(
          "this is a zip archive or an office document. Unzip it, or save it as plain text");
    }
    if (head.startsWith("{\\rtf")) {
      return Optional.of(
          "this is rich text. Save it as plain text; in TextEdit, choose Format, Make Plain Text");
    }
    if (head.startsWith("<")) {
      return Optional.of(
          "this is a web page or XML, not JSON. If it came from a site, download the raw file");
    }
    if (head.startsWith("%PDF")) {
      return Optional.of("this is a PDF. A pack is plain text, in JSON");
    }
    return head.contains("\0") ? Optional.of(Text.NOT_TEXT) : Optional.empty();
  }

  private static JsonException refusal(Path file, String message) {
    return new JsonException(List.of(Diagnostic.about(file.toString(), message)));
  }
}
