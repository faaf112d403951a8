package pagewalk.input.refs;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** Reads the words that come with each reference: "write 2", "2 write", "page 2", "Access: 2". */
final class Verbs {
  private static final String START = "(?i)(?<![\\p{L}\\p{N}:])";
  private static final String PAGE =
      "(?<page>\\p{L}?\\d[\\p{L}\\p{N}]{0,20}+|(?!a \\p{L}{2}(?<!to)\\p{L}*+ \\p{L}{2})\\p{L})"
          + "(?![\\p{L}\\p{N}]|:[rw]\\b)";
  private static final String VERB =
      "(?<verb>(?<write>writes?|written|wr|stores?|st|modify|modifies|updates?)"
          + "|reads?|rd|loads?|ld|fetch|fetches)(?![\\p{L}\\p{N}])";
  private static final String NOUN = "(?:page|address|addr|block|pg)";
  private static final String LINK =
      "(?: {1,9}(?:to|from|of|on|at))?(?: {1,9}" + NOUN + ")?(?: ?\\()?[ :,-]{0,9}?";
  private static final Pattern BEFORE =
      Pattern.compile(START + VERB + LINK + PAGE + "(?:(?<=\\(.{1,22})\\))?");
  private static final Pattern AFTER =
      Pattern.compile(START + PAGE + "(?:[ :,-]{1,9}| ?\\()" + VERB + "(?:(?<=\\(.{1,9})\\))?");
  private static final Pattern NOUNS =
      Pattern.compile(START + "(?:" + NOUN + "|access|request|ref)[ :#]{1,9}(?=" + PAGE + ")");
  private static final Pattern NEXT_PAGE =
      Pattern.compile("(?i)[ ,]{1,9}" + PAGE + "(?! (?:frames|marks))");
  private static final Pattern BARE_PAGE = Pattern.compile("\\W*+\\p{L}?\\d*+,");
  private static final Pattern OUTCOME =
      Pattern.compile("(?i)\\baccess: {0,9}(\\w++)\\s{1,9}(?:hit|miss)\\b");

  private Verbs() {}

  /** Replaces verbs such as "write" with R/W markers, and adds a note on each change. */
  static String toMarks(String text, List<String> notes) {
    List<String> accesses = OUTCOME.matcher(text).results().map(line -> line.group(1)).toList();
    if (!accesses.isEmpty()) {
      notes.add("Read the page after each 'Access:', and left out the rest.");
      return accesses.stream()
          .collect(Collectors.joining(", ", "", accesses.size() > 1 ? "" : ":r"));
    }
    List<MatchResult> before = BEFORE.matcher(text).results().toList();
    List<MatchResult> after = AFTER.matcher(text).results().toList();
    if (before.isEmpty() && after.isEmpty()) {
      return dropNouns(text, notes);
    }
    boolean verbsFollow =
        after.size() == before.size()
            ? links(after, text) < links(before, text)
            : after.size() > before.size();
    Matcher found = (verbsFollow ? AFTER : BEFORE).matcher(text);
    StringBuilder out = new StringBuilder();
    String example = "";
    while (found.find()) {
      boolean write = found.group("write") != null;
      if (verbsFollow && before.isEmpty() && startsSentence(text, found.end())) {
        continue;
      }
      if (write && !verbsFollow) {
        checkReach(text, found);
      }
      if (example.isEmpty()) {
        example = Text.quote(found.group()) + " as a " + (write ? "write to " : "read of ");
        notes.add("Read " + example + found.group("page") + ", and the other verbs likewise.");
      }
      found.appendReplacement(out, found.group("page") + (write ? ":w" : ":r"));
    }
    return dropNouns(found.appendTail(out).toString(), notes);
  }

  /** "1 2 3 Write down the faults" is an instruction, not a write to page 3. */
  private static boolean startsSentence(String text, int afterVerb) {
    return Pattern.compile(" \\p{L}{2}").matcher(text).region(afterVerb, text.length()).lookingAt()
        && AFTER.matcher(text).results().limit(2).count() == 1;
  }

  /** Counts the verb-page pairs that span a comma, which more likely separates references. */
  private static long links(List<MatchResult> pairs, String text) {
    return pairs.stream()
        .filter(pair -> text.substring(pair.start(), pair.end()).contains(","))
        .count();
  }

  private static void checkReach(String text, Matcher write) {
    Matcher next = NEXT_PAGE.matcher(text).region(write.end(), text.length());
    // If the first page has no verb, as in "1, write 2, 3", a verb applies only up to a comma.
    if (next.lookingAt() && !(next.group().contains(",") && BARE_PAGE.matcher(text).lookingAt())) {
      String first = write.group("page");
      String second = next.group("page");
      throw new InputException(
          "%s could write to one page or to both. Put w after each page that is written: %sw %s or"
              + " %sw %sw",
          Text.quote(write.group() + next.group()), first, second, first, second);
    }
  }

  /** Removes the noun that is repeated before each page in "page 1, page 2, page 3". */
  private static String dropNouns(String text, List<String> notes) {
    List<MatchResult> nouns = NOUNS.matcher(text).results().toList();
    for (int i = 1; i < nouns.size(); i++) {
      if (text.substring(nouns.get(i - 1).end(), nouns.get(i).start())
          .matches("[\\p{L}\\p{N}:]++[\\s,;.-]++")) {
        notes.add("Left out " + Text.quote(nouns.get(i).group().strip()) + " before each page.");
        return NOUNS.matcher(text).replaceAll("");
      }
    }
    return text;
  }
}
