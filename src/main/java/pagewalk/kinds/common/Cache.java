package pagewalk.kinds.common;

import pagewalk.text.Text;

/**
 * Whether a replacement puzzle is about memory or a TLB, and the words for each. A TLB miss must
 * never be called a fault.
 */
public enum Cache {
  MEMORY,
  TLB;

  public String title() {
    return this == TLB ? "TLB" : "Memory";
  }

  /** The word for what holds one page or entry: "frame" or "way". */
  public String slot() {
    return this == TLB ? "way" : "frame";
  }

  public String miss() {
    return this == TLB ? "miss" : "fault";
  }

  /** Returns "faults" or "misses", for use as a noun or a verb. */
  public String misses() {
    return this == TLB ? "misses" : "faults";
  }

  /** A count with its noun, such as "1 miss" or "2 faults". */
  public String count(int number) {
    return number + " " + (number == 1 ? miss() : misses());
  }

  /** The word for what a slot holds: "page" or "entry". */
  public String item() {
    return this == TLB ? "entry" : "page";
  }

  /** The letter that marks a miss in a chart. */
  public String mark() {
    return Text.capital(miss()).substring(0, 1);
  }
}
