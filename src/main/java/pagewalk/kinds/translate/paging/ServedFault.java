package pagewalk.kinds.translate.paging;

import java.util.List;
import pagewalk.machine.mmu.DemandPager;
import pagewalk.machine.mmu.Slot;
import pagewalk.machine.policy.PolicySpec;

/**
 * A page fault that is served.
 *
 * @param retry the access as it is made again
 * @param byLoad the pages that were in memory, in the order of loading, and {@code byUse} of last
 *     use
 */
record ServedFault(
    DemandPager.Service service,
    PagedAccess retry,
    PolicySpec policy,
    List<Slot> byLoad,
    List<Slot> byUse) {}
