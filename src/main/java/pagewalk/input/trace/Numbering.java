package pagewalk.input.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import pagewalk.text.InputException;
import pagewalk.text.Numbers;

/**
 * How a trace writes its references.
 *
 * @param radix the base of numbers without 0x, or {@link #NAMES}
 * @param hex whether pages are to be named in hex
 * @param pageSize 0 if the numbers are pages already
 * @param warnings warnings about other possible readings, with the options that select them
 */
record Numbering(int radix, boolean hex, long pageSize, List<String> warnings) {
  /** The radix value which means that the pages are names, not numbers. */
  static final int NAMES = 0;

  /** The page size of a format that is known to hold addresses, unless the user gives another. */
  static final long USUAL_PAGE = 4096;

  private static final int PADDED_DIGITS = 8;
  private static final int LONG_DIGITS = 6;
  private static final int SURE_BITS = 12;
  private static final int MOST_DECIMAL_DIGITS = 19;

  /** Whether the numbers are pages or addresses, judging by the rest of the format. */
  enum Meaning {
    PAGES,
    UNKNOWN,
    ADDRESSES_IF_HEX,
    ADDRESSES
  }

  /** Detects the notation from a sample of the numbers and their heading, which may be empty. */
  static Numbering of(List<String> numbers, String name, Meaning meaning, TraceOptions options) {
    OptionalInt given = options.radix().isPresent() ? options.radix() : ColumnName.radix(name);
    boolean likely = meaning == Meaning.ADDRESSES || meaning == Meaning.ADDRESSES_IF_HEX;
    int radix = given.orElse(radix(numbers, likely));
    boolean hex = radix == 16 || isPrefixed(numbers);
    boolean addresses = meaning == Meaning.ADDRESSES || (likely && hex);
    long size = options.pageSize().orElse(addresses ? USUAL_PAGE : 0);
    List<String> warnings = new ArrayList<>();
    if (given.isEmpty() && radix != 2 && isBinary(numbers)) {
      String advice = binaryAdvice(options.pageSize().isPresent() || meaning == Meaning.ADDRESSES);
      int bits = numbers.stream().mapToInt(String::length).max().orElseThrow();
      if (bits > MOST_DECIMAL_DIGITS || (bits >= SURE_BITS && size > 0)) {
        throw new InputException(advice);
      }
      warnings.add(advice);
    } else if (size == 0 && meaning != Meaning.PAGES && (hex || radix == 2 || isLong(numbers))) {
      warnings.add(
          (isLong(numbers) ? "these look like addresses, but " : "")
              + "each number is read as a page. If they are addresses, add --page-size 4K");
    } else if (size > 0 && given.isEmpty() && !hex && isPadded(numbers)) {
      warnings.add("the addresses start with zeros. If they are hex, add --radix 16");
    }
    return new Numbering(radix, hex, size, warnings);
  }

  private static String binaryAdvice(boolean addresses) {
    return "the numbers have only the digits 0 and 1. "
        + (addresses
            ? "If they are binary, add --radix 2"
            : "If they are binary addresses, add --radix 2 --page-size 4K. If they are binary page"
                + " numbers, add --radix 2");
  }

  private static boolean isBinary(List<String> numbers) {
    return Fields.mostly(numbers, number -> number.length() >= 4 && Fields.isDigits(number, 2))
        && numbers.stream()
            .noneMatch(each -> Fields.isDigits(each, 16) && !Fields.isDigits(each, 2));
  }

  private static boolean isPadded(List<String> numbers) {
    return numbers.stream().anyMatch(number -> number.length() > 3 && number.startsWith("0"));
  }

  /** Whether at least half of the numbers are too long to be likely page numbers. */
  static boolean isLong(List<String> numbers) {
    return !numbers.isEmpty()
        && 2 * Fields.count(numbers, number -> number.length() >= LONG_DIGITS) >= numbers.size();
  }

  /** Whether these numbers, taken as addresses, look like hex. */
  static boolean isHex(List<String> numbers) {
    return isPrefixed(numbers) || radix(numbers, true) == 16;
  }

  private static boolean isPrefixed(List<String> numbers) {
    return !numbers.isEmpty() && numbers.get(0).regionMatches(true, 0, "0x", 0, 2);
  }

  /**
   * The radix of numbers without 0x. One typing error among decimals must not make them all hex, so
   * hex needs a fifth of them to have letters, or addresses to be padded with zeros.
   */
  private static int radix(List<String> numbers, boolean areAddresses) {
    if (Fields.mostly(numbers, n -> n.startsWith("0b") && Fields.isDigits(n.substring(2), 2))) {
      return 2;
    }
    int lettered = 0;
    int padded = 0;
    for (String number : numbers) {
      boolean suffixed = number.endsWith("h") || number.endsWith("H");
      String digits = suffixed ? number.substring(0, number.length() - 1) : number;
      if (Fields.isDigits(digits, 16)) {
        boolean letters = suffixed || !Fields.isDigits(digits, 10);
        boolean wide = digits.length() >= PADDED_DIGITS;
        lettered += letters && (wide || !Fields.isLetters(digits)) ? 1 : 0;
        padded += wide && (digits.startsWith("0") || letters) ? 1 : 0;
      }
    }
    boolean many =
        lettered > 0
            && 5 * lettered >= numbers.size()
            && (lettered > 1 || areAddresses || 2 * padded > numbers.size());
    return many || (areAddresses && (lettered > 2 || 2 * padded > numbers.size())) ? 16 : 10;
  }

  /** Returns a description such as "hex addresses in pages of 4 KB". */
  String description() {
    if (radix == NAMES) {
      return "page names";
    }
    return (hex ? "hex " : radix == 2 ? "binary " : "decimal ")
        + (pageSize == 0 ? "page numbers" : "addresses in pages of " + Numbers.bytes(pageSize));
  }
}
