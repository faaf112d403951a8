package pagewalk.input.refs;

import java.util.Set;

/** Lower-case words that distinguish a question's prose from the names of pages. */
final class Vocabulary {
  /** Units. The number before one is not a page: "3 frames". */
  static final Set<String> UNITS =
      words(
          "frame frames slots lines entries mark marks point points pt pts byte bytes kb kib mb bit"
              + " bits");

  /** Nouns that may follow a count, as in "9 faults", or start a question: "faults?". */
  static final Set<String> RESULTS = words("faults hits misses references accesses pages");

  /** Words between a number and its unit: "3 page frames". */
  static final Set<String> MODIFIERS = words("page physical memory free empty cache tlb");

  /** Verbs that show a unit to be the subject of a sentence, with no number before it. */
  static final Set<String> PREDICATES = words("is are size count start begin");

  /** The cells in a table's row of hits and faults. */
  static final Set<String> OUTCOMES = words("h m f y n x");

  /** Nouns followed by a number that is not a page: "Question 3". */
  static final Set<String> NUMBERED =
      words(
          "question problem exercise example part task no ex qn size capacity length figure"
              + " chapter");

  /** Headings of a row or column that only counts the references. */
  static final Set<String> COUNTERS = words("t time times step steps tick index clock no order");

  static final Set<String> NUMBERS = words("one two three four five six seven eight nine ten");

  /** Words that may come between two references. */
  static final Set<String> JOINERS = words("and then followed by finally");

  /** Words that make a range or a choice of the numbers on either side. */
  static final Set<String> RANGES = words("to through thru until or");

  /** Usual names for pages, even among numbers. */
  static final Set<String> SEGMENTS =
      words("code data heap stack text bss lib libc kernel main root idle");

  private static final Set<String> PROSE =
      words(
          "the an of for with using use in on is are be if has have how many what which given"
              + " consider assume assuming suppose following find calculate compute show page pages"
              + " ref refs reference references string sequence stream trace access accesses"
              + " request requests address addresses memory fault faults replacement algorithm"
              + " policy fifo lru opt optimal lfu mru process input under etc con com avec mit");

  private Vocabulary() {}

  static boolean isProse(String word) {
    return PROSE.contains(word)
        || UNITS.contains(word)
        || NUMBERED.contains(word)
        || NUMBERS.contains(word)
        || RESULTS.contains(word)
        || RANGES.contains(word)
        || (word.length() > 1 && COUNTERS.contains(word));
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" "));
  }
}
