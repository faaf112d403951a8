package pagewalk.kinds.translate.paging;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pagewalk.kinds.translate.Base;
import pagewalk.kinds.translate.NumberAnswer;
import pagewalk.kinds.translate.Outcomes;
import pagewalk.machine.mmu.Outcome;
import pagewalk.machine.mmu.Tlb;
import pagewalk.puzzle.Diagnosis;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.mistake.TranslationMistake;
import pagewalk.text.Text;

/** The questions of a TLB lookup: where to look, and whether it hits. */
record TlbQuestions(PagedAccess context, Tlb tlb) {
  private long page() {
    return context.translation().page();
  }

  Question set() {
    Tlb.Shape shape = tlb.shape();
    String rule =
        "The set is the page number modulo the number of sets, which is " + shape.sets() + ".";
    String working =
        "Page "
            + context.page()
            + " mod "
            + shape.sets()
            + " is "
            + shape.set(page())
            + ", so only that set is searched.";
    NumberAnswer answer = new NumberAnswer(shape.set(page()), Base.DECIMAL);
    answer.wrongAnswer(
        page() % shape.entries(),
        TranslationMistake.ENTRIES_FOR_SETS,
        "That divides by the " + shape.entries() + " entries.");
    answer.wrongAnswer(
        Long.remainderUnsigned(context.translation().access().address(), shape.sets()),
        TranslationMistake.SET_FROM_OFFSET,
        "That is the whole address mod " + shape.sets() + ", but its low bits are the offset.");
    answer.fallback(
        shape.tag(page()),
        TranslationMistake.TAG_FOR_SET,
        "That is the tag, from the page number's high bits.");
    return new Question(
        "Which set of the TLB can hold this page?",
        shape.sets() > 8
            ? List.of()
            : IntStream.range(0, shape.sets())
                .mapToObj(set -> Prompt.Choice.of("set " + set))
                .toList(),
        shape.sets() > 8 ? 10 : 0,
        move -> answer.judge(move, working, rule),
        new Hints(
            "Look at the low end of the page number.", rule, "set " + shape.set(page()), working));
  }

  Question tag() {
    long tag = tlb.shape().tag(page());
    String rule =
        "The tag is what the set leaves unsaid: the page number divided by "
            + tlb.shape().sets()
            + ", rounded down.";
    String working = "The tag of page " + context.page() + " is " + context.show(tag) + ".";
    NumberAnswer answer = new NumberAnswer(tag, context.base());
    answer.wrongAnswer(page(), TranslationMistake.PAGE_AS_TAG, "That is the whole page number.");
    answer.fallback(
        tlb.shape().set(page()),
        TranslationMistake.SET_FOR_TAG,
        "That is the set, from the page number's low bits.");
    return new Question(
        "Which tag is looked for?",
        List.of(),
        context.base().radix(),
        move -> answer.judge(move, working, rule),
        new Hints(
            "Look at the high end of the page number.", rule, "tag " + context.show(tag), working));
  }

  Question lookup() {
    String rule =
        "It hits only if the TLB holds an entry for this very page"
            + (tlb.shape().asids() ? " and process." : ".")
            + (context.mmu().tlbs().size() > 1
                ? " Fetches use the instruction TLB, and all else the data TLB."
                : "");
    return new Question(
        "Does it hit in the TLB, or miss?",
        Question.buttons("hit", "miss", "page fault"),
        0,
        this::judgeLookup,
        new Hints(
            "Look for " + entryName() + " in the " + context.tlbName() + ".",
            rule,
            context.translation().hit() ? "hit" : "miss",
            verdict()));
  }

  private Reply judgeLookup(String move) {
    boolean hit = context.translation().hit();
    if (move.matches("(tlb )?(h|hit|m|miss)")) {
      if (move.matches(".*(h|hit)") == hit) {
        return Reply.right(verdict());
      }
      List<Diagnosis> matching =
          new ArrayList<>(hit ? List.of() : stale(context).stream().toList());
      if (!hit
          && context.mmu().tlbs().stream()
              .anyMatch(other -> other.find(context.translation().slot()).isPresent())) {
        matching = List.of(TranslationMistake.WRONG_TLB.because("That entry is in the other TLB."));
      }
      return Diagnosis.diagnose(
          matching,
          Text.sentences(evidence() + ".", hit || !matching.isEmpty() ? "" : whyAbsent()));
    }
    if (!Outcomes.isPageFault(move) || context.translation().outcome() != Outcome.OK) {
      return Reply.unreadable("First the TLB alone: 'hit' or 'miss'?");
    }
    return hit ? Reply.mistake(evidence() + ".") : Diagnosis.diagnose(List.of(missAsFault()), "");
  }

  /** What may have made a miss look like a hit, if anything did. */
  private String whyAbsent() {
    if (context.faultedBefore()) {
      return "Only an access that goes ahead leaves an entry.";
    }
    Tlb.Shape shape = tlb.shape();
    return tlb.lines().stream()
        .map(line -> line.slot().page())
        .filter(other -> other != page() && shape.tag(other) == shape.tag(page()))
        .findFirst()
        .map(
            other ->
                "The same tag in set "
                    + shape.set(other)
                    + " stands for another page, "
                    + context.show(other)
                    + ".")
        .orElse("");
  }

  static Diagnosis missAsFault() {
    return TranslationMistake.MISS_AS_FAULT.because(
        "A TLB miss is no fault. The TLB holds only a few entries, and the table has the rest.");
  }

  /** The wrong rule that would use an entry which has left, or is another process's. */
  static Optional<Diagnosis> stale(PagedAccess context) {
    return context
        .stale()
        .map(
            line ->
                TranslationMistake.STALE_TLB.because(
                    line.slot().pid() == context.pid()
                        ? "That entry was in the TLB, but it has left."
                        : "That entry was made for process "
                            + line.slot().pid()
                            + ", whose pages are its own."));
  }

  String verdict() {
    return evidence()
        + (context.translation().hit()
            ? ": a hit, and no table is read."
            : ": a miss, so the table is read.");
  }

  private String evidence() {
    return "The "
        + context.tlbName()
        + (context.translation().hit() ? " holds " : " does not hold ")
        + entryName();
  }

  private String entryName() {
    Tlb.Shape shape = tlb.shape();
    return (shape.sets() > 1
            ? "tag " + context.show(shape.tag(page())) + " in set " + shape.set(page())
            : "page " + context.page())
        + (shape.asids() ? " for process " + context.pid() : "");
  }

  /**
   * As {@link #lookup}, but "page fault" is always marked: right if the access does miss and then
   * fault.
   */
  Question forExam() {
    Question lookup = lookup();
    Outcome outcome = context.translation().outcome();
    return new Question(
        lookup.text(),
        lookup.choices(),
        0,
        move ->
            !Outcomes.isPageFault(move) || outcome == Outcome.OK
                ? judgeLookup(move)
                : outcome == Outcome.PAGE_FAULT
                    ? judgeLookup("miss")
                    : Reply.mistake(evidence() + "."),
        lookup.hints());
  }
}
