package pagewalk.kinds.translate.paging;

/**
 * One thing that happens during an access: a context switch, the split of the address, a TLB
 * lookup, the page walk, the checks, a page fault, a TLB fill, and so on. {@link PagedRun} lists
 * the events of each access in order, whatever the sort of page table.
 */
interface AccessEvent {
  /** Adds the event's practice questions and their panels, its exam parts, and its working. */
  void addTo(PagedSheet sheet);
}
