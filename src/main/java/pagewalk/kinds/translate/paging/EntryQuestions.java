package pagewalk.kinds.translate.paging;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import pagewalk.kinds.common.UseBits;
import pagewalk.kinds.translate.Base;
import pagewalk.kinds.translate.NumberAnswer;
import pagewalk.kinds.translate.Outcomes;
import pagewalk.machine.mmu.Entry;
import pagewalk.machine.mmu.Operation;
import pagewalk.machine.mmu.Outcome;
import pagewalk.machine.mmu.Translation;
import pagewalk.machine.mmu.ValidBit;
import pagewalk.puzzle.Diagnosis;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.mistake.TranslationMistake;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** The questions about an entry: its checks, the address that it gives, and its R and M bits. */
public final class EntryQuestions implements AccessQuestions {

  private final PagedAccess context;
  private final Translation translation;
  private final Base base;

  public EntryQuestions(PagedAccess context) {
    this.context = context;
    this.translation = context.translation();
    this.base = context.base();
  }

  /** The order of the checks, in a sentence. */
  static String order(ValidBit validBit) {
    return "Check in this order: "
        + (validBit == ValidBit.MAPPED
            ? "valid (or segfault), prot (or protection fault), present (or page fault)."
            : "valid, which here means in memory (or page fault), then prot (or protection"
                + " fault).");
  }

  @Override
  public Optional<Question> check() {
    return Optional.of(
        Outcomes.check(
                "Is it ok to " + operation() + " here, or which fault is it?",
                Outcomes.faults(context.mmu().validBit(), false),
                this::judgeOutcome,
                hints(faultRule(), Outcomes.words(translation.outcome()), verdict()))
            .reading(context::reworded));
  }

  @Override
  public Question address(boolean checked) {
    OptionalLong physical = translation.physical();
    return new Question(
        "Which physical address does it reach"
            + (checked
                ? "?"
                : context.problem().machine().servesFaults()
                    ? " once any page fault is served, or which other fault stops it?"
                    : ", or which fault stops it?"),
        checked ? List.of() : context.faults(),
        base.radix(),
        move ->
            Outcomes.judgeAddress(
                context.reworded(move), physical(), this::judgeOutcome, working(), joinRule()),
        hints(
            physical.isPresent() ? joinRule() : faultRule(),
            physical.isPresent()
                ? base.show(physical.getAsLong())
                : Outcomes.words(translation.outcome()),
            working()));
  }

  /** Hints about the entry, which begin with the way to it if the player has to find that too. */
  private Hints hints(String rule, String move, String because) {
    return directions()
        .map(
            way ->
                new Hints(
                    way.look(),
                    Text.sentences(way.rule(), rule),
                    move,
                    Text.sentences(way.working(), because)))
        .orElseGet(() -> new Hints(look(), rule, move, because));
  }

  private Optional<TableWalk.Directions> directions() {
    return translation.hit() ? Optional.empty() : context.tableWalk().directions(context);
  }

  private String faultRule() {
    return context.tableWalk() instanceof InvertedWalk
        ? "With no such row it is a page fault. With one, its prot must allow the access."
        : order(context.mmu().validBit());
  }

  private NumberAnswer physical() {
    NumberAnswer answer = new NumberAnswer(translation.physical(), base);
    context.tableWalk().wrongAnswer(context, answer);
    context
        .stale()
        .ifPresent(
            line ->
                answer.wrongAnswer(
                    translation
                        .geometry()
                        .join(line.entry().frame().orElseThrow(), translation.offset()),
                    TlbQuestions.stale(context).orElseThrow()));

    if (answer.exists()) {
      new WrongAddresses(context).addTo(answer);
    } else if (translation.outcome() != Outcome.SEGFAULT
        && translation.entry().frame().isPresent()) {
      answer.derived(
          translation.geometry().join(frame(), translation.offset()),
          translation.outcome() == Outcome.PAGE_FAULT
              ? TranslationMistake.PRESENT_IGNORED
              : TranslationMistake.PROTECTION_IGNORED,
          "That is where the access would go, if it could.");
    }
    return answer;
  }

  private Reply judgeOutcome(Outcome said) {
    Outcome right = translation.outcome();
    if (said == right) {
      return Reply.right(verdict());
    }
    boolean present = translation.entry().present();
    List<Diagnosis> matching =
        new ArrayList<>(
            translation.hit() ? List.of() : context.tableWalk().explaining(context, said));
    if (context.tableWalk() instanceof InvertedWalk && right == Outcome.PAGE_FAULT) {
      return Reply.mistake(
          evidence()
              + ". An inverted table knows only what is in memory, so the hardware hands it to the"
              + " system to look on disk.");
    }
    if (right == Outcome.OK
        && said == Outcome.PAGE_FAULT
        && context.tlb().isPresent()
        && !translation.hit()) {
      matching.add(TlbQuestions.missAsFault());
    } else if (right == Outcome.SEGFAULT && said == Outcome.PAGE_FAULT) {
      matching.add(
          TranslationMistake.UNMAPPED_AS_ABSENT.because(
              "Here valid means mapped, and a page fault needs a valid page that is on disk."));
    } else if (right == Outcome.PAGE_FAULT && said == Outcome.SEGFAULT) {
      matching.add(
          TranslationMistake.ABSENT_AS_UNMAPPED.because(
              context.validMeansPresent()
                  ? "Here valid 0 means only that the page is not in memory."
                  : "A page on disk is still the program's own."));
    } else if (right == Outcome.PROTECTION_FAULT && said == Outcome.PAGE_FAULT && !present) {
      matching.add(
          TranslationMistake.PRESENCE_BEFORE_PROTECTION.because(
              "Protection is checked before presence."));
    } else if (right == Outcome.PROTECTION_FAULT && said == Outcome.OK && present) {
      matching.add(TranslationMistake.PROTECTION_IGNORED.because("Being in memory is not enough."));
    } else if (right == Outcome.PAGE_FAULT && said == Outcome.OK) {
      matching.add(
          TranslationMistake.PRESENT_IGNORED.because(
              "A frame number means nothing while "
                  + (context.validMeansPresent() ? "valid" : "present")
                  + " is 0."));
    }
    return Diagnosis.diagnose(matching, evidence() + ".");
  }

  @Override
  public Question bits() {
    UseBits before = useBits(translation.entry());
    UseBits after = useBits(translation.entry().after(translation.access().operation()));
    String why =
        translation.outcome() != Outcome.OK
            ? "The access faulted, and a fault changes no bits."
            : translation.access().operation() == Operation.WRITE
                ? "A write sets both R and M."
                : "Using a page sets R. Only a write touches M, so it stays "
                    + UseBits.digit(after.modified())
                    + ".";
    return new Question(
        "After that " + operation() + ", what are R and M in the entry of page " + page() + "?",
        UseBits.choices(true),
        0,
        move ->
            before
                .changedBy(move)
                .map(said -> said.equals(after) ? Reply.right(why) : Reply.mistake(why))
                .orElse(Reply.unreadable("Give both bits, as in 'r1 m0'.")),
        new Hints(
            "Look at the entry's R and M, and at whether the " + operation() + " went ahead.",
            "An access that goes ahead sets R, and a write sets M too. The hardware never clears"
                + " them.",
            after.move(true),
            why));
  }

  private static UseBits useBits(Entry entry) {
    return new UseBits(entry.referenced(), entry.modified());
  }

  @Override
  public String working() {
    OptionalLong physical = translation.physical();
    if (physical.isEmpty()) {
      return verdict();
    }
    return "Page "
        + page()
        + " is in frame "
        + base.show(frame())
        + ", which starts at "
        + base.show(translation.geometry().join(frame(), 0))
        + ". Adding the offset, "
        + base.show(translation.offset())
        + ", gives "
        + base.show(physical.getAsLong())
        + ".";
  }

  private String verdict() {
    Outcome outcome = translation.outcome();
    return evidence() + (outcome == Outcome.OK ? "." : ": a " + Outcomes.words(outcome) + ".");
  }

  private String evidence() {
    Optional<String> missingEntry = context.tableWalk().missingEntry(context);
    if (missingEntry.isPresent()) {
      return missingEntry.get();
    }
    char needed = translation.access().operation().letter();
    return "Page "
        + page()
        + switch (translation.outcome()) {
          case OK ->
              context.validMeansPresent()
                  ? " is valid and has " + needed
                  : " is valid, has " + needed + " and is present";
          case SEGFAULT -> " has valid 0, so it is not mapped at all";
          case PROTECTION_FAULT ->
              " is "
                  + translation.entry().protection()
                  + ", and to "
                  + operation()
                  + " it needs "
                  + needed;
          case PAGE_FAULT ->
              context.validMeansPresent()
                  ? " has valid 0, so it is not in memory"
                  : " is valid and has " + needed + ", but present is 0, so it is on disk";
        };
  }

  private String joinRule() {
    return base == Base.HEX
        ? "Write the frame's bits, then all "
            + translation.geometry().offsetBits()
            + " bits of the offset."
        : "Multiply the frame by " + translation.geometry().pageSize() + ", then add the offset.";
  }

  private String look() {
    return "Look at the entry of page " + page() + ".";
  }

  private long frame() {
    return translation.entry().frame().orElseThrow();
  }

  private String page() {
    return base.show(translation.page());
  }

  private String operation() {
    return Text.id(translation.access().operation());
  }

  @Override
  public Question forExam() {
    List<String> distractors = new ArrayList<>(physical().distractors());
    translation
        .entry()
        .frame()
        .ifPresent(
            frame ->
                distractors.add(
                    Numbers.hex(translation.geometry().join(frame, translation.offset()))));
    return address(false).withDistractors(distractors);
  }
}
