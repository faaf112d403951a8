package pagewalk.kinds.translate.raw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.kinds.translate.AskedStep;
import pagewalk.kinds.translate.Base;
import pagewalk.kinds.translate.NumberAnswer;
import pagewalk.kinds.translate.Outcomes;
import pagewalk.kinds.translate.paging.AddressView;
import pagewalk.kinds.translate.paging.LevelQuestions;
import pagewalk.kinds.translate.paging.LevelWalk;
import pagewalk.kinds.translate.paging.PagedAccess;
import pagewalk.kinds.translate.paging.TableWalk;
import pagewalk.machine.mmu.EntryFlag;
import pagewalk.machine.mmu.Geometry;
import pagewalk.machine.mmu.Levels;
import pagewalk.machine.mmu.Outcome;
import pagewalk.machine.mmu.PageTable;
import pagewalk.machine.mmu.RawEntry;
import pagewalk.machine.mmu.RawTable;
import pagewalk.machine.mmu.ValidBit;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.puzzle.mistake.TranslationMistake;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** A multilevel table as raw bytes. The player decodes each entry, which opens the next frame. */
public record DumpWalk(RawTable table) implements LevelWalk {
  private Levels levels() {
    return table.architecture().levels();
  }

  @Override
  public Optional<Levels> levels(Geometry geometry) {
    return Optional.of(levels());
  }

  @Override
  public TableWalk over(PageTable changed) {
    return new DumpWalk((RawTable) changed);
  }

  private RawEntry read(PagedAccess context, int level) {
    return table.walk(context.translation().page()).entries().get(level);
  }

  @Override
  public List<Panel> whole(PagedAccess context) {
    return List.of(
        HexDump.panel(
            title(context), "", table.memory(), table.memory().listed(), Optional.empty()));
  }

  private String title(PagedAccess context) {
    return "Memory: root in frame " + context.show(context.geometry().page(table.root()));
  }

  @Override
  public List<String> rules(ValidBit validBit) {
    return List.of(
        "The page number is cut into one index a level, top bits first. An entry takes "
            + Text.count(levels().entryBytes(), "byte")
            + ", most significant first. Its top bit is valid, and the other bits are a frame: the"
            + " next table's, or at the last level the page's. Valid 0 is a "
            + (validBit == ValidBit.MAPPED ? "'segfault'" : "'page fault'")
            + ". The bytes of a dump are always hex.");
  }

  @Override
  public LevelQuestions questions(PagedAccess context) {
    return new LevelQuestions(levels(), context);
  }

  @Override
  public List<WalkStep> steps(PagedAccess context) {
    List<WalkStep> steps = new ArrayList<>();
    for (int i = 0; i < context.translation().reads().size(); i++) {
      int level = i;
      if (context.isAsked(AskedStep.INDEX)) {
        steps.add(
            new WalkStep(
                questions(context).index(level, List.of(), false),
                () -> panels(context, level, level),
                level));
      }
      steps.add(
          new WalkStep(entry(context, level), () -> panels(context, level, level), level + 1));
    }
    return steps;
  }

  private Question entry(PagedAccess context, int level) {
    PageTable.Read read = context.translation().reads().get(level);
    long word = read(context, level).word();
    String fault = context.validMeansPresent() ? "page fault" : "segfault";
    String bits = AddressView.binary(word, levels().entryBytes() * Byte.SIZE);
    String working =
        "Entry "
            + context.show(read.index())
            + " is 0x"
            + HexDump.digits(word, levels().entryBytes())
            + ", or "
            + bits.charAt(0)
            + " "
            + bits.substring(1)
            + (read.next().isPresent()
                ? ": valid, frame " + context.show(read.next()) + "."
                : (read(context, level).has(EntryFlag.VALID)
                        ? ": that frame is outside memory, a "
                        : ": valid is 0, a ")
                    + fault
                    + ".");
    String rule =
        "An entry's top bit is valid, and the other "
            + (bits.length() - 1)
            + " bits are the frame.";
    String look =
        "The entry starts at byte "
            + Numbers.hex(context.geometry().offset(read(context, level).address()))
            + " of the frame.";
    return new Question(
        "Decode the "
            + questions(context).name(level)
            + "'s entry. Which frame does it name, or is it a "
            + fault
            + "?",
        Question.buttons(fault),
        context.base().radix(),
        move -> judge(context, level, context.reworded(move), working, rule),
        new Hints(
            look,
            rule,
            read.next().isPresent() ? "frame " + context.show(read.next()) : fault,
            working));
  }

  private Reply judge(PagedAccess context, int level, String move, String working, String rule) {
    PageTable.Read read = context.translation().reads().get(level);
    long word = read(context, level).word();
    String facts =
        "Entry "
            + context.show(read.index())
            + " is 0x"
            + HexDump.digits(word, levels().entryBytes())
            + ". "
            + rule;
    if (Outcomes.named(move)
        .equals(Optional.of(context.validMeansPresent() ? Outcome.PAGE_FAULT : Outcome.SEGFAULT))) {
      if (read.next().isPresent() && context.translation().outcome() != Outcome.OK) {
        return Reply.unreadable("This entry is valid, so first give its frame.");
      }
      return read.next().isEmpty() ? Reply.right(working) : Reply.mistake(facts);
    }
    if (read.next().isEmpty()) {
      return NumberAnswer.isNumber(move) ? Reply.mistake(facts) : NumberAnswer.unreadable(move);
    }
    NumberAnswer answer = new NumberAnswer(read.next().getAsLong(), Base.HEX);
    answer.wrongAnswer(
        word, TranslationMistake.VALID_BIT_KEPT, "That is the whole entry, valid bit and all.");
    for (int other = 0; other < levels().count(); other++) {
      String why = "That is the entry at the " + questions(context).name(other) + "'s index.";
      RawEntry beside =
          table.entry(level, read(context, level).table(), questions(context).index(other));
      if (beside.has(EntryFlag.VALID)) {
        answer.wrongAnswer(beside.frame(), TranslationMistake.LEVELS_SWAPPED, why);
      }
    }
    return answer.judge(move, working, facts);
  }

  @Override
  public List<Panel> arrival(PagedAccess context) {
    int reads = context.translation().reads().size();
    return panels(context, reads - 1, reads);
  }

  /** The frame of a level and the one before it, with the first {@code decoded} entries marked. */
  private List<Panel> panels(PagedAccess context, int level, int decoded) {
    List<List<Cell>> rows = new ArrayList<>();
    for (int shown = Math.max(0, level - 1); shown <= level; shown++) {
      rows.addAll(rows(context, shown, shown < decoded));
    }
    String legend =
        IntStream.range(0, decoded)
            .mapToObj(
                each ->
                    Numbers.hex(read(context, each).word())
                        + " → frame "
                        + context.show(context.translation().reads().get(each).next()))
            .collect(Collectors.joining(", "));
    return List.of(
        new Panel.Table(
            title(context),
            legend,
            Stream.concat(Stream.of("frame", "byte"), HexDump.columns().stream()).toList(),
            rows,
            -1));
  }

  private List<List<Cell>> rows(PagedAccess context, int level, boolean decoded) {
    RawEntry entry = read(context, level);
    Geometry geometry = context.geometry();
    long frame = geometry.page(entry.address());
    long first = geometry.join(frame, 0);
    // What the dump leaves out is zeros, and the entry's own row has to show.
    List<Long> offsets =
        Stream.concat(
                table.memory().listed(first, geometry.pageSize()).stream(),
                HexDump.addresses(entry).stream())
            .map(address -> address - first)
            .toList();
    List<List<Cell>> rows = new ArrayList<>();
    for (long start : HexDump.starts(offsets)) {
      List<Cell> row =
          new ArrayList<>(
              List.of(
                  Cell.of(
                          rows.isEmpty()
                              ? context.show(frame) + " " + questions(context).name(level)
                              : "",
                          Role.STRONG)
                      .in(Hue.level(level)),
                  Cell.of(Numbers.hex(start), Role.QUIET)));
      List<Cell> bytes =
          HexDump.bytes(table.memory(), first + start, Optional.of(entry).filter(any -> decoded));
      IntStream.range(0, bytes.size())
          .forEach(at -> row.add(start + at < geometry.pageSize() ? bytes.get(at) : Cell.EMPTY));
      rows.add(row);
    }
    return rows;
  }

  @Override
  public List<Panel.Field> fields(PagedAccess context, int stepsDone, boolean pageKnown) {
    return questions(context)
        .fields(context.isAsked(AskedStep.INDEX) ? stepsDone / 2 + stepsDone % 2 : stepsDone);
  }

  @Override
  public boolean namesFault(PagedAccess context) {
    return context.translation().outcome() != Outcome.OK;
  }

  @Override
  public boolean hasBits() {
    return false;
  }

  @Override
  public boolean canFault(PagedAccess context) {
    return false;
  }
}
