package pagewalk.kinds.translate.segment;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import pagewalk.input.quantity.Notation;
import pagewalk.kinds.common.WholeAnswer;
import pagewalk.kinds.translate.Base;
import pagewalk.kinds.translate.NumberAnswer;
import pagewalk.kinds.translate.Outcomes;
import pagewalk.machine.mmu.Outcome;
import pagewalk.machine.mmu.Segment;
import pagewalk.puzzle.Diagnosis;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.mistake.TranslationMistake;
import pagewalk.text.Text;

/**
 * The questions about a segment: which it is, whether the access is inside it, and where that is.
 */
record SegmentQuestions(SegmentAccess access) {
  private static final String ORDER =
      "An offset must be below the limit (or segfault), and prot must allow the access (or"
          + " protection fault).";

  private Base base() {
    return access.base();
  }

  Question segment() {
    String rule =
        "The segment is the top "
            + Text.count(access.machine().segmentBits().orElseThrow(), "bit")
            + " of the address, read by themselves.";
    String working = "The address is in " + access.name() + ".";
    boolean complete = access.table().size() == 1 << access.machine().segmentBits().orElseThrow();
    return new Question(
        "Which segment is that in? Pick its row, or type its number.",
        Question.picks(
            IntStream.range(0, access.table().size())
                .mapToObj(number -> "segment " + number)
                .toList()),
        complete ? 0 : 10,
        move -> new NumberAnswer(access.number(), Base.DECIMAL).judge(move, working, rule),
        new Hints("Look at the bits under 'segment'.", rule, access.name(), working));
  }

  Question offset() {
    String rule =
        "The offset is the low "
            + Text.count(access.machine().offsetBits(), "bit")
            + ", read by themselves.";
    String working = "The offset is " + base().show(access.offset()) + ".";
    NumberAnswer answer = new NumberAnswer(access.offset(), base());
    answer.wrongAnswer(
        access.request().access().address(),
        TranslationMistake.SEGMENT_BITS_KEPT,
        "That still has the segment's bits in it.");
    boolean down = access.segment().filter(Segment::growsDown).isPresent();
    return new Question(
        "What is the offset?",
        List.of(),
        base().radix(),
        move ->
            down
                    && move.startsWith("-")
                    && WholeAnswer.find(move.substring(1), Notation.ADDRESS)
                        .equals(OptionalLong.of(-access.displacement()))
                ? Reply.right(
                    "The bits say "
                        + base().show(access.offset())
                        + ", which in this segment is just that far below the base.")
                : answer.judge(move, working, rule),
        new Hints(
            "Look at the bits under 'offset'.",
            rule,
            "offset " + base().show(access.offset()),
            working));
  }

  Question check() {
    return Outcomes.check(
        "Check the limit and prot. Is it ok to "
            + Text.id(access.operation())
            + " here, or which fault is it?",
        Outcomes.FAULTS.subList(0, 2),
        this::judgeOutcome,
        new Hints(look(), rule(), Outcomes.words(access.outcome()), access.verdict()));
  }

  /** {@code checked} says whether the access is already known to be ok. */
  Question address(boolean checked) {
    NumberAnswer answer = new NumberAnswer(access.sum(), base());
    access
        .segment()
        .filter(any -> access.sum().isPresent())
        .ifPresent(
            segment -> {
              answer.wrongAnswer(
                  segment.base() + access.request().access().address(),
                  TranslationMistake.SEGMENT_BITS_KEPT,
                  "That adds the whole address, segment bits and all.");
              if (segment.growsDown()) {
                answer.wrongAnswer(
                    segment.base() + access.offset(),
                    TranslationMistake.GROWTH_IGNORED,
                    "That goes up from the base, but this segment lies below it.");
                answer.wrongAnswer(
                    segment.base() - access.offset(),
                    TranslationMistake.GROWTH_IGNORED,
                    "That takes the offset itself from the base.");
              }
            });
    String rule =
        access.sum().isPresent() && !isDown() ? "Add the offset to the segment's base." : rule();
    return new Question(
        "Which physical address does it reach" + (checked ? "?" : ", or which fault stops it?"),
        checked ? List.of() : Outcomes.FAULTS.subList(0, 2),
        base().radix(),
        move -> Outcomes.judgeAddress(move, answer, this::judgeOutcome, access.working(), rule),
        new Hints(
            look(),
            rule,
            access.sum().isPresent()
                ? base().show(access.sum().getAsLong())
                : Outcomes.words(access.outcome()),
            access.working()));
  }

  private boolean isDown() {
    return access.segment().filter(Segment::growsDown).isPresent();
  }

  private String rule() {
    return isDown()
        ? SegmentMachine.downwardRule(base().show(1L << access.machine().offsetBits()))
        : ORDER;
  }

  private String look() {
    return "Look at the row of " + access.name() + ".";
  }

  private Reply judgeOutcome(Outcome said) {
    if (said == access.outcome()) {
      return Reply.right(access.verdict());
    }
    List<Diagnosis> matching = new ArrayList<>();
    access
        .segment()
        .ifPresent(
            segment -> {
              Segment upward =
                  new Segment(
                      segment.base(),
                      segment.limit(),
                      segment.protection(),
                      false,
                      segment.pages());
              if (isDown()
                  && upward.check(
                          access.operation(), access.offset(), access.machine().offsetBits())
                      == said) {
                matching.add(
                    TranslationMistake.GROWTH_IGNORED.because(
                        "This segment grows down, so it is the highest offsets that are inside"
                            + " it."));
              } else if (said == Outcome.OK && !isDown() && access.offset() == segment.limit()) {
                matching.add(
                    TranslationMistake.LIMIT_INCLUSIVE.because(
                        "The limit is a size, so the last offset is one less."));
              } else if (said == Outcome.OK && access.outcome() == Outcome.PROTECTION_FAULT) {
                matching.add(
                    TranslationMistake.PROTECTION_IGNORED.because(
                        "Being inside the segment is not enough."));
              }
            });
    return Diagnosis.diagnose(matching, access.evidence() + ".");
  }
}
