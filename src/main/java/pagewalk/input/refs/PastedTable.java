package pagewalk.input.refs;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pagewalk.text.InputException;

/** Reads a reference string laid out as a table, with times and perhaps R and W beside it. */
final class PastedTable {
  private static final int FEWEST_ROWS = 3;
  private static final int MOST_COLUMNS = 4;

  private static final Pattern FRAME_ROW =
      Pattern.compile("(?im)^[ ,]*+(?:f|frame ?)\\d(?![\\p{L}\\p{N}])[ ,:\\d-]*+$");
  private static final Pattern NUMBER_ROW = Pattern.compile("\\d[ ,]++\\d++[ ,]++\\d");

  private PastedTable() {}

  /** Removes an answer table's rows, headed F1 or Frame 1, from below a reference string. */
  static String withoutFrameRows(String text, List<String> notes) {
    Matcher row = FRAME_ROW.matcher(text);
    if (!row.find() || !NUMBER_ROW.matcher(text).region(0, row.start()).find()) {
      return text;
    }
    notes.add("Left out the rows of the frames.");
    return row.replaceAll("").strip();
  }

  /** The text with a one-letter heading spelt out, so that it is not taken for a page. */
  static String nameHeadings(String text) {
    String named =
        text.chars().anyMatch(Character::isDigit)
            ? text.replaceAll("(?i)(?<![\\p{L}\\p{N}/])r ?/ ?w(?![\\p{L}\\p{N}/])", "use")
            : text.replaceAll("(?im)^R/W(?=(?:[ ,:]++[RW]\\b){2,200}+[ ,]*+$)", "use");
    return named.replaceFirst(
        "(?i)^[\\s,]*+t((?:[ ,:]++\\d++){3,200}+[ ,]*+\\n[\\s,]*+)\\p{L}++(?=[ ,:]++\\w)",
        "time$1page");
  }

  /** Whether this is a row such as "Time 1 2 3 4". */
  static boolean isTimeRow(TokenRun row, List<TextToken> tokens) {
    int heading = row.first().index() - 1;
    return row.size() > 1
        && row.counts(0, 1)
        && (row.first().followsAny("#") || hasCounter(tokens, heading - 1, heading));
  }

  /**
   * Splits a run of tokens into table rows, wherever a line of times or numbers is followed by a
   * different kind of line.
   */
  static List<TokenRun> rows(TokenRun cells, List<TextToken> tokens) {
    int from = 0;
    List<TokenRun> lines = cells.lines();
    for (TokenRun line : lines.subList(0, lines.size() - 1)) {
      int to = from + line.size();
      TextToken next = cells.items().get(to);
      boolean letters =
          line.isNumbers()
              && !next.gap().startsWith(",")
              && next.shape() == TextToken.Shape.LETTER
              && !AmbiguityChecks.isLookAlike(next);
      if (line.size() >= FEWEST_ROWS && (letters || (from == 0 && isTimeRow(line, tokens)))) {
        return List.of(cells.part(0, to), cells.part(to, cells.size()));
      }
      from = to;
    }
    return List.of(cells);
  }

  /** Whether this row is like "F F H F", and there is a row of numbers of the same length. */
  static boolean isOutcomeRow(TokenRun row, List<TokenRun> rows) {
    return row.size() >= FEWEST_ROWS
        && row.items().stream().map(TextToken::lower).allMatch(Vocabulary.OUTCOMES::contains)
        && rows.stream().anyMatch(pages -> pages.size() >= row.size() && pages.isNumbers());
  }

  /** Reports lines that may not belong to the reference string, since all lines get joined. */
  static void checkLines(TokenRun string, boolean inProse, List<String> notes) {
    List<TokenRun> lines = string.lines();
    TokenRun top = lines.get(0);
    if (top.size() <= FEWEST_ROWS) {
      return;
    }
    if (lines.size() == 2 && top.size() == lines.get(1).size() && top.counts(0, 1)) {
      notes.add("Read " + top.quoted() + " as pages. If they are times, leave that line out.");
    }
    if (inProse && lines.stream().filter(line -> line.size() == 1).count() > 1) {
      throw new InputException(
          "the lines after %s could be more pages, or answers to choose from. Give only the pages,"
              + " with no words",
          top.quoted());
    }
  }

  private static boolean hasCounter(List<TextToken> tokens, int from, int to) {
    return tokens.subList(Math.max(0, from), to + 1).stream()
        .anyMatch(token -> Vocabulary.COUNTERS.contains(token.lower()));
  }

  /** The row of R and W that goes with a row of pages, if there are both. */
  static Optional<TokenRun> useRow(List<TokenRun> rows) {
    boolean pages = rows.stream().anyMatch(row -> row.size() > 1 && !isUseRow(row));
    return rows.stream().filter(row -> pages && isUseRow(row)).findFirst();
  }

  private static boolean isUseRow(TokenRun row) {
    return row.size() > 1 && row.items().stream().allMatch(TextToken::isReadOrWrite);
  }

  /** Returns the pages, each joined to the R or W above or below it. */
  static String withUses(TokenRun pages, TokenRun uses) {
    if (pages.size() != uses.size()) {
      throw new InputException(
          "there are %s pages but %s marks of R or W. Put w after each page that is written: 4 1w"
              + " 2",
          pages.size(), uses.size());
    }
    return IntStream.range(0, pages.size())
        .mapToObj(i -> pages.items().get(i).text() + ":" + uses.items().get(i).text())
        .collect(Collectors.joining(", "));
  }

  /** Returns the references, if the tokens form rows that each start with a time or number. */
  static Optional<String> withoutTimeColumn(TokenRun cells, List<TextToken> tokens) {
    int start = cells.first().index();
    for (int width = 2; width <= MOST_COLUMNS; width++) {
      if (cells.size() % width != 0 || cells.size() < FEWEST_ROWS * width) {
        continue;
      }
      List<TextToken> items = cells.items();
      boolean numbered = items.get(1).followsAny(".):") && !items.get(width).followsAny(".):");
      boolean headed = hasCounter(tokens, start - 2 * width, start - 1) && !cells.counts(0, 1);
      if (cells.counts(0, width) && (numbered || headed)) {
        return Optional.of(references(cells, width));
      }
      if (isGrid(cells, width)
          && hasHeadings(tokens, start, width)
          && items.stream().noneMatch(TextToken::isReadOrWrite)) {
        throw severalColumns();
      }
    }
    return Optional.empty();
  }

  private static boolean isGrid(TokenRun cells, int width) {
    return IntStream.range(0, cells.size())
        .allMatch(i -> cells.items().get(i).startsLine() == (i % width == 0));
  }

  private static boolean hasHeadings(List<TextToken> tokens, int start, int width) {
    return start >= width
        && tokens.subList(start - width, start).stream().allMatch(TextToken::isWord);
  }

  private static String references(TokenRun cells, int width) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < cells.size(); at += width) {
      List<TextToken> row = cells.items().subList(at + 1, at + width);
      int use = width == 3 && row.get(1).isReadOrWrite() ? 1 : 0;
      if (width > 3 || (width == 3 && !row.get(use).isReadOrWrite())) {
        throw severalColumns();
      }
      String mark = width == 2 ? "" : ":" + row.get(use).text();
      out.append(row.get(width == 2 ? 0 : 1 - use).text()).append(mark).append(", ");
    }
    return out.toString();
  }

  private static InputException severalColumns() {
    return new InputException(
        "this looks like a table, and more than one column could hold the pages. Give only the"
            + " pages, with no headings");
  }
}
