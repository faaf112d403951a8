package pagewalk.kinds.translate.raw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import pagewalk.input.quantity.Notation;
import pagewalk.kinds.common.WholeAnswer;
import pagewalk.kinds.translate.NumberAnswer;
import pagewalk.kinds.translate.Outcomes;
import pagewalk.kinds.translate.paging.PagedAccess;
import pagewalk.machine.mmu.Architecture;
import pagewalk.machine.mmu.EntryFormat;
import pagewalk.machine.mmu.FaultCause;
import pagewalk.machine.mmu.Geometry;
import pagewalk.machine.mmu.Outcome;
import pagewalk.machine.mmu.RawEntry;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.mistake.MachineMistake;
import pagewalk.puzzle.mistake.TranslationMistake;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** The questions about one raw entry on a walk: which it is, where it is, and where it leads. */
record RawEntryQuestions(RawWalk walk, PagedAccess context, RawEntry entry) {
  private static final String LARGE = "large page";

  private Architecture architecture() {
    return entry.architecture();
  }

  private String tableName() {
    return RawWording.tableName(architecture(), entry.level());
  }

  Question index() {
    List<String> rows =
        walk.showsBytes()
            ? List.of()
            : walk.table().entries(entry.level(), entry.table()).stream()
                .map(each -> "index " + context.show(each.index()))
                .toList();
    return walk.levelQuestions(context).index(entry.level(), rows, false);
  }

  Question address() {
    int size = architecture().levels().entryBytes();
    NumberAnswer answer = new NumberAnswer(entry.address(), context.base());
    answer.wrongAnswer(
        entry.table() + entry.index(),
        MachineMistake.INDEX_NOT_SCALED,
        "That adds the index itself, as if an entry were one byte.");
    int other = size == Long.BYTES ? Integer.BYTES : Long.BYTES;
    answer.wrongAnswer(
        entry.table() + entry.index() * other,
        MachineMistake.WRONG_ENTRY_SIZE,
        "That is for entries of " + other + " bytes.");
    answer.fallback(
        architecture().geometry().page(entry.table()) + entry.index() * size,
        TranslationMistake.FRAME_NOT_SHIFTED,
        "That counts from the table's frame number, not from its address.");
    for (int level = 0; level < architecture().levels().count(); level++) {
      answer.fallback(
          entry.table() + walk.levelQuestions(context).index(level) * size,
          TranslationMistake.LEVELS_SWAPPED,
          "That uses the index under '" + architecture().levelNames().get(level) + "'.");
    }
    String rule =
        "An entry has "
            + Numbers.bytes(size)
            + ", so it lies at the table's address plus "
            + size
            + " times its index.";
    String working =
        context.show(entry.table())
            + " + "
            + size
            + " x "
            + context.show(entry.index())
            + " = "
            + context.show(entry.address())
            + ".";
    return new Question(
        "At which physical address is the entry that it reads in the " + tableName() + "?",
        List.of(),
        context.base().radix(),
        move -> answer.judge(move, working, rule),
        new Hints(
            "Look at the table's address, and at the bits under '"
                + architecture().levelNames().get(entry.level())
                + "'.",
            rule,
            context.show(entry.address()),
            working),
        answer.distractors());
  }

  /**
   * Whether an entry above the last level is neither a pointer nor, on the face of it, a large
   * page.
   */
  static boolean stopsHere(RawEntry entry) {
    boolean large =
        entry.isLeaf()
            && entry
                .defect()
                .filter(
                    cause -> cause != FaultCause.MISALIGNED && cause != FaultCause.OUTSIDE_MEMORY)
                .isEmpty();
    return !entry.leadsOn() && !large;
  }

  Question decode() {
    RawAccessQuestions ending = new RawAccessQuestions(walk, context);
    boolean hasLarge = !RawWording.leafRule(architecture()).isEmpty();
    String rule =
        Text.sentences(
            "Check the flags first.",
            RawWording.leafRule(architecture()),
            RawWording.frameRule(architecture()));
    String right =
        entry.leadsOn()
            ? context.show(entry.target())
            : stopsHere(entry) ? ending.faultMove() : LARGE;
    String working =
        stopsHere(entry)
            ? ending.working()
            : entry.leadsOn()
                ? Text.sentences(
                    "It points to frame "
                        + context.show(entry.frame())
                        + ", so the next table is at "
                        + context.show(entry.target())
                        + ".",
                    walk.path(context).pointsBack(entry)
                        ? "That table has been read already, but the hardware does not mind."
                        : "")
                : "It is a leaf, so the walk ends here, at a page of "
                    + RawWording.size(entry)
                    + ".";
    List<Prompt.Choice> choices = new ArrayList<>(hasLarge ? Question.buttons(LARGE) : List.of());
    choices.addAll(ending.faults());
    return new Question(
        "Decode the entry. At which address is the next table"
            + (hasLarge ? ", or is it a large page, or a fault?" : ", or is it a fault?"),
        choices,
        context.base().radix(),
        move -> judgeDecode(ending.reworded(move), ending, working),
        new Hints("Look at the entry's flags.", rule, right, working));
  }

  private Reply judgeDecode(String move, RawAccessQuestions ending, String working) {
    String facts =
        entry.leadsOn()
            ? "This entry is a sound pointer to a table."
            : stopsHere(entry) ? ending.evidence() + "." : RawWording.leafRule(architecture());
    Optional<Outcome> fault = Outcomes.named(move).filter(outcome -> outcome != Outcome.OK);
    if (fault.isPresent()) {
      if (stopsHere(entry)) {
        return ending.judgeOutcome(fault.get());
      }
      boolean refusedByNow =
          walk.path(context).failures(context.translation().access()).stream()
              .anyMatch(
                  failure -> failure.entry().filter(at -> at.level() <= entry.level()).isPresent());
      return refusedByNow
          ? Reply.unreadable(
              "You may be right, but the hardware finishes its walk first. Where does this entry"
                  + " lead?")
          : Reply.mistake(facts);
    }
    if (move.matches("l|(it is |it's )?(a )?(leaf|(large|huge|big|super|mega|giga)( ?page)?)")) {
      return !entry.leadsOn() && !stopsHere(entry) ? Reply.right(working) : Reply.mistake(facts);
    }
    NumberAnswer answer =
        new NumberAnswer(
            entry.leadsOn() ? OptionalLong.of(entry.target()) : OptionalLong.empty(),
            context.base());
    if (entry.leadsOn()) {
      if (entry.frame() != entry.target()
          && WholeAnswer.find(move, Notation.ADDRESS).equals(OptionalLong.of(entry.frame()))) {
        return Reply.unreadable("That is its frame. At which address does that frame start?");
      }
      addMisreadings(answer, entry, 0, walk.showsBytes());
    } else {
      answer.wrongAnswer(
          architecture().geometry().join(architecture().format().frame(entry.word()), 0),
          stopsHere(entry) ? MachineMistake.BAD_ENTRY_USED : MachineMistake.LARGE_PAGE_AS_TABLE,
          "That is what its frame bits say.");
    }
    return answer.judge(
        move, working, entry.leadsOn() ? RawWording.frameRule(architecture()) : facts);
  }

  /** Adds where wrong readings of an entry lead, with an offset added. */
  static void addMisreadings(NumberAnswer answer, RawEntry entry, long offset, boolean fromBytes) {
    Architecture architecture = entry.architecture();
    EntryFormat format = architecture.format();
    Geometry geometry = architecture.geometry();
    long word = entry.word() & (-1L >>> (Long.SIZE - 1 - format.frameHigh()));
    int otherLow =
        format.frameLow() == geometry.offsetBits()
            ? Architecture.SV39.format().frameLow()
            : geometry.offsetBits();
    if (format.frameLow() > 0 && (architecture.isReal() || otherLow == geometry.offsetBits())) {
      answer.wrongAnswer(
          geometry.join(word >>> otherLow, 0) + offset,
          MachineMistake.FRAME_FROM_WRONG_BIT,
          "That shifts the entry right by "
              + otherLow
              + ", but its frame starts at bit "
              + format.frameLow()
              + ".");
      answer.wrongAnswer(
          (entry.frame() << format.frameLow()) + offset,
          MachineMistake.FRAME_FROM_WRONG_BIT,
          "That shifts the frame left by "
              + format.frameLow()
              + ", but an offset has "
              + geometry.offsetBits()
              + " bits.");
    }
    answer.wrongAnswer(
        entry.word() + offset,
        MachineMistake.FLAGS_KEPT,
        "That still has the entry's flags in it.");
    answer.wrongAnswer(
        geometry.join(entry.word() >>> format.frameLow(), 0) + offset,
        MachineMistake.FLAGS_KEPT,
        "That keeps the bits above the frame.");
    if (fromBytes) {
      long reversed =
          Long.reverseBytes(entry.word())
              >>> (Long.SIZE - Byte.SIZE * architecture.levels().entryBytes());
      answer.wrongAnswer(
          geometry.join(format.frame(reversed), 0) + offset,
          MachineMistake.BYTES_REVERSED,
          "That reads the entry's bytes from the other end.");
    }
  }
}
