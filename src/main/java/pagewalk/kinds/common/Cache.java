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

  /** The place that holds a page or an entry. */
  public String slot() {
    return this == TLB ? "way" : "frame";
  }

  public String miss() {
    return this == TLB ? "miss" : "fault";
  }

  /** "faults", as a noun or as a verb. */
  public String misses() {
    return this == TLB ? "misses" : "faults";
  }

  /** "1 miss", "2 misses". */
  public String count(int number) {
    return number + " " + (number == 1 ? miss() : misses());
  }

  /** What a slot holds: "page". */
  public String item() {
    return this == TLB ? "entry" : "page";
  }

  /** The letter that marks a miss in a chart. */
  public String mark() {
    return Text.capital(miss()).substring(0, 1);
  }
}
