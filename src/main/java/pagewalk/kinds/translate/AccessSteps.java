package pagewalk.kinds.translate;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import pagewalk.machine.mmu.Outcome;
import pagewalk.machine.mmu.Slot;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;

/** One access, with its result and all the questions that lead to it. */
public interface AccessSteps {
  /** "write 0x3A5". */
  String name();

  Outcome outcome();

  OptionalLong physical();

  /** At least one. */
  List<BoardQuestion> questionSteps();

  /** What an exam asks of it. */
  List<ExamPart> parts();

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

  /** What scripts are told of it besides its outcome, its address and its TLB lookup. */
  default JsonObject figures() {
    return new JsonObject();
  }

  /** What scripts are told of the machine as it is left, if this is the last access. */
  default JsonObject finalFigures() {
    return new JsonObject();
  }

  /** All of memory as the access finds it, if the machine has a dump. */
  default Optional<Board> dump() {
    return Optional.empty();
  }

  /**
   * The page or segment through which an access goes, and the step in which those can be placed.
   */
  record Mapping(Slot slot, long alignment) {}

  default Optional<Mapping> mapping() {
    return Optional.empty();
  }
}
