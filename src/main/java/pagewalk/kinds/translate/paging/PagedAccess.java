package pagewalk.kinds.translate.paging;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import pagewalk.kinds.translate.AskedStep;
import pagewalk.kinds.translate.Base;
import pagewalk.kinds.translate.Outcomes;
import pagewalk.kinds.translate.TranslateProblem;
import pagewalk.machine.mmu.Access;
import pagewalk.machine.mmu.Geometry;
import pagewalk.machine.mmu.Mmu;
import pagewalk.machine.mmu.Operation;
import pagewalk.machine.mmu.Tlb;
import pagewalk.machine.mmu.Translation;
import pagewalk.machine.mmu.ValidBit;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.board.Panel;

/**
 * One access on a paged machine, and all that is known as it starts.
 *
 * @param name "write 0x3A5"
 * @param stale on a miss, a TLB entry for this page number that has left or is another process's
 * @param faultedBefore whether an earlier access to this page faulted
 * @param earlierReads of the table, by the accesses before this one
 * @param onFault how a fault would be served, if it would
 */
public record PagedAccess(
    TranslateProblem problem,
    TableWalk tableWalk,
    Mmu mmu,
    Translation translation,
    String name,
    Optional<Tlb.Line> stale,
    boolean faultedBefore,
    int earlierReads,
    List<Panel> onFault) {
  public boolean isAsked(AskedStep stage) {
    return problem.isAsked(stage);
  }

  public Base base() {
    return problem.base();
  }

  public String show(long value) {
    return base().show(value);
  }

  public String show(OptionalLong value) {
    return value.isPresent() ? show(value.getAsLong()) : "-";
  }

  public Geometry geometry() {
    return translation.geometry();
  }

  int pid() {
    return translation.access().pid();
  }

  /** The page's number, as it is shown. */
  String page() {
    return show(translation.page());
  }

  Optional<Tlb> tlb() {
    return mmu.tlb(translation.access().operation());
  }

  /** The running count, once this access has made so many reads. */
  String readCount(int reads) {
    return "table reads: "
        + reads
        + (earlierReads == 0 ? "" : " now, " + (earlierReads + reads) + " in all");
  }

  /** Where this access would end up if its address were another. */
  OptionalLong reached(long address) {
    return mmu.translate(translation.access().at(address)).physical();
  }

  /** What to call the TLB that this access uses. */
  String tlbName() {
    return mmu.tlbs().size() == 1
        ? "TLB"
        : translation.access().operation() == Operation.EXECUTE ? "instruction TLB" : "data TLB";
  }

  /** The same access on the machine in another state. */
  PagedAccess on(Mmu other) {
    return on(other, translation.access());
  }

  PagedAccess on(Mmu other, Access access) {
    return new PagedAccess(
        problem,
        tableWalk.over(other.table()),
        other,
        other.translate(access),
        name,
        stale,
        faultedBefore,
        earlierReads,
        onFault);
  }

  /** The same access, with no steps asked, so that its tables show whole and unmarked. */
  PagedAccess unguided() {
    return new PagedAccess(
        problem.unguided(),
        tableWalk,
        mmu,
        translation,
        name,
        stale,
        faultedBefore,
        earlierReads,
        onFault);
  }

  /** Whether a valid bit of 0 is a page fault. */
  public boolean validMeansPresent() {
    return mmu.validBit() == ValidBit.IN_MEMORY;
  }

  /** The buttons for the faults that the access could end in. */
  List<Prompt.Choice> faults() {
    return Outcomes.faults(mmu.validBit(), problem.machine().servesFaults());
  }

  /** A move in this machine's words, in which an invalid page may be a page fault. */
  public String reworded(String move) {
    return validMeansPresent() && Outcomes.bare(move).matches("invalid|notvalid|fault|pf")
        ? "page fault"
        : move;
  }
}
