package pagewalk.input.refs;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** Finds the reference string in pasted text, and passes it to {@link StringParser}. */
final class PasteReader {
  private static final Pattern REPEATED =
      Pattern.compile(
          "(?i)\\b(?:repeat(?:s|ed|ing)|twice|thrice|(?:\\d++|two|three|four|five|ten) times"
              + "|reversed?|etc|and so on)\\b");
  private static final Pattern OTHER_BASE = Pattern.compile("(?i)\\b(?:binary|octal)\\b");
  private static final Pattern HEX = Pattern.compile("(?i)\\bhex(?:adecimal)?\\b");
  private static final Pattern ADDRESSES = Pattern.compile("(?i)\\baddress");
  private static final Pattern WRITES =
      Pattern.compile("(?i)\\b(?:writes|written|stores|modified|dirty)\\b");
  private static final Pattern HEX_NUMBER =
      Pattern.compile("(?i)(?<![\\p{L}\\p{N}])(\\p{XDigit}++)(h?)(?=[rw]?(?![\\p{L}\\p{N}]))");

  private final OptionalLong pageSize;
  private final int most;
  private final List<String> notes = new ArrayList<>();

  PasteReader(OptionalLong pageSize, int most) {
    this.pageSize = pageSize;
    this.most = most;
  }

  ReferenceString read(String typed, boolean mayBeRun) {
    String text =
        Punctuation.joinMarks(
            PastedTable.nameHeadings(PastedTable.withoutFrameRows(characters(typed), notes)));
    StringFinder excerpt = StringFinder.find(Verbs.toMarks(text, notes), notes);
    excerpt.omission().ifPresent(notes::add);
    String wording = excerpt.before() + " " + excerpt.after();
    checkWording(wording);
    String string = hex(slashes(excerpt.string()), HEX.matcher(wording).find());
    AmbiguityChecks.check(PastedText.withoutLabel(string), pageSize.isPresent(), notes);
    ReferenceString read = new StringParser(pageSize, most).parse(string, mayBeRun);
    notes.addAll(read.notes());
    if (WRITES.matcher(wording).find() && !read.text(most).contains("w")) {
      notes.add("The text speaks of writes, but only a page with w after it is written: 4 1w 2.");
    }
    return new ReferenceString(read.references(), List.copyOf(notes));
  }

  /** Normalizes the text, so that no fragment of a word or a label is mistaken for a page. */
  private static String characters(String typed) {
    return PastedText.characters(
        Markup.strip(typed.replace("\r\n", "\n").replace('\r', '\n'))
            .replaceAll("(?<=\\p{L}{2})['’](?=[st]\\b)", "")
            .replaceAll(
                "(?<=\\d, ?\\d{1,9}) (?:y|e|et|und) (?=\\d++(?![\\d,]))|(?<=\\d) и (?=\\d)",
                " and ")
            .replaceAll("\\b(?:e\\.g|i\\.e)\\.", "for example:")
            .replaceAll("(?i)^(q|ex)(?:\\. ?| (?=\\d++[.):]))(?=\\d)", "$1")
            .replaceAll("(?i)\\b(?:q|exercise|problem|question) ?\\d++\\.[\\d.]++(?= )", "$0:")
            .replaceAll("(?<=\\p{IsHan}{2})(?=\\w)|(?<=\\w)(?=\\p{IsHan}{2})", " "));
  }

  /** Checks the surrounding prose for words that change what the string means. */
  private void checkWording(String wording) {
    Matcher repeated = REPEATED.matcher(wording);
    if (repeated.find()) {
      throw new InputException(
          Text.quote(repeated.group())
              + " may mean that the string goes on. Write all of it out, and give only the pages");
    }
    Matcher base = OTHER_BASE.matcher(wording);
    if (base.find()) {
      throw new InputException(
          "the text says %s. Give only the string, in decimal or in hex after 0x",
          Text.quote(base.group()));
    }
    if (pageSize.isEmpty() && ADDRESSES.matcher(wording).find()) {
      notes.add("The text speaks of addresses, but with no page size each number is a page.");
    }
  }

  /** Among other separators, "1/2" may be a fraction or a process's page, and is refused. */
  private static String slashes(String string) {
    boolean alone =
        TextToken.split(string).stream()
            .skip(1)
            .allMatch(token -> token.followsAny("/") || token.startsLine());
    return alone ? string.replace('/', ' ') : string.replaceAll("(?<=\\s)/|/(?=\\s)", " ");
  }

  /** Addresses are hex if they end in H, or if the wording says that all are. */
  private String hex(String string, boolean all) {
    if (pageSize.isEmpty() && !all) {
      return string;
    }
    Matcher numbers = HEX_NUMBER.matcher(string);
    String prefixed = numbers.replaceAll(each -> all || !each.group(2).isEmpty() ? "0x$1" : "$0");
    if (!prefixed.equals(string)) {
      AmbiguityChecks.checkAllHex(prefixed);
      notes.add(
          all ? "Read the numbers as hex, as the text says." : "Read H after a number as hex.");
    }
    return prefixed;
  }
}
