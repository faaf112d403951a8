package pagewalk.kinds.translate;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import pagewalk.puzzle.Misrule;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.board.Panel;
import pagewalk.sim.mmu.Outcome;
import pagewalk.sim.mmu.PageTable;

/**
 * The way through one shape of page table: what to ask, what to show, and the usual wrong turns.
 */
interface Route {
  /** A question on the way, the tables to show with it, and how many reads they stand for. */
  record Leg(Question question, Supplier<List<Panel>> panels, int reads) {}

  /** Help with the way to the entry: where to start, how to go on, and where that leads. */
  record Directions(String look, String rule, String working) {}

  PageTable table();

  List<String> rules();

  /** The questions that lead to the entry. */
  List<Leg> legs(Context context);

  /** The tables once those questions are answered. */
  List<Panel> arrival(Context context);

  /** The fields of the page number, showing the values that this many legs have found. */
  default List<Panel.Field> fields(Context context, int legsDone, boolean pageKnown) {
    return List.of(
        AddressView.field(
            "page",
            context.translation().page(),
            context.geometry().pageBits(),
            pageKnown,
            context.base()));
  }

  /** Whether the table is searched by the whole page number. */
  default boolean needsPage() {
    return true;
  }

  /** Whether the last of the legs has already had the player name the fault. */
  default boolean namesFault(Context context) {
    return false;
  }

  /** Whether entries have bits to check. */
  default boolean hasBits() {
    return true;
  }

  /** Whether any access could fault, as far as the player can see. */
  default boolean canFault(Context context) {
    return true;
  }

  /** Why the search came to no entry for the page, if it did not. */
  default Optional<String> deadEnd(Context context) {
    return Optional.empty();
  }

  /** The way to the entry, in a sentence for the worked answer. */
  default String working(Context context) {
    return "";
  }

  /** The way to the entry, if no question has led the player along it. */
  default Optional<Directions> directions(Context context) {
    return Optional.empty();
  }

  /** Adds the addresses that wrong ways through this table lead to. */
  default void trap(Context context, NumberAnswer physical) {}

  /** The wrong ways through this table that end in this fault. */
  default List<Misrule> explaining(Context context, Outcome said) {
    return List.of();
  }

  /** What the debrief shows of the table as a whole. */
  default List<Panel> remarks() {
    return List.of();
  }
}
