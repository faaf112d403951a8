package pagewalk.machine.mmu;

/** A process's use of a virtual address, in user mode unless {@code kernel}. */
public record Access(int pid, Operation operation, long address, boolean kernel) {
  public Access(int pid, Operation operation, long address) {
    this(pid, operation, address, false);
  }

  /** Returns a copy of this access with another address. */
  public Access at(long other) {
    return new Access(pid, operation, other, kernel);
  }
}
