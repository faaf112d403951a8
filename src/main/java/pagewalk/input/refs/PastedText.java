package pagewalk.input.refs;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Undoes what PDFs, slides and keyboard layouts do to a reference string's punctuation. */
final class PastedText {
  private static final String ARROW =
      "[\\u2190-\\u21FF\\u2794-\\u27BF\\u27F5-\\u27FF\\u2900-\\u297F\\u2B00-\\u2BFF▸▶►›»]"
          // The Symbol and Wingdings fonts' arrows arrive as these.
          + "|[\\uF0AE\\uF0DE\\uF0E0\\uF0E8®]|(?<![\\p{L}])[àè](?![\\p{L}])|[-=]{0,3}>";
  private static final String SUPERSCRIPT = "[⁰¹²³⁴-⁹ⁿⁱᵃ-ᵛʰ-ʸ]";
  private static final Pattern QUOTED =
      Pattern.compile("(?<![\\p{L}\\p{N}'’\"])['\"`‘“„]([^'\"`‘’“”„]++)['\"`’”“]");

  /** A prime: a closing quote after a page name, with no opening quote. */
  private static final String PRIME = "(?<=\\d|(?<![\\p{L}])\\p{L})['\"`’”](?!\\p{L})";

  private static final Pattern LABEL =
      Pattern.compile("^[^:=,;]{0,80}\\p{L}[^:=,;]{0,80}[:=](?![rRwW]\\b)");

  private PastedText() {}

  /** The string with ASCII digits and dashes, commas for arrows, and no label or quotes. */
  static String tidy(String text) {
    return withoutLabel(characters(text.replace('\n', ' '), " "));
  }

  /** Normalizes the text's characters, keeping its line breaks. */
  static String characters(String text) {
    return characters(text, " and ");
  }

  private static String characters(String text, String and) {
    // A zero-width space may be all that separates two pages. Other invisible characters are
    // dropped.
    String plain =
        Normalizer.normalize(withMarksKept(text), Normalizer.Form.NFKC)
            .replaceAll("[\\u200B\\u0085\\p{Z}\\s&&[^\\n]]", " ")
            .replaceAll("[\\p{Pd}\\u2212\\u00AD\\u2043\\u30FC]", "-")
            .replaceAll("[\\p{Cf}\\uFE0F]", "")
            .replaceAll(ARROW, ",")
            .replaceAll("[、،؛‚·•・|]", ",")
            .replace("。", ". ")
            .replace(" and ", and)
            .replace("⋯", "...")
            .replace(". . .", "...")
            .replaceAll("[\"'`“”„‘’«<⟨⟩〈〉【】「」]", " ");
    StringBuilder out = new StringBuilder();
    plain
        .codePoints()
        .forEach(c -> out.appendCodePoint(Character.isDigit(c) ? '0' + Character.digit(c, 10) : c));
    return out.toString();
  }

  /**
   * Replaces superscripts, subscripts and primes with characters that the parser rejects. Otherwise
   * normalizing would turn such a digit into a page, and a prime would be dropped with the quotes.
   */
  private static String withMarksKept(String text) {
    String unquoted = QUOTED.matcher(text).replaceAll(" $1 ");
    return unquoted
        .replaceAll(SUPERSCRIPT + "++", "^$0")
        .replaceAll("(?<=\\d)[₀-₉]", "^$0")
        .replaceAll(PRIME, "′")
        .replaceAll("<([\\p{L}\\p{N}]++)>", "($1)");
  }

  static String withoutLabel(String text) {
    return LABEL.matcher(text).replaceFirst("").strip();
  }
}
