package pagewalk.sim.mmu;

/** A process's use of a virtual address. */
public record Access(int pid, Operation operation, long address) {
  /** The same use of another address. */
  public Access at(long other) {
    return new Access(pid, operation, other);
  }
}
