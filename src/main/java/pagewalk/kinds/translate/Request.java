package pagewalk.kinds.translate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import pagewalk.machine.mmu.Access;

/**
 * An access as a pack gives it.
 *
 * @param segment present if the access was written SEGMENT:OFFSET, in which case the address is the
 *     offset
 * @param switched whether a context switch comes just before it
 * @param backwards present for reverse translation. If the list is empty, the access holds the
 *     physical address. Otherwise the list holds the page-table indexes, and the access holds the
 *     offset
 */
public record Request(
    Access access, OptionalLong segment, boolean switched, Optional<List<Long>> backwards) {
  /** Whether the request gives a physical address, and asks for the virtual ones. */
  public boolean isPhysical() {
    return backwards.filter(List::isEmpty).isPresent();
  }

  /** The same request, made by another process. */
  public Request by(int pid) {
    Access other = new Access(pid, access.operation(), access.address(), access.kernel());
    return new Request(other, segment, switched, backwards);
  }

  /**
   * Returns an error if the address, or the offset if given instead, needs more than these bits.
   */
  public Optional<String> overflow(int bits) {
    String why =
        segment.isPresent() || backwards.isPresent()
            ? "has an offset that does not fit in %s bits"
            : "does not fit in %s address bits";
    boolean fits = Long.SIZE - Long.numberOfLeadingZeros(access.address()) <= bits;
    return fits ? Optional.empty() : Optional.of(why.formatted(bits));
  }
}
