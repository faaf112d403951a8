/** Address translation: page tables, protection, and the outcome of an access. */
@NullMarked
package pagewalk.machine.mmu;

import org.jspecify.annotations.NullMarked;
