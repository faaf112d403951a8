package pagewalk.machine.mmu;

/** A page of one process. */
public record Slot(int pid, long page) {}
