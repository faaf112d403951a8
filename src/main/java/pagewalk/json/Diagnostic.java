package pagewalk.json;

import pagewalk.text.Text;
import java.util.List;
import java.util.stream.Stream;

/**
 * An error or a warning at a place in a file.
 *
 * @param line counted from 1, as is {@code column}; 0 if it is about the whole file
 * @param subject the field that it is about. One thing is said of each subject at each place
 * @param excerpt the line, or the part round the place, and under it a pointer
 * @param puzzle the id of the puzzle that it is in, or empty
 */
public record Diagnostic(String file, int offset, int line, int column, String subject, String message, List<String> excerpt, String puzzle) {
  /** About a file as a whole. */
  public static Diagnostic about(String file, String message) {
    return new Diagnostic(Text.clean(file), -1, 0, 0, "", message, List.of(), "");
  }

  /** The same, known to be in this puzzle. */
  public Diagnostic in(String puzzleId) {
    return new Diagnostic(file, offset, line, column, subject, message, excerpt, puzzleId);
  }

  /** "FILE:LINE:COLUMN: message (in puzzle 'loop')". */
  public String headline() {
    return file + (line == 0 ? "" : ":" + line + ":" + column) + ": " + message
        + (puzzle.isEmpty() ? "" : " (in puzzle " + Text.quote(puzzle) + ")");
  }

  /** The headline and the excerpt. */
  public List<String> lines() {
    return Stream.concat(Stream.of(headline()), excerpt.stream()).toList();
  }
}
