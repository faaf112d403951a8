package pagewalk.kinds.translate.paging;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pagewalk.kinds.translate.Base;
import pagewalk.kinds.translate.NumberAnswer;
import pagewalk.machine.mmu.Architecture;
import pagewalk.machine.mmu.Levels;
import pagewalk.machine.mmu.PageTable;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.puzzle.mistake.TranslationMistake;
import pagewalk.text.Text;

/**
 * What all trees of tables have in common: an address cut into one index a level.
 *
 * @param names of each level's table
 * @param labels of each level's field of the address
 */
public record LevelQuestions(
    Levels levels, PagedAccess context, List<String> names, List<String> labels) {
  public LevelQuestions(Levels levels, PagedAccess context) {
    this(levels, context, usualNames(levels), usualNames(levels));
  }

  private static List<String> usualNames(Levels levels) {
    return IntStream.range(0, levels.count()).mapToObj(level -> usualName(levels, level)).toList();
  }

  private static final List<String> X86 = List.of("PML4", "PDPT", "directory", "table");

  /** "directory". */
  public String name(int level) {
    return names.get(level);
  }

  private static String usualName(Levels levels, int level) {
    if (levels.bits().equals(List.of(9, 9, 9, 9))) {
      return X86.get(level);
    }
    if (level == levels.last()) {
      return "table";
    }
    return levels.count() == 2
        ? "directory"
        : levels.count() == 3
            ? List.of("top", "middle").get(level) + " directory"
            : "directory " + (level + 1);
  }

  public long index(int level) {
    return levels.index(context.translation().page(), level);
  }

  /** xv6 prints the indexes of Sv39 in decimal, so those are given in both bases. */
  private String shownIndex(int level) {
    boolean both =
        context.base() == Base.HEX && index(level) > 9 && levels.equals(Architecture.SV39.levels());
    return context.show(index(level)) + (both ? " (" + index(level) + ")" : "");
  }

  /** The indexes' fields, with the values of the first {@code known}. */
  public List<Panel.Field> fields(int known) {
    return IntStream.range(0, levels.count())
        .mapToObj(
            level ->
                new Panel.Field(
                    labels.get(level),
                    AddressView.binary(index(level), levels.bits().get(level)),
                    Cell.of(level < known ? shownIndex(level) : "", Role.GOOD)
                        .in(Hue.level(level))))
        .toList();
  }

  /** Asks for a level's index. {@code rows} are the moves of the rows that can be picked. */
  public Question index(int level, List<String> rows, boolean complete) {
    NumberAnswer answer = new NumberAnswer(index(level), context.base());
    long page = context.translation().page();
    for (int other = 0; other < levels.count(); other++) {
      answer.wrongAnswer(
          index(other),
          TranslationMistake.LEVELS_SWAPPED,
          "That is the " + name(other) + "'s index.");
    }
    answer.wrongAnswer(
        page, TranslationMistake.WHOLE_PAGE_AS_INDEX, "That is the whole page number.");
    answer.wrongAnswer(
        page >>> levels.shift(level),
        TranslationMistake.WHOLE_PAGE_AS_INDEX,
        "That takes in the bits that the levels above have used.");
    String place = level == 0 ? "the top " : "the next ";
    String rule =
        "The "
            + name(level)
            + " is indexed by "
            + place
            + Text.count(levels.bits().get(level), "bit")
            + ", read by themselves.";
    String working = "The " + name(level) + "'s index is " + shownIndex(level) + ".";
    return new Question(
        "Which entry of the "
            + name(level)
            + " is read?"
            + (rows.isEmpty() ? "" : " Pick it, or type its index."),
        Question.picks(rows),
        complete ? 0 : context.base().radix(),
        move -> answer.judge(move, working, rule),
        new Hints(
            "Look at the bits under '" + labels.get(level) + "'.",
            rule,
            "index " + context.show(index(level)),
            working));
  }

  /** Adds where the access ends up if the indexes are taken from the wrong end. */
  void wrongAnswer(NumberAnswer physical) {
    long page = 0;
    for (int level = 0; level < levels.count(); level++) {
      page |= (index(levels.last() - level) & (levels.entries(level) - 1)) << levels.shift(level);
    }
    context
        .reached(context.geometry().join(page, context.translation().offset()))
        .ifPresent(
            value ->
                physical.wrongAnswer(
                    value,
                    TranslationMistake.LEVELS_SWAPPED,
                    "That uses the indexes in the wrong order: the top bits come first."));
  }

  /** The reads so far, for the side of the board. */
  Panel path(int reads) {
    List<List<Cell>> rows = new ArrayList<>();
    for (PageTable.Read read : context.translation().reads().subList(0, reads)) {
      rows.add(
          List.of(
              Cell.of(name(rows.size()), Role.STRONG),
              Cell.of(context.show(read.index())).in(Hue.level(rows.size())),
              Cell.of(context.show(read.next()), Role.GOOD).in(Hue.level(rows.size() + 1))));
    }
    return new Panel.Table("The way down", "", List.of("level", "index", "frame"), rows, reads - 1);
  }

  String working() {
    return "The indexes are "
        + Text.list(
            IntStream.range(0, levels.count())
                .mapToObj(level -> context.show(index(level)))
                .toList(),
            "and")
        + ".";
  }

  /** The entry at which the walk stopped, if it was not valid. */
  Optional<String> missingEntry() {
    int level = context.translation().reads().size() - 1;
    return level < 0 || context.translation().entry().valid()
        ? Optional.empty()
        : Optional.of(
            "Entry "
                + context.show(index(level))
                + " of the "
                + name(level)
                + " has valid 0, so "
                + (context.validMeansPresent()
                    ? "the page is not in memory"
                    : "nothing is mapped there"));
  }
}
