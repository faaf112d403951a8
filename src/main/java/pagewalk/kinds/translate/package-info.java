/** Being the MMU: from a virtual address to a physical one, or to the right fault. */
@NullMarked
package pagewalk.kinds.translate;

import org.jspecify.annotations.NullMarked;
