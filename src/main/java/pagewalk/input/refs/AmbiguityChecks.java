package pagewalk.input.refs;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/**
 * Finds what could be read in two ways once a string stands alone. It is refused if the plain
 * reading is unlikely, and noted if that is likely.
 */
final class AmbiguityChecks {
  /** Latin, Greek and Cyrillic letters that pass for 0 or 1. */
  private static final Pattern LOOK_ALIKE =
      Pattern.compile("(?=\\d*+\\p{L})[\\dOoIil\\u039F\\u03BF\\u041E\\u043E]++");

  private static final Pattern THOUSANDS =
      Pattern.compile("(?<!\\d|\\d,)[1-9]\\d{0,2}(?:,\\d{3}){1,3}+(?!\\d|,\\d)");
  private static final Pattern ZERO_GROUP =
      Pattern.compile("(?<![\\p{L}\\d])[1-9]\\d?[, ]0\\d\\d(?![\\p{L}\\d])");
  private static final Pattern FOREIGN_TWIN = Pattern.compile("[АВЕКМНОРСТХаеорсхΑΒΕΖΗΙΚΜΝΟΡΤΥΧο]");
  private static final Pattern MULTIPLIER =
      Pattern.compile("(?i)(?<=[\\d)\\]] ?)\\bx ?\\d++(?=\\W*+$)");
  private static final Pattern GROUP = Pattern.compile("[(\\[{][^()\\[\\]{}]++[)\\]}]");
  private static final Pattern REPEATED_GROUP =
      Pattern.compile("(?<![\\p{L}\\d])\\d++\\([^()]*[ ,][^()]*\\)|\\([^()]*[ ,][^()]*\\)\\d++");
  private static final int LONG_GROUP = 7;

  private AmbiguityChecks() {}

  static void check(String string, boolean addresses, List<String> notes) {
    List<Token> tokens = Token.split(string);
    checkThousands(string, tokens, notes);
    checkLookAlikes(tokens);
    checkAlphabets(tokens);
    checkMultiplier(string, tokens);
    checkBrackets(string, notes);
    checkAnswers(tokens, notes);
    if (!addresses && tokens.size() > 1) {
      checkLetterGroups(tokens);
      checkDigitGroups(tokens, notes);
    }
    checkWords(tokens, notes);
  }

  static boolean isLookAlike(Token token) {
    return LOOK_ALIKE.matcher(token.text()).matches();
  }

  private static void checkThousands(String string, List<Token> tokens, List<String> notes) {
    List<String> grouped = THOUSANDS.matcher(string).results().map(MatchResult::group).toList();
    long commas = grouped.stream().mapToLong(number -> number.split(",").length - 1).sum();
    long tight = tokens.stream().skip(1).filter(token -> token.gap().equals(",")).count();
    boolean parted = !grouped.isEmpty() && commas == tight && tight < tokens.size() - 1;
    Matcher zero = ZERO_GROUP.matcher(string);
    if (!parted && !zero.find()) {
      return;
    }
    String number = parted ? grouped.get(0) : zero.group();
    String doubt =
        (number.contains(",") ? "the comma in " : "the space in ")
            + Text.quote(number)
            + " could group thousands or part two pages. Write "
            + number.replaceAll("[, ]", "")
            + " for one number, or "
            + number.replaceAll("[, ]0{0,2}", ", ")
            + " to part them, and the others likewise";
    if (parted && grouped.stream().allMatch(each -> each.indexOf(',') == 3)) {
      notes.add("Read each comma as a separator, but " + doubt + ".");
    } else {
      throw new InputException(doubt);
    }
  }

  private static void checkLookAlikes(List<Token> tokens) {
    List<Token> alike = tokens.stream().filter(AmbiguityChecks::isLookAlike).toList();
    long numbers = tokens.stream().filter(token -> token.shape() == Token.Shape.NUMBER).count();
    boolean otherNames =
        tokens.stream()
            .anyMatch(
                token ->
                    token.shape() != Token.Shape.NUMBER
                        && !isLookAlike(token)
                        && !token.isReadOrWrite());
    if (!alike.isEmpty() && numbers > 0 && !otherNames) {
      String word = alike.get(0).text();
      String letter = word.replaceAll("\\d", "").substring(0, 1);
      throw new InputException(
          "reference "
              + (alike.get(0).index() + 1)
              + " has the letter "
              + Text.quote(letter)
              + " among numbers. Write "
              + word.replaceAll("[Iil]", "1").replaceAll("\\D", "0")
              + " if it is a digit"
              + (Character.isDigit(word.charAt(0))
                  ? ""
                  : ", or " + word + ":r if it is the name of a page"));
    }
  }

  /** Where some addresses end in H, one that does not may have lost it. */
  static void checkAllHex(String string) {
    for (Token token : Token.split(string)) {
      if (token.text().matches("(?i)\\d{2,}(?::?[rw])?")) {
        throw new InputException(
            Text.quote(token.text())
                + " has no H, though other addresses do. Add the H if it is hex. If it is decimal,"
                + " write the others with 0x and no H");
      }
    }
  }

  /** The Latin, Greek and Cyrillic A look the same, and would be three pages. */
  private static void checkAlphabets(List<Token> tokens) {
    if (tokens.stream().noneMatch(token -> token.text().matches("[A-Za-z]"))) {
      return;
    }
    for (Token token : tokens) {
      if (FOREIGN_TWIN.matcher(token.text()).matches()) {
        throw new InputException(
            "reference "
                + (token.index() + 1)
                + ", "
                + Text.quote(token.text())
                + ", only looks like a Latin letter. Type it again");
      }
    }
  }

  private static void checkMultiplier(String string, List<Token> tokens) {
    Matcher times = MULTIPLIER.matcher(string);
    if (times.find() && tokens.stream().filter(token -> !token.isNumber()).count() == 1) {
      throw new InputException(
          Text.quote(times.group())
              + " may mean that the pages repeat. Write all of them out, or put :r after it if it"
              + " is a page");
    }
  }

  /** Brackets round the whole string mean nothing, but round a part of it they may. */
  private static void checkBrackets(String string, List<String> notes) {
    Matcher repeated = REPEATED_GROUP.matcher(string);
    if (repeated.find()) {
      throw new InputException(
          Text.quote(repeated.group()) + " may mean that the pages repeat. Write all of them out");
    }
    Matcher group = GROUP.matcher(string);
    String rest = group.replaceAll("");
    if (group.reset().find() && !Token.split(rest).isEmpty()) {
      notes.add("Ignored the brackets in " + Text.quote(group.group()) + ".");
    }
  }

  /**
   * Among numbers, a letter may be a mark from a worked answer: F or M for a fault, H for a hit.
   */
  private static void checkAnswers(List<Token> tokens, List<String> notes) {
    List<Token> others =
        tokens.stream().filter(token -> !token.isNumber() && !token.isReadOrWrite()).toList();
    if (others.isEmpty()
        || tokens.stream().noneMatch(Token::isNumber)
        || others.stream().anyMatch(Token::isMarked)) {
      return;
    }
    String first = others.get(0).text();
    if (others.stream().allMatch(token -> token.lower().matches("[fhm]|pf|hit|miss|fault"))) {
      throw new InputException(
          ("%s among numbers looks like a mark for a fault or a hit. Give only the pages, or write"
                  + " %s:r if it is a page")
              .formatted(Text.quote(first), first));
    }
    if (others.stream().allMatch(token -> token.text().length() == 1)) {
      notes.add("Read each letter as a page, even " + Text.quote(first) + ".");
    }
  }

  private static void checkLetterGroups(List<Token> tokens) {
    String letters = tokens.stream().map(Token::text).collect(Collectors.joining());
    if (Token.isLetterRun(letters)
        && tokens.stream()
            .anyMatch(
                token ->
                    token.text().length() > 2 && token.text().chars().distinct().count() > 1)) {
      throw new InputException(groups(tokens, "letter"));
    }
  }

  /** A reference string repeats its pages, so long numbers that never do may be groups. */
  private static void checkDigitGroups(List<Token> tokens, List<String> notes) {
    List<String> groups = tokens.stream().map(Token::text).toList();
    int shortest =
        groups.stream().limit(groups.size() - 1).mapToInt(String::length).min().orElse(0);
    if (shortest < 3
        || !tokens.stream().allMatch(Token::isDigits)
        || groups.stream().distinct().count() < groups.size()
        || groups.stream().allMatch(group -> group.endsWith("00"))
        || tokens.stream().anyMatch(token -> token.gap().contains(".."))) {
      return;
    }
    boolean near =
        groups.stream().allMatch(group -> group.startsWith(groups.get(0).substring(0, 3)));
    boolean zero = groups.stream().anyMatch(group -> group.startsWith("0"));
    if (!near && (shortest >= LONG_GROUP || (zero && shortest > 4))) {
      throw new InputException(groups(tokens, "digit"));
    }
    if (!near && (shortest > 3 || tokens.get(1).gap().isBlank())) {
      notes.add(
          "Read each group of digits as one page. If each digit is a page, join the groups with no"
              + " spaces.");
    }
  }

  private static String groups(List<Token> tokens, String unit) {
    String first = tokens.get(0).text();
    return "this could be "
        + tokens.stream().mapToInt(token -> token.text().length()).sum()
        + " pages of one "
        + unit
        + " ("
        + String.join(" ", first.substring(0, Math.min(first.length(), 5)).split(""))
        + " ...) or "
        + tokens.size()
        + " long names. For the first, join the groups with nothing between. For the second, put"
        + " :r after the first group, as in "
        + Text.quote(first + ":r");
  }

  /** The first word that looks like a question's wording. */
  static Optional<String> proseWord(List<Token> tokens) {
    return tokens.stream()
        .filter(token -> Vocabulary.isProse(token.lower()))
        .map(Token::text)
        .findFirst();
  }

  private static void checkWords(List<Token> tokens, List<String> notes) {
    List<Token> words =
        tokens.stream().filter(token -> token.isWord() && !token.lower().equals("and")).toList();
    boolean numbers = tokens.stream().anyMatch(token -> token.shape() == Token.Shape.NUMBER);
    for (Token word : words) {
      boolean prose = Vocabulary.isProse(word.lower());
      if (prose && numbers) {
        throw new InputException(
            Text.quote(word.text())
                + " looks like wording, but no string stands apart from it. Give only the pages,"
                + " or write "
                + word.text()
                + ":r if it is a page");
      }
      if (prose || (numbers && !Vocabulary.SEGMENTS.contains(word.lower()))) {
        notes.add("Read each word as a page, even " + Text.quote(word.text()) + ".");
        return;
      }
    }
  }
}
