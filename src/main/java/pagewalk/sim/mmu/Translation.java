package pagewalk.sim.mmu;

import java.util.OptionalLong;

/** The working of one access. {@code entry} is as the hardware found it, before R and M changed. */
public record Translation(Access access, Geometry geometry, Entry entry) {
  public long page() {
    return geometry.page(access.address());
  }

  public long offset() {
    return geometry.offset(access.address());
  }

  public Outcome outcome() {
    return entry.check(access.operation());
  }

  /** The physical address, if the access goes ahead. */
  public OptionalLong physical() {
    return outcome() == Outcome.OK
        ? OptionalLong.of(geometry.join(entry.frame().orElseThrow(), offset()))
        : OptionalLong.empty();
  }
}
