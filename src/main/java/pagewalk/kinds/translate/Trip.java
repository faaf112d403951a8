package pagewalk.kinds.translate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.sim.mmu.Outcome;

/** One access, worked out in full before the player takes its first step. */
interface Trip {
  /** "write 0x3A5". */
  String name();

  Outcome outcome();

  OptionalLong physical();

  /** At least one. */
  List<Turn> turns();

  /** The whole answer, with its reasons. */
  String working();

  /** The worked answer, drawn. */
  Board solved();

  /** Its row in the debrief, between its name and its outcome, by column. */
  Map<String, Cell> summary();

  /** Whether it hit, if it had a TLB to look in. */
  default Optional<Boolean> hit() {
    return Optional.empty();
  }

  /** How many times it read a table in memory. */
  default int reads() {
    return 0;
  }
}
