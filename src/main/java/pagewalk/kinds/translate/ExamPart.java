package pagewalk.kinds.translate;

import java.util.List;
import java.util.function.Supplier;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.board.Panel;

/**
 * One thing that an exam asks of an access.
 *
 * @param id tells it from the access's other parts
 * @param givens the tables in rows, as they were at the start and whatever the outcome
 */
public record ExamPart(String id, Question question, Supplier<List<List<Panel>>> givens) {
  /** The id of the part that asks for the physical address, from which later parts follow. */
  public static final String ADDRESS = "address";

  public static final String TLB = "TLB";

  /** The ids of the parts about a cache: its set, its tag, and what it returns. */
  public static final List<String> CACHE = List.of("cache set", "cache tag", "cache");
}
