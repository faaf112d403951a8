package pagewalk.puzzle.mistake;

import pagewalk.text.Text;

/** Misconceptions about handling faults and about placing processes in memory. */
public enum SystemMistake implements Mistake {
  NEEDLESS_FRAME("fault-handling", "Finding a frame for a page that needs none."),
  NEEDLESS_EVICTION("fault-handling", "Evicting a page while a frame is free."),
  NEEDLESS_READ("copy-on-write", "Reading from disk a page that could be copied from its frame."),
  FRAME_NOT_FILLED("fault-handling", "Mapping a page before its frame has been filled."),
  ENTRY_NOT_UPDATED("fault-handling", "Restarting before the page-table entry is updated."),
  STALE_ENTRY("fault-handling", "Leaving an evicted page mapped in a page table."),
  WRONG_STORE(
      "mapped-files", "Mixing up swap, a page's own file and zeros as the home of its data."),
  STALE_SOURCE("copy-on-write", "Copying a page from disk when memory has a newer version."),
  SHARED_WRITE("copy-on-write", "Letting a process write to a page that it still shares."),
  WRITE_UNWATCHED(
      "bit-emulation", "Allowing writes before one has trapped, so that M is never learnt."),
  PINNED_EVICTED("pinning", "Evicting a page that a device is still using."),
  POOL_NOT_REFILLED("free-frames", "Leaving the pool of free frames short."),
  HOLES_NOT_MERGED("placement", "Keeping holes apart that touch, though they become one."),
  BEST_FOR_FIRST_FIT(
      "placement", "Taking the smallest hole under first fit, which takes the first that fits."),
  WORST_FOR_FIRST_FIT(
      "placement", "Taking the largest hole under first fit, which takes the first that fits."),
  FIRST_FOR_BEST_FIT(
      "placement", "Taking the first hole under best fit, which takes the smallest that fits."),
  WORST_FOR_BEST_FIT(
      "placement", "Taking the largest hole under best fit, which takes the smallest that fits."),
  FIRST_FOR_WORST_FIT(
      "placement", "Taking the first hole under worst fit, which takes the largest."),
  BEST_FOR_WORST_FIT(
      "placement", "Taking the smallest hole under worst fit, which takes the largest."),
  LAST_FIT(
      "placement", "Searching the holes from the top of memory, and taking the last that fits."),
  INTERNAL_FOR_EXTERNAL(
      "fragmentation", "Giving the waste inside blocks as external fragmentation."),
  EXTERNAL_FOR_INTERNAL("fragmentation", "Giving the holes as internal fragmentation.");

  private final Details details;

  SystemMistake(String topic, String sentence) {
    details = new Details(Text.id(this), topic, sentence);
  }

  @Override
  public Details details() {
    return details;
  }
}
