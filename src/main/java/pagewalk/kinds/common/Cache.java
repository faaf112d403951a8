package pagewalk.kinds.common;

import pagewalk.text.Text;

/**
 * Whether a replacement puzzle is about memory or a TLB, and the words for each. A TLB miss must
 * never be called a fault.
 */
public enum Cache {
  MEMORY("Memory", "frame", "fault", "faults", " is on disk and every frame is taken."),
  TLB("TLB", "way", "miss", "misses", " misses, and the TLB is full.");

  private final String title;
  private final String slot;
  private final String miss;
  private final String misses;
  private final String full;

  Cache(String title, String slot, String miss, String misses, String full) {
    this.title = title;
    this.slot = slot;
    this.miss = miss;
    this.misses = misses;
    this.full = full;
  }

  public String title() {
    return title;
  }

  /** "frame". */
  public String slot() {
    return slot;
  }

  /** "fault". */
  public String miss() {
    return miss;
  }

  /** "faults", as a noun or as a verb. */
  public String misses() {
    return misses;
  }

  /** "1 miss", "2 misses". */
  public String count(int number) {
    return number + " " + (number == 1 ? miss : misses);
  }

  /** What a slot holds: "page". */
  public String item() {
    return this == TLB ? "entry" : "page";
  }

  /** The letter that marks a miss in a chart. */
  String mark() {
    return Text.capital(miss).substring(0, 1);
  }

  /** What follows a page's name when it needs a victim. */
  public String full() {
    return full;
  }
}
