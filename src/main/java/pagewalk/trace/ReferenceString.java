package pagewalk.trace;

import java.util.List;
import java.util.OptionalLong;
import pagewalk.sim.References;

/**
 * A reference string as someone typed or pasted it.
 *
 * @param notes what was assumed where the text could mean two things
 */
public record ReferenceString(References references, List<String> notes) {

  /**
   * Reads page names, or addresses if there is a page size.
   *
   * @param most the most references allowed
   * @throws InputException if the text cannot be read, or is too long
   */
  public static ReferenceString parse(String text, OptionalLong pageSize, int most) {
    return new StringParser(pageSize, most).parse(text, true);
  }

  /** As {@link #parse}, for the joined items of a list, where a lone "10" is page 10. */
  public static ReferenceString parseList(String text, OptionalLong pageSize, int most) {
    return new StringParser(pageSize, most).parse(text, false);
  }
}
