package pagewalk.kinds.translate.paging;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import pagewalk.kinds.translate.NumberAnswer;
import pagewalk.kinds.translate.Outcomes;
import pagewalk.machine.mmu.Geometry;
import pagewalk.machine.mmu.Levels;
import pagewalk.machine.mmu.Outcome;
import pagewalk.machine.mmu.PageTable;
import pagewalk.machine.mmu.ValidBit;
import pagewalk.puzzle.Diagnosis;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;

/**
 * The lookup of a page in one shape of page table: what to ask, what to show, and the usual wrong
 * answers.
 */
public interface TableWalk {
  /** A question on the way, the tables to show with it, and how many reads they stand for. */
  record WalkStep(Question question, Supplier<List<Panel>> panels, int reads) {}

  /** Help with the way to the entry: where to start, how to go on, and where that leads. */
  record Directions(String look, String rule, String working) {}

  PageTable table();

  /** The same shape, over the table as it has become. */
  TableWalk over(PageTable changed);

  List<String> rules(ValidBit validBit);

  /** The questions that lead to the entry. */
  List<WalkStep> steps(PagedAccess context);

  /** The tables once those questions are answered. */
  List<Panel> arrival(PagedAccess context);

  /** The fields of the page number, showing the values that this many steps have found. */
  default List<Panel.Field> fields(PagedAccess context, int stepsDone, boolean pageKnown) {
    return List.of(
        AddressView.field(
            "page",
            context.translation().page(),
            context.geometry().pageBits(),
            pageKnown,
            context.base(),
            Hue.level(0)));
  }

  /** Whether the table is searched by the whole page number. */
  default boolean needsPage() {
    return true;
  }

  /** Whether the last of the steps has already had the player name the fault. */
  default boolean namesFault(PagedAccess context) {
    return false;
  }

  /** Whether entries have bits to check. */
  default boolean hasBits() {
    return true;
  }

  /** Whether any access could fault, as far as the player can see. */
  default boolean canFault(PagedAccess context) {
    return true;
  }

  /** Why the search came to no entry for the page, if it did not. */
  default Optional<String> missingEntry(PagedAccess context) {
    return Optional.empty();
  }

  /** The way to the entry, in a sentence for the worked answer. */
  default String working(PagedAccess context) {
    return "";
  }

  /** The way to the entry, if no question has led the player along it. */
  default Optional<Directions> directions(PagedAccess context) {
    return Optional.empty();
  }

  /** Adds the addresses that wrong ways through this table lead to. */
  default void wrongAnswer(PagedAccess context, NumberAnswer physical) {}

  /** The wrong ways through this table that end in this fault. */
  default List<Diagnosis> explaining(PagedAccess context, Outcome said) {
    return List.of();
  }

  /** What the debrief shows of the table as a whole. */
  default List<Panel> remarks() {
    return List.of();
  }

  /** The questions about how an access ends. */
  default AccessQuestions ending(PagedAccess context) {
    return new EntryQuestions(context);
  }

  /** What this machine calls the fault that the access ends in. */
  default String faultName(PagedAccess context) {
    return Outcomes.words(context.translation().outcome());
  }

  /** What stands under the tables once so many entries have been read. */
  default List<Panel> footer(PagedAccess context, int reads) {
    return List.of();
  }

  /** The tables whole, for a player who has to find their own way through them. */
  default List<Panel> whole(PagedAccess context) {
    return arrival(context.unguided());
  }

  /** The levels of the table, of which a linear one has one. An inverted table has none. */
  default Optional<Levels> levels(Geometry geometry) {
    return Optional.empty();
  }
}
