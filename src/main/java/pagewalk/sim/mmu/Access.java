package pagewalk.sim.mmu;

/** One access by a process. Like all addresses, pages and frames here, the address is unsigned. */
public record Access(int pid, Operation operation, long address) {}
