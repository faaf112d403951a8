package pagewalk.kinds.translate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import pagewalk.puzzle.board.Panel;

/** The hardware of a {@code translate} puzzle. */
public interface Machine {
  /** Why the machine cannot make this access, as words that follow the access in a message. */
  Optional<String> refusal(Request request);

  /**
   * Makes the accesses in turn.
   *
   * @param given by the index of an access, a wrong physical address that a student gave for it, or
   *     a fault. What depends on that address follows from theirs
   */
  List<AccessResult> run(TranslateProblem problem, Map<Integer, OptionalLong> given);

  /** Whether user mode and kernel mode have different permissions. */
  default boolean hasModes() {
    return false;
  }

  /** Whether a page fault is served, so that the access goes on. */
  default boolean servesFaults() {
    return false;
  }

  /** The processes that have pages or segments, whether or not they run. */
  Set<Integer> processes();

  /** Whether the answer depends on the process's id, even if only one process runs. */
  default boolean needsPid() {
    return false;
  }

  /** What a context switch does besides changing the page table, if anything. */
  default String atSwitch() {
    return "";
  }

  /** Its sizes, and the order of its checks, in a few sentences. */
  String sizes();

  /** How it translates, in paragraphs. */
  List<String> rules();

  /** What the debrief shows of the machine as a whole. */
  default List<Panel> remarks() {
    return List.of();
  }
}
