/** Address translation: page tables, protection, and the outcome of an access. */
@NullMarked
package pagewalk.sim.mmu;

import org.jspecify.annotations.NullMarked;
