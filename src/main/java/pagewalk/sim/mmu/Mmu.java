package pagewalk.sim.mmu;

import java.util.List;

/** The memory-management unit, with its own copy of the tables, in which it sets R and M. */
public final class Mmu {
  private final Geometry geometry;
  private final LinearTable table;

  public Mmu(Geometry geometry, LinearTable table) {
    this.geometry = geometry;
    this.table = new LinearTable(table);
  }

  /** What an access would do. Changes nothing. */
  public Translation translate(Access access) {
    return new Translation(
        access, geometry, table.get(access.pid(), geometry.page(access.address())));
  }

  /** Makes an access. */
  public void perform(Access access) {
    Translation translation = translate(access);
    if (translation.outcome() == Outcome.OK) {
      table.put(access.pid(), translation.page(), translation.entry().after(access.operation()));
    }
  }

  public Entry entry(int pid, long page) {
    return table.get(pid, page);
  }

  /** A process's pages that have entries of their own, lowest first. */
  public List<Long> pages(int pid) {
    return table.pages(pid);
  }
}
