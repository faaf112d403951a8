package pagewalk.input.refs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** The reference string in a text, and the labels and prose on either side of it. */
record StringFinder(String before, String string, String after) {
  private static final Pattern UNFINISHED = Pattern.compile("\\*|[ ,]*+\\.{3}");
  private static final Pattern MINUS = Pattern.compile("(?<![^\\s,(\\[])-");
  private static final Pattern ASIDE = Pattern.compile("[(\\[][^()\\[\\]]{1,40}+[)\\]][\\s.]*+$");
  private static final String STOPS = ".:=()[]?";

  /** Takes the whole text as the reference string, unless part is clearly something else. */
  static StringFinder find(String text, List<String> notes) {
    Matcher aside = ASIDE.matcher(text);
    if (aside.find() && isAside(text.substring(0, aside.start()), aside.group())) {
      StringFinder rest = search(text.substring(0, aside.start()), notes);
      return new StringFinder(rest.before, rest.string, rest.after + aside.group());
    }
    return search(text, notes);
  }

  /** Whether a last bracket, such as "(CO3, L2)" or "[2+3]", is unlike the numbers before it. */
  private static boolean isAside(String head, String bracket) {
    List<TextToken> tokens = TextToken.split(head);
    return tokens.size() > 2
        && new TokenRun(tokens.subList(tokens.size() - 3, tokens.size())).isNumbers()
        && (bracket.contains("+")
            || TextToken.split(bracket).stream()
                .anyMatch(token -> !token.isNumber() && !token.isReadOrWrite()));
  }

  private static StringFinder search(String text, List<String> notes) {
    List<TextToken> tokens = TextToken.split(text);
    Optional<TextToken> names = namesAfterLabel(tokens);
    if (names.isPresent()) {
      int start = names.get().start();
      return new StringFinder(text.substring(0, start), text.substring(start), "");
    }
    List<TokenRun> found = TokenRun.find(tokens);
    List<TokenRun> all = new ArrayList<>(found);
    boolean outcomes = all.removeIf(row -> PastedTable.isOutcomeRow(row, found));
    if (all.stream().anyMatch(row -> row.size() > 1 && !PastedTable.isTimeRow(row, tokens))) {
      all.removeIf(row -> PastedTable.isTimeRow(row, tokens));
    }
    boolean words = tokens.stream().anyMatch(TextToken::isWord);
    Optional<TokenRun> uses = words ? PastedTable.useRow(all) : Optional.empty();
    uses.ifPresent(all::remove);
    TokenRun main = all.stream().max(Comparator.comparingInt(TokenRun::weight)).orElse(null);
    if (main == null || main.weight() < 2) {
      return new StringFinder("", text, "");
    }
    all.remove(main);
    if (!outcomes && !(words ? isInProse(main, tokens) : hasOnlyLabels(main, all, tokens))) {
      return new StringFinder("", text, "");
    }
    PastedTable.checkLines(main, words, notes);
    for (TokenRun other : all) {
      checkRival(main, other, tokens);
    }
    if (words) {
      main.checkEnds(tokens);
    }
    all.stream()
        .filter(other -> other.size() > 2)
        .findFirst()
        .ifPresent(other -> notes.add("The list " + other.quoted() + " is not read."));
    Matcher unfinished = UNFINISHED.matcher(text).region(main.last().end(), text.length());
    int end = unfinished.lookingAt() ? unfinished.end() : main.last().end();
    // Keep a minus sign with its number, so that the parser rejects it.
    int start = main.first().start();
    if (start > 0
        && MINUS.matcher(text).useTransparentBounds(true).region(start - 1, start).matches()) {
      start--;
    }
    String string = text.substring(start, end);
    Optional<String> column = PastedTable.withoutTimeColumn(main, tokens);
    if (column.isPresent()) {
      notes.add("Left out the numbers that count the references.");
      string = column.get();
    } else if (uses.isPresent()) {
      notes.add("Read the row of R and W as marks for read and write.");
      string = PastedTable.withUses(main, uses.get());
    }
    return new StringFinder(
        text.substring(0, start),
        string.replaceAll("(?i)\\b(?:" + String.join("|", Vocabulary.JOINERS) + ")\\b", " "),
        text.substring(end));
  }

  /**
   * Finds the first page in text like "Pages: cat, 1, dog". Words after a label are pages if none
   * is a known prose word, and they repeat or are punctuated as a list.
   */
  private static Optional<TextToken> namesAfterLabel(List<TextToken> tokens) {
    List<TextToken> list = tokens.stream().dropWhile(token -> !token.followsAny(":=")).toList();
    List<String> words = words(list, Set.of("and"));
    List<String> gaps = list.stream().skip(1).map(TextToken::gap).distinct().toList();
    if (words.isEmpty()
        || words.stream().anyMatch(word -> isWording(word) || Vocabulary.JOINERS.contains(word))
        || list.stream().skip(1).anyMatch(token -> token.followsAny(":=?"))) {
      return Optional.empty();
    }
    boolean listed = gaps.size() == 1 && !gaps.get(0).equals(" ");
    boolean repeat = 4 * words.stream().distinct().count() <= 3L * words.size();
    return listed || repeat ? Optional.of(list.get(0)) : Optional.empty();
  }

  private static List<String> words(List<TextToken> tokens, Set<String> except) {
    Stream<String> words = tokens.stream().filter(TextToken::isWord).map(TextToken::lower);
    return words.filter(word -> !except.contains(word)).toList();
  }

  /** Whether the words around the main run are prose, and not the names of pages. */
  private static boolean isInProse(TokenRun main, List<TextToken> tokens) {
    List<String> words = words(tokens, Vocabulary.JOINERS);
    if (words.isEmpty()) {
      return tokens.stream().filter(token -> !token.isWord()).count() <= main.size() + 1;
    }
    if (main.first().followsAny(":=")
        || tokens.stream().anyMatch(token -> token.followsAny("="))
        || words.stream().anyMatch(Vocabulary::isProse)
        || (main.isNumbers() && words.stream().anyMatch(StringFinder::isIdeographic))) {
      return true;
    }
    if (words.stream().anyMatch(Vocabulary.SEGMENTS::contains)) {
      return false;
    }
    // Unknown words may still be prose: another language, or a title.
    long distinct = words.stream().distinct().count();
    boolean title = tokens.get(0).isWord() && main.last().index() == tokens.size() - 1;
    return main.weight() > 3
        && 3 * distinct > 2L * words.size()
        && (distinct > 2 || (main.isNumbers() && (title || distinct > 1)));
  }

  /** Whether everything outside the main run is a label, such as "(a)" or "[5]". */
  private static boolean hasOnlyLabels(
      TokenRun main, List<TokenRun> others, List<TextToken> tokens) {
    List<TokenRun> lists = others.stream().filter(other -> other.size() > 1).toList();
    if (!lists.isEmpty()) {
      if (isLabelled(main, tokens) && isLabelled(lists.get(0), tokens)) {
        throw twoStrings(main, lists.get(0));
      }
      return false;
    }
    int after = tokens.size() - 1 - main.last().index();
    return (main.first().index() == 0 || main.first().followsAny(".)]:=-\n") || others.isEmpty())
        && main.first().index() <= 3
        && (after == 0 || (after == 1 && tokens.get(tokens.size() - 1).followsAny("([")));
  }

  private static boolean isLabelled(TokenRun list, List<TextToken> tokens) {
    int label = list.first().index() - 1;
    return label >= 0
        && list.first().followsAny(".):")
        && (label == 0
            || tokens.get(label).followsAny("(\n")
            || (list.first().gap().strip().equals(tokens.get(1).gap().strip())
                && !list.first().followsAny("(")));
  }

  /** Refuses a text in which another run of tokens may be the string, or a part of it. */
  private static void checkRival(TokenRun main, TokenRun other, List<TextToken> tokens) {
    boolean earlier = other.first().index() < main.first().index();
    int from = (earlier ? other : main).last().index() + 1;
    int to = (earlier ? main : other).first().index();
    boolean alike = other.first().shape() == main.first().shape();
    if (alike && to - from == 1) {
      // A lone number with a word after it is more likely a count, as in "con 3 marcos".
      boolean counts =
          other.size() == 1 && !earlier && to + 1 < tokens.size() && tokens.get(to + 1).isWord();
      checkWordBetween(tokens.get(from), tokens.get(to), counts);
    }
    // A question may give the string twice, or first list the pages that it uses.
    boolean lists =
        earlier
            && other.size() < main.size()
            && main.first().followsAny(":")
            && other.texts().equals(main.texts().stream().distinct().sorted().toList());
    if (to > from && (lists || other.texts().equals(main.texts()))) {
      return;
    }
    boolean touches = to == from && alike && other.size() > 1 && !other.last().gap().equals(".");
    boolean rivals = other.weight() > 2 && 3 * other.weight() > main.weight();
    if (touches || rivals || other.weight() == main.weight()) {
      throw earlier ? twoStrings(other, main) : twoStrings(main, other);
    }
  }

  private static void checkWordBetween(TextToken word, TextToken next, boolean mayBeWording) {
    boolean wording = mayBeWording || isWording(word.lower());
    if (word.isWord()
        && !word.followsAny(STOPS)
        && !next.followsAny(STOPS)
        && (!wording || Vocabulary.RANGES.contains(word.lower()))) {
      throw new InputException(
          "%s stands among the pages. Leave it out, or write a range as 1..5, or write %s if it is"
              + " a page",
          word.quoted(), Text.quote(word.text() + ":r"));
    }
  }

  private static boolean isWording(String word) {
    return Vocabulary.isProse(word) || isIdeographic(word);
  }

  private static boolean isIdeographic(String word) {
    return Character.isIdeographic(word.codePointAt(0));
  }

  private static InputException twoStrings(TokenRun one, TokenRun other) {
    return new InputException(
        "the string could be %s or %s, or both. Give only the pages, with no words among them",
        one.quoted(), other.quoted());
  }

  /** Describes the text that was left out, for a note. Empty if it was only punctuation. */
  Optional<String> omission() {
    List<String> parts =
        Stream.of(before, after)
            .filter(part -> !part.matches("[\\s.,;:()\\[\\]{}-]*+"))
            .map(part -> part.replaceAll("\\s++", " "))
            .map(part -> Text.quote(part.replaceAll("^[.,;)\\]} ]++|(?<![ ,(\\[])[ ,(\\[]++$", "")))
            .toList();
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of("Left out " + String.join(" and ", parts) + ".");
  }
}
