package pagewalk.kinds.translate.raw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import pagewalk.kinds.translate.AskedStep;
import pagewalk.kinds.translate.Base;
import pagewalk.kinds.translate.NumberAnswer;
import pagewalk.kinds.translate.Outcomes;
import pagewalk.kinds.translate.paging.AccessQuestions;
import pagewalk.kinds.translate.paging.PagedAccess;
import pagewalk.machine.mmu.Architecture;
import pagewalk.machine.mmu.EntryFlag;
import pagewalk.machine.mmu.EntryFormat;
import pagewalk.machine.mmu.FaultCause;
import pagewalk.machine.mmu.Operation;
import pagewalk.machine.mmu.Outcome;
import pagewalk.machine.mmu.RawEntry;
import pagewalk.machine.mmu.RawPath;
import pagewalk.machine.mmu.RawTable;
import pagewalk.machine.mmu.Translation;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.mistake.MachineMistake;
import pagewalk.puzzle.mistake.Mistake;
import pagewalk.puzzle.mistake.ReplacementMistake;
import pagewalk.puzzle.mistake.TranslationMistake;
import pagewalk.text.Text;

/** The questions about how an access through raw entries ends. */
record RawAccessQuestions(RawWalk walk, PagedAccess context) implements AccessQuestions {
  private static final String PAGE_FAULT = "page fault";

  /** The checks that a player tells apart, with the other words that they have for each. */
  private enum Check {
    NOT_VALID("not valid", "invalid|not mapped|unmapped|v ?= ?0|p ?= ?0"),
    WRONG_MODE("wrong mode", "mode|user|kernel|u|u/s|privilege"),
    NO_PERMISSION("no permission", "permissions?|rights?|no rights?|read.only|[rwx]|r/w|nx"),
    BAD_ENTRY("bad entry", "malformed|reserved( bits?)?|misaligned|not aligned|outside( memory)?"),
    BAD_ADDRESS("bad address", "(not |non-?)canonical"),
    NOT_PRESENT("not present", "absent|(on )?disk");

    private final String move;
    private final String synonyms;

    Check(String move, String synonyms) {
      this.move = move;
      this.synonyms = synonyms;
    }

    static Check of(FaultCause cause) {
      return switch (cause) {
        case NOT_CANONICAL -> BAD_ADDRESS;
        case NOT_VALID -> NOT_VALID;
        case NOT_PRESENT -> NOT_PRESENT;
        case KERNEL_PAGE, USER_PAGE -> WRONG_MODE;
        case NO_PERMISSION -> NO_PERMISSION;
        case RESERVED_BITS, WRITE_WITHOUT_READ, POINTER_AT_LAST_LEVEL, MISALIGNED, OUTSIDE_MEMORY ->
            BAD_ENTRY;
      };
    }
  }

  private Architecture architecture() {
    return walk.architecture();
  }

  private Translation translation() {
    return context.translation();
  }

  private List<RawPath.Failure> failures() {
    return walk.path(context).failures(translation().access());
  }

  List<Prompt.Choice> faults() {
    if (architecture().isReal()) {
      return Question.buttons(PAGE_FAULT);
    }
    EntryFormat format = architecture().format();

    List<String> moves =
        new ArrayList<>(context.validMeansPresent() ? List.of() : List.of("segfault"));
    moves.addAll(format.hasRights() ? List.of("protection fault") : List.of());
    moves.addAll(
        context.validMeansPresent() || format.has(EntryFlag.PRESENT)
            ? List.of(PAGE_FAULT)
            : List.of());
    return moves.stream().map(Prompt.Choice::of).toList();
  }

  /** The name of the exception. Real hardware raises a page fault for all but two causes. */
  String faultMove() {
    if (!architecture().isReal()) {
      return Outcomes.words(translation().outcome());
    }
    boolean x86 = architecture().family() == Architecture.Family.X86;
    FaultCause special = x86 ? FaultCause.NOT_CANONICAL : FaultCause.OUTSIDE_MEMORY;
    return failures().isEmpty() || failures().get(0).cause() != special
        ? PAGE_FAULT
        : x86 ? "general-protection fault" : "access fault";
  }

  /** Where there is only one fault, to name it is to name whichever check fails. */
  String reworded(String move) {
    boolean anyFault =
        architecture().isReal()
            ? Outcomes.isPageFault(move)
                || Outcomes.bare(move)
                    .replaceFirst("^(load|store|instruction)", "")
                    .replaceFirst("^#?gpf?$", "generalprotectionfault")
                    .equals(Outcomes.bare(faultMove()))
                || Outcomes.bare(move)
                    .matches("(load|store|instruction)pagefault|trap|exception|invalid")
            : faults().size() == 1 && Outcomes.bare(move).equals("fault");
    return !anyFault
        ? context.reworded(move)
        : translation().outcome() == Outcome.OK
            ? PAGE_FAULT
            : Outcomes.words(translation().outcome());
  }

  /** What the checks find, with no full stop. */
  String evidence() {
    return failures().isEmpty()
        ? "Every check passes"
        : RawWording.failure(failures().get(0), walk.table(), translation().access().operation());
  }

  @Override
  public String working() {
    if (translation().outcome() != Outcome.OK) {
      return evidence() + ": " + Outcomes.withArticle(faultMove()) + ".";
    }
    RawEntry leaf = walk.path(context).last();
    long physical = translation().physical().orElseThrow();
    return (leaf.isLast()
            ? "The entry names frame " + context.show(leaf.frame()) + ", which starts at "
            : "The " + RawWording.size(leaf) + " page starts at ")
        + context.show(leaf.target())
        + ". Adding the offset, "
        + context.show(physical - leaf.target())
        + ", gives "
        + context.show(physical)
        + ".";
  }

  private boolean asksReason() {
    return context.isAsked(AskedStep.REASON)
        && checks().size() > 1
        && translation().outcome() != Outcome.OK;
  }

  Reply judgeOutcome(Outcome said) {
    if (said == translation().outcome()) {
      return Reply.right(asksReason() ? "It does fault." : working());
    }
    return Reply.mistake(
        translation().outcome() == Outcome.OK
            ? "Every entry on the way is sound, and the rights allow it."
            : working());
  }

  @Override
  public Optional<Question> check() {
    return Optional.empty();
  }

  private NumberAnswer physical() {
    NumberAnswer answer = new NumberAnswer(translation().physical(), context.base());
    RawPath path = walk.path(context);
    if (path.entries().isEmpty()) {
      return answer;
    }
    RawEntry leaf = path.last();
    long offset =
        translation().access().address() & ((1L << architecture().offsetBits(leaf.level())) - 1);
    if (!answer.exists()) {
      RawPath.Failure first = failures().get(0);
      Mistake mistake =
          first.cause().outcome() == Outcome.SEGFAULT
              ? MachineMistake.BAD_ENTRY_USED
              : first.cause() == FaultCause.NOT_PRESENT
                  ? TranslationMistake.PRESENT_IGNORED
                  : failures().stream()
                          .noneMatch(failure -> failure.entry().equals(Optional.of(leaf)))
                      ? MachineMistake.UPPER_RIGHTS_IGNORED
                      : first.cause() == FaultCause.NO_PERMISSION
                          ? TranslationMistake.PROTECTION_IGNORED
                          : MachineMistake.MODE_IGNORED;
      LongStream.of(
              leaf.target(),
              architecture().geometry().join(architecture().format().frame(leaf.word()), 0))
          .distinct()
          .forEach(
              start ->
                  answer.wrongAnswer(
                      start + offset, mistake, "That is where it would go, if it could."));
      return answer;
    }
    RawEntryQuestions.addMisreadings(answer, leaf, offset, walk.showsBytes());
    answer.wrongAnswer(
        leaf.target() + translation().offset(),
        MachineMistake.SMALL_OFFSET_IN_LARGE_PAGE,
        "That adds only the low " + architecture().geometry().offsetBits() + " bits.");
    answer.fallback(
        leaf.target(),
        TranslationMistake.OFFSET_DROPPED,
        "That is where the page starts: the offset is missing.");
    answer.fallback(
        leaf.frame() + offset,
        TranslationMistake.FRAME_NOT_SHIFTED,
        "That adds the offset to the frame's number, not to the frame's first address.");
    answer.derived(
        leaf.frame(), TranslationMistake.FRAME_FOR_ADDRESS, "That is the frame's number.");
    return answer;
  }

  @Override
  public Question address(boolean checked) {
    boolean ok = translation().outcome() == Outcome.OK;
    String join =
        RawWording.frameRule(architecture())
            + " Add the offset"
            + (ok && translation().entry().largeBits() > 0
                ? ", which in this page has "
                    + architecture().offsetBits(walk.path(context).last().level())
                    + " bits."
                : ".");
    String rule =
        ok
            ? join
            : "Check each entry's flags against the access and its mode. "
                + RawWording.rules(architecture());
    boolean led = RawWalk.isGuided(context) || translation().hit();
    return new Question(
        "Which physical address does it reach" + (checked ? "?" : ", or does it fault?"),
        checked ? List.of() : faults(),
        context.base().radix(),
        move ->
            Outcomes.judgeAddress(reworded(move), physical(), this::judgeOutcome, working(), join),
        new Hints(
            led
                ? "Look at the entry's flags, and then at its frame."
                : "Start at "
                    + context.show(walk.table().root())
                    + ", and add the top index times the size of an entry.",
            rule,
            ok ? context.show(translation().physical()) : faultMove(),
            Text.sentences(led ? "" : walk.working(context), working())));
  }

  @Override
  public Question forExam() {
    return address(false).withDistractors(physical().distractors());
  }

  /** The checks that this machine makes. */
  private List<Check> checks() {
    EntryFormat format = architecture().format();
    return Stream.of(Check.values())
        .filter(
            check ->
                switch (check) {
                  case NOT_VALID -> true;
                  case WRONG_MODE -> format.has(EntryFlag.USER);
                  case NO_PERMISSION -> format.hasPermissions();
                  case BAD_ENTRY ->
                      architecture().isReal() || !architecture().holds(format.lastFrame());
                  case BAD_ADDRESS -> architecture().extendsSign();
                  case NOT_PRESENT -> format.has(EntryFlag.PRESENT);
                })
        .toList();
  }

  /**
   * Any check that fails is a right answer, since the hardware does not say which it made first.
   */
  @Override
  public Optional<Question> reason() {
    if (!asksReason()) {
      return Optional.empty();
    }
    String rule =
        "An entry must be valid and well formed. Then the page must be for this mode, and allow"
            + " this use.";
    Function<String, Reply> judge =
        move -> {
          String words =
              architecture().format().has(EntryFlag.PRESENT)
                  ? move
                  : move.replace("not present", "not valid");
          Optional<Check> said =
              checks().stream()
                  .filter(check -> words.equals(check.move) || words.matches(check.synonyms))
                  .findFirst();
          if (said.isEmpty()) {
            return Reply.unreadable(
                "Type "
                    + Text.list(
                        checks().stream().map(check -> Text.quote(check.move)).toList(), "or")
                    + ".");
          }
          return failures().stream()
              .filter(failure -> Check.of(failure.cause()) == said.get())
              .findFirst()
              .map(
                  failure ->
                      Reply.right(
                          RawWording.failure(
                                  failure, walk.table(), translation().access().operation())
                              + "."))
              .orElse(Reply.mistake("That check passes. " + rule));
        };
    return Optional.of(
        new Question(
            "Why does it fault?",
            checks().stream().map(check -> Prompt.Choice.of(check.move)).toList(),
            0,
            judge,
            new Hints(
                "Look at the flags of each entry on the way.",
                rule,
                Check.of(failures().get(0).cause()).move,
                evidence() + ".")));
  }

  @Override
  public Question bits() {
    EntryFormat format = architecture().format();
    RawPath path = walk.path(context);
    RawEntry before =
        path.entries().isEmpty() ? walk.table().entry(0, walk.table().root(), 0) : path.last();
    RawEntry after =
        ((RawTable) context.mmu().after(translation().access()).table())
            .entry(before.level(), before.table(), before.index());
    String accessed = format.name(EntryFlag.ACCESSED);
    String dirty = format.name(EntryFlag.DIRTY);
    String rule =
        "An access that goes ahead sets "
            + accessed
            + ", and a write sets "
            + dirty
            + " too. A fault changes nothing.";
    String working =
        after.word() == before.word()
            ? "The entry stays " + RawWording.word(after) + "."
            : "The hardware sets "
                + Text.list(
                    Stream.of(EntryFlag.ACCESSED, EntryFlag.DIRTY)
                        .filter(flag -> after.has(flag) != before.has(flag))
                        .map(format::name)
                        .toList(),
                    "and")
                + ", which makes it "
                + RawWording.word(after)
                + ".";
    NumberAnswer answer = new NumberAnswer(after.word(), Base.HEX);
    boolean writes = translation().access().operation() == Operation.WRITE;
    if (translation().outcome() == Outcome.OK) {
      answer.wrongAnswer(
          format.with(after.word(), EntryFlag.DIRTY, !writes),
          writes ? ReplacementMistake.WRITE_SETS_NO_M : ReplacementMistake.READ_SETS_M,
          "Only a write sets " + dirty + ", and every write does.");
    }
    return new Question(
        "What is the entry at " + context.show(before.address()) + " after this access?",
        List.of(),
        16,
        move -> answer.judge(move, working, rule),
        new Hints(
            "Look at the entry's " + accessed + " and " + dirty + ".",
            rule,
            RawWording.word(after),
            working));
  }
}
