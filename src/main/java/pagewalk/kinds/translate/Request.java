package pagewalk.kinds.translate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import pagewalk.machine.mmu.Access;

/**
 * An access as a pack gives it.
 *
 * @param segment if it was written SEGMENT:OFFSET, in which case the address is the offset
 * @param switched whether a context switch comes just before it
 * @param backwards present if the virtual address is what is asked for. With no indexes in it, the
 *     access has the physical address, and with some it has the offset
 */
public record Request(
    Access access, OptionalLong segment, boolean switched, Optional<List<Long>> backwards) {
  /** Whether it gives a physical address, and asks for the virtual ones. */
  public boolean isPhysical() {
    return backwards.filter(List::isEmpty).isPresent();
  }

  /** The same request, made by another process. */
  public Request by(int pid) {
    Access other = new Access(pid, access.operation(), access.address(), access.kernel());
    return new Request(other, segment, switched, backwards);
  }

  /** Why the address, or the offset if that is what is given, does not fit in this many bits. */
  public Optional<String> overflow(int bits) {
    String why =
        segment.isPresent() || backwards.isPresent()
            ? "has an offset that does not fit in %s bits"
            : "does not fit in %s address bits";
    boolean fits = Long.SIZE - Long.numberOfLeadingZeros(access.address()) <= bits;
    return fits ? Optional.empty() : Optional.of(why.formatted(bits));
  }
}
