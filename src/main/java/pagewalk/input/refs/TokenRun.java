package pagewalk.input.refs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** Consecutive tokens that look like a list of pages. One run in a text is the reference string. */
record TokenRun(List<TextToken> items) {
  private static final Pattern STOP = Pattern.compile("[()\\[\\]{}:=?!]|(?<!\\.)\\.\\s");
  private static final Pattern QUESTION = Pattern.compile("(?:q|ex|no)\\d+[a-z]?");

  /** Every run in the text, without the numbers that belong to the words beside them. */
  static List<TokenRun> find(List<TextToken> tokens) {
    Set<String> separators = separators(tokens);
    List<TokenRun> all = new ArrayList<>();
    List<TextToken> items = new ArrayList<>();
    boolean open = false;
    for (TextToken token : tokens) {
      if (token.followsAny("()")) {
        open = token.gap().lastIndexOf('(') > token.gap().lastIndexOf(')');
      }
      if (token.isWord() && Vocabulary.JOINERS.contains(token.lower())) {
        continue;
      }
      // "2)" with no bracket open numbers a part of the question.
      boolean label = !open && gapAfter(token, tokens).startsWith(")") && !separators.contains(")");
      boolean stop = STOP.matcher(token.gap()).find() && !separators.contains(token.gap().strip());
      if ((token.isWord() || stop || label) && !items.isEmpty()) {
        all.add(new TokenRun(items));
        items = new ArrayList<>();
      }
      if (!token.isWord()) {
        items.add(token);
      }
    }
    if (!items.isEmpty()) {
      all.add(new TokenRun(items));
    }
    return all.stream()
        .flatMap(each -> PastedTable.rows(each, tokens).stream())
        .map(each -> each.trim(tokens))
        .filter(each -> each.size() > 0)
        .toList();
  }

  TokenRun part(int from, int to) {
    return new TokenRun(items.subList(from, to));
  }

  /** The run, split into lines. */
  List<TokenRun> lines() {
    List<TokenRun> lines = new ArrayList<>();
    for (int from = 0, to = 1; to <= size(); to++) {
      if (to == size() || items.get(to).startsLine()) {
        lines.add(part(from, to));
        from = to;
      }
    }
    return lines;
  }

  boolean isNumbers() {
    return items.stream().allMatch(TextToken::isNumber);
  }

  /** Returns punctuation that appears between many pages, and so is only a separator. */
  private static Set<String> separators(List<TextToken> tokens) {
    Map<String, Integer> counts = new HashMap<>();
    for (int i = 1; i < tokens.size(); i++) {
      if (!tokens.get(i).isWord() && !tokens.get(i - 1).isWord()) {
        counts.merge(tokens.get(i).gap().strip(), 1, Integer::sum);
      }
    }
    int gaps = counts.values().stream().mapToInt(Integer::intValue).sum();
    counts.values().removeIf(count -> count < 2 || 5 * count < 2 * gaps);
    return counts.keySet();
  }

  private static String gapAfter(TextToken token, List<TextToken> tokens) {
    return token.index() + 1 < tokens.size() ? tokens.get(token.index() + 1).gap() : "";
  }

  private static String wordAt(int index, List<TextToken> tokens) {
    return index >= 0 && index < tokens.size() && tokens.get(index).isWord()
        ? tokens.get(index).lower()
        : "";
  }

  /** The run without a first or last item that belongs to the prose, as in "3 frames". */
  private TokenRun trim(List<TextToken> tokens) {
    if (isChoiceOfSizes(tokens)) {
      return new TokenRun(List.of());
    }
    TokenRun rest = startsWithOther(tokens) ? part(1, size()) : this;
    return rest.size() > 0 && rest.endsWithOther(tokens) ? rest.part(0, rest.size() - 1) : rest;
  }

  /** Whether the run lists alternative sizes, as in "1, 2, 3 or 4 frames". */
  private boolean isChoiceOfSizes(List<TextToken> tokens) {
    int next = last().index() + 1;
    return wordAt(next, tokens).equals("or")
        && Vocabulary.UNITS.contains(wordAt(next + 2, tokens))
        && counts(0, 1);
  }

  private boolean startsWithOther(List<TextToken> tokens) {
    String word = wordAt(first().index() - 1, tokens);
    if (Vocabulary.NUMBERED.contains(word) && !first().startsLine()) {
      return word.equals("size") || !first().followsAny(":") || standsApart();
    }
    if (size() < 3) {
      return false;
    }
    if (word.length() == 1 && first().followsAny("=") && standsApart()) {
      return first().isDigits();
    }
    if (word.startsWith("frame")
        && !first().startsLine()
        && !isCounted(first().index() - 1, tokens)) {
      if (!standsApart() && first().isDigits()) {
        throw new InputException(
            first().quoted()
                + " could be the number of frames or the first page. Leave out the words before"
                + " the string, and the number too if it is not a page");
      }
      return first().isDigits();
    }
    boolean odd = items.stream().skip(1).noneMatch(item -> item.shape() == first().shape());
    if (odd
        && !AmbiguityChecks.isLookAlike(first())
        && !first().isMarked()
        && !first().isReadOrWrite()) {
      boolean dash = items.get(1).followsAny("-") || items.get(1).startsLine();
      return QUESTION.matcher(first().lower()).matches()
          || (!first().isNumber() && standsApart() && (dash || !word.isEmpty()));
    }
    boolean endsHeading =
        !word.isEmpty()
            && !first().startsLine()
            && !first().followsAny(":=")
            && items.get(1).startsLine()
            && !items.get(2).startsLine()
            && !items.get(1).followsAny(",");
    if (endsHeading && Vocabulary.isProse(word)) {
      throw pageOrWording(first());
    }
    return endsHeading;
  }

  /** Whether the unit at this index has its number before it, as in "three page frames". */
  private static boolean isCounted(int unit, List<TextToken> tokens) {
    for (int at = unit - 1; at >= 0 && at >= unit - 3; at--) {
      if (tokens.get(at).isDigits() || Vocabulary.NUMBERS.contains(wordAt(at, tokens))) {
        return true;
      }
    }
    return false;
  }

  private boolean standsApart() {
    return size() < 3 || !items.get(1).gap().equals(items.get(2).gap());
  }

  private boolean endsWithOther(List<TextToken> tokens) {
    int next = last().index() + 1;
    String word = wordAt(next, tokens);
    if (word.isEmpty() || tokens.get(next).startsLine()) {
      return false;
    }
    boolean close = gapAfter(last(), tokens).matches(" +|-");
    int unit = Vocabulary.MODIFIERS.contains(word) ? next + 1 : next;
    if (close && last().isDigits() && Vocabulary.UNITS.contains(wordAt(unit, tokens))) {
      // In "1 2 3 frames = 4", the unit has a number of its own.
      boolean own =
          unit + 1 < tokens.size()
              && tokens.get(unit + 1).isDigits()
              && tokens.get(unit + 1).gap().matches("[ :=-]+");
      boolean subject = Vocabulary.PREDICATES.contains(wordAt(unit + 1, tokens));
      return size() == 1 || !(own || (subject && !endStandsApart()));
    }
    if (close && last().isDigits() && size() > 2 && endStandsApart()) {
      if (Vocabulary.RESULTS.contains(wordAt(unit, tokens))) {
        return true;
      }
      if (!Vocabulary.isProse(word)
          && !Vocabulary.JOINERS.contains(word)
          && isJoined()
          && !items.get(1).followsAny(",")) {
        throw pageOrWording(last());
      }
    }
    if (size() < 3) {
      return false;
    }
    TextToken previous = items.get(size() - 2);
    boolean joined = isJoined();
    boolean odd = items.stream().filter(item -> item.shape() == last().shape()).count() == 1;
    boolean article =
        close && last().lower().equals("a") && (odd || (joined && last().text().equals("a")));
    boolean goesOn =
        close
            && (Vocabulary.isProse(word) || Vocabulary.JOINERS.contains(word))
            && tokens.get(next).text().equals(word)
            && !odd;
    boolean startsSentence =
        last().startsLine() && !last().followsAny(",") && !previous.startsLine() && !goesOn;
    return article || startsSentence || (joined && odd);
  }

  /** Whether a word such as "and" comes before the last item. */
  private boolean isJoined() {
    return items.get(size() - 2).index() + 1 < last().index();
  }

  private boolean endStandsApart() {
    return size() < 3 || isJoined() || !last().gap().equals(items.get(size() - 2).gap());
  }

  private static InputException pageOrWording(TextToken token) {
    return new InputException(
        token.quoted()
            + " could be a page or a part of the wording. Give only the pages, with no words");
  }

  /** Checks the run's ends: a number that alone lacks a comma may belong to the prose. */
  void checkEnds(List<TextToken> tokens) {
    List<TextToken> bare =
        items.stream()
            .skip(1)
            .filter(item -> item.gap().isBlank() && !item.startsLine() && !item.isReadOrWrite())
            .filter(item -> !tokens.get(item.index() - 1).isWord())
            .toList();
    if (size() < 4 || bare.size() != 1 || !items.get(2).followsAny(",")) {
      return;
    }
    boolean head =
        bare.contains(items.get(1)) && first().index() > 0 && !first().followsAny(":=\n");
    if (head || (bare.contains(last()) && last().index() + 1 < tokens.size())) {
      throw pageOrWording(head ? first() : last());
    }
  }

  /** Whether every {@code stride}th item, starting at {@code from}, counts up by one. */
  boolean counts(int from, int stride) {
    long expected = -1;
    for (int i = from; i < size(); i += stride) {
      long number = PageName.number(items.get(i).lower().replaceFirst("^t", "")).orElse(-1);
      if (number < 0 || (expected >= 0 && number != expected)) {
        return false;
      }
      expected = number + 1;
    }
    return true;
  }

  /** Returns how many references the run may hold. */
  int weight() {
    return items.stream().allMatch(TextToken::isPacked)
        ? items.stream().mapToInt(item -> item.text().length()).sum()
        : size();
  }

  int size() {
    return items.size();
  }

  TextToken first() {
    return items.get(0);
  }

  TextToken last() {
    return items.get(size() - 1);
  }

  String quoted() {
    return Text.quote(String.join(" ", texts()));
  }

  List<String> texts() {
    return items.stream().map(TextToken::text).toList();
  }
}
