package pagewalk.kinds.translate.paging;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.LongBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.input.quantity.Notation;
import pagewalk.kinds.common.WholeAnswer;
import pagewalk.kinds.translate.Base;
import pagewalk.kinds.translate.NumberAnswer;
import pagewalk.machine.mmu.Geometry;
import pagewalk.machine.mmu.Translation;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.mistake.Mistake;
import pagewalk.puzzle.mistake.Prediction;
import pagewalk.puzzle.mistake.SumMistake;
import pagewalk.puzzle.mistake.TranslationMistake;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** The questions that take an address apart: where to cut it, its page and its offset. */
public record SplitQuestions(Translation translation, Base base) {
  private static final Pattern CUT =
      Pattern.compile("(?:split |offset )?(?:(\\d{1,3}) ?[ /|,+] ?)?(\\d{1,3})(?: ?bits?)?");

  /** The moves that cut an address, from left to right. */
  static List<String> cuts(Geometry geometry) {
    return IntStream.range(1, geometry.addressBits())
        .mapToObj(left -> "offset " + Text.count(geometry.addressBits() - left, "bit"))
        .toList();
  }

  Question split() {
    Geometry geometry = translation.geometry();
    return new Question(
        "Pages are "
            + pageSize()
            + ". How many of the "
            + geometry.addressBits()
            + " bits are the offset?",
        Question.picks(cuts(geometry)),
        0,
        this::judgeSplit,
        new Hints(
            "Look at the page size: " + pageSize() + ".",
            "The offset must name every byte of a page, so a page of 2^n bytes takes the low n"
                + " bits.",
            "offset " + Text.count(offsetBits(), "bit"),
            splitWorking()));
  }

  private Reply judgeSplit(String move) {
    Matcher cut = CUT.matcher(move);
    int all = translation.geometry().addressBits();
    OptionalLong said = WholeAnswer.find(cut.matches() ? cut.group(2) : move, Notation.COUNT);
    if (said.isEmpty()
        || said.getAsLong() < 0
        || said.getAsLong() > all
        || (cut.matches()
            && cut.group(1) != null
            && Integer.parseInt(cut.group(1)) + said.getAsLong() != all)) {
      return Reply.unreadable("Type how many bits the offset takes, from 1 to " + (all - 1) + ".");
    }
    int bits = (int) said.getAsLong();
    Reply reply = markSplit(bits);
    return reply
        .weighing(reply.moved() ? "" : reply.message(), () -> splitPredictions(bits))
        .readAs(cut.matches() ? "" : String.valueOf(bits), move);
  }

  private List<Prediction> splitPredictions(int said) {
    Map<Integer, Mistake> rules = new LinkedHashMap<>();
    rules.put(offsetBits() - 1, TranslationMistake.SPLIT_OFF_BY_ONE);
    rules.put(offsetBits() + 1, TranslationMistake.SPLIT_OFF_BY_ONE);
    rules.putIfAbsent(translation.geometry().pageBits(), TranslationMistake.FIELDS_SWAPPED);
    rules.putIfAbsent(offsetBits() + 3, SumMistake.BITS_FOR_BYTES);
    rules.remove(offsetBits());
    return rules.entrySet().stream()
        .map(
            rule ->
                Prediction.ofNumber(rule.getValue().because(""), rule.getKey(), said, offsetBits()))
        .toList();
  }

  private Reply markSplit(int bits) {
    if (bits == offsetBits()) {
      return Reply.right(splitWorking());
    }
    String facts =
        "An offset of "
            + Text.count(bits, "bit")
            + " suits pages of "
            + Numbers.bytes(BigInteger.TWO.pow(bits))
            + ". These have "
            + pageSize()
            + ".";
    return Math.abs(bits - offsetBits()) == 1
        ? TranslationMistake.SPLIT_OFF_BY_ONE.reply(facts)
        : Reply.mistake(facts);
  }

  private String splitWorking() {
    return Text.capital(pageSize())
        + " is 2^"
        + offsetBits()
        + " bytes, so the low "
        + offsetBits()
        + " bits are the offset and the other "
        + translation.geometry().pageBits()
        + " are the page number.";
  }

  /** {@code rows} are the moves of the table's rows, and {@code complete} says if all are there. */
  Question page(List<String> rows, boolean complete) {
    String rule =
        base == Base.HEX
            ? "The page number is the top "
                + Text.count(translation.geometry().pageBits(), "bit")
                + ", read by themselves."
            : "The page number is the address divided by "
                + translation.geometry().pageSize()
                + ", rounded down.";
    String working =
        "The address is in page "
            + base.show(translation.page())
            + (rows.isEmpty() ? "." : ", so that is the entry to read.");
    NumberAnswer answer = answer(Geometry::page, Long::divideUnsigned);
    return new Question(
        "Which page is that in?" + (rows.isEmpty() ? "" : " Pick its entry, or type its number."),
        Question.picks(rows),
        complete ? 0 : base.radix(),
        move -> answer.judge(move, working, rule),
        new Hints(
            "Look at the bits to the left of the cut.",
            rule,
            "page " + base.show(translation.page()),
            working));
  }

  /** As {@link #page}, where the address being cut is an offset within a segment. */
  public Question pageWithin(List<String> rows, boolean complete) {
    String rule =
        "The page is the offset within the segment divided by "
            + base.show(translation.geometry().pageSize())
            + ", rounded down.";
    String working = "That is page " + base.show(translation.page()) + " of the segment.";
    return new Question(
        "Which page of the segment is it in? Pick its entry, or type its number.",
        Question.picks(rows),
        complete ? 0 : base.radix(),
        move -> answer(Geometry::page, Long::divideUnsigned).judge(move, working, rule),
        new Hints(
            "Look at the bits under 'page'.",
            rule,
            "page " + base.show(translation.page()),
            working));
  }

  Question offset() {
    String rule =
        base == Base.HEX
            ? "The offset is the low " + Text.count(offsetBits(), "bit") + ", read by themselves."
            : "The offset is the remainder of the address divided by "
                + translation.geometry().pageSize()
                + ".";
    String working =
        "The offset is " + base.show(translation.offset()) + ": that many bytes into the page.";
    NumberAnswer answer = answer(Geometry::offset, Long::remainderUnsigned);
    return new Question(
        "What is the offset within the page?",
        List.of(),
        base.radix(),
        move -> answer.judge(move, working, rule),
        new Hints(
            "Look at the bits to the right of the cut.",
            rule,
            "offset " + base.show(translation.offset()),
            working));
  }

  /** {@code bySize} finds the same part from an address and any size of page. */
  private NumberAnswer answer(BiFunction<Geometry, Long, Long> part, LongBinaryOperator bySize) {
    Geometry geometry = translation.geometry();
    long address = translation.access().address();
    NumberAnswer answer = new NumberAnswer(part.apply(geometry, address), base);
    for (Geometry wrong : neighbours(geometry)) {
      answer.wrongAnswer(
          part.apply(wrong, address),
          TranslationMistake.SPLIT_OFF_BY_ONE,
          offByOne(wrong, geometry));
    }
    base.misread(address)
        .ifPresent(
            wrong ->
                answer.wrongAnswer(
                    part.apply(geometry, wrong),
                    TranslationMistake.WRONG_BASE,
                    base.misreading(address)));
    inThousands(geometry, base)
        .ifPresent(
            size ->
                answer.fallback(
                    bySize.applyAsLong(address, size),
                    TranslationMistake.THOUSAND_FOR_K,
                    thousands(size, geometry)));
    boolean isPage = part.apply(geometry, geometry.join(1, 0)) == 1;
    answer.derived(
        isPage ? address & geometry.lastPage() : address >>> geometry.pageBits(),
        TranslationMistake.PAGE_FROM_LOW_BITS,
        isPage
            ? "That is the low " + Text.count(geometry.pageBits(), "bit") + " of the address."
            : "That is the top " + Text.count(offsetBits(), "bit") + " of the address.");
    answer.derived(
        isPage ? translation.offset() : translation.page(),
        TranslationMistake.FIELDS_SWAPPED,
        isPage ? "That is the offset." : "That is the page number.");
    if (isPage) {
      answer.derived(
          translation.page() + 1, TranslationMistake.PAGES_FROM_ONE, "Pages are numbered from 0.");
    }
    return answer;
  }

  /** The page size to someone who works in decimal and takes K for 1000, if it has a K in it. */
  static OptionalLong inThousands(Geometry geometry, Base base) {
    int thousands = geometry.offsetBits() / 10;
    return base == Base.HEX || thousands == 0
        ? OptionalLong.empty()
        : OptionalLong.of(
            BigInteger.valueOf(1000).pow(thousands).longValue() << (geometry.offsetBits() % 10));
  }

  static String thousands(long wrongSize, Geometry geometry) {
    return "That takes "
        + Numbers.bytes(geometry.pageSize())
        + " as "
        + wrongSize
        + " bytes, but K is 1024.";
  }

  /** The splits that are one bit out. */
  static List<Geometry> neighbours(Geometry geometry) {
    return Stream.of(-1, 1)
        .map(slip -> new Geometry(geometry.addressBits(), geometry.offsetBits() + slip))
        .toList();
  }

  static String offByOne(Geometry wrong, Geometry right) {
    return "That takes "
        + wrong.offsetBits()
        + " bits as the offset, not "
        + right.offsetBits()
        + ".";
  }

  private int offsetBits() {
    return translation.geometry().offsetBits();
  }

  private String pageSize() {
    return Numbers.bytes(translation.geometry().pageSize());
  }
}
