/** The {@code compare} kind: one string in two sizes of memory, and the curve through all sizes. */
@NullMarked
package pagewalk.kinds.compare;

import org.jspecify.annotations.NullMarked;
