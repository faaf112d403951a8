package pagewalk.sim.mmu;

import java.util.OptionalLong;

/**
 * A page-table entry.
 *
 * @param frame may be left over from before the page went to disk, and then means nothing
 * @param protection three characters, such as "rw-"
 */
public record Entry(
    boolean valid,
    boolean present,
    String protection,
    OptionalLong frame,
    boolean referenced,
    boolean modified) {

  /** The entry of a page that is not mapped. */
  public static final Entry INVALID =
      new Entry(false, false, "---", OptionalLong.empty(), false, false);

  public boolean allows(Operation operation) {
    return protection.indexOf(operation.letter()) >= 0;
  }

  /** The hardware's checks, in order: valid, protection, present. */
  public Outcome check(Operation operation) {
    if (!valid) {
      return Outcome.SEGFAULT;
    }
    if (!allows(operation)) {
      return Outcome.PROTECTION_FAULT;
    }
    return present ? Outcome.OK : Outcome.PAGE_FAULT;
  }

  /** The entry after an access. One that faults changes nothing. */
  public Entry after(Operation operation) {
    return check(operation) == Outcome.OK
        ? new Entry(
            valid, present, protection, frame, true, modified || operation == Operation.WRITE)
        : this;
  }
}
