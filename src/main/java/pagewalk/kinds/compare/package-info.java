/** The {@code compare} kind: one reference string in two memory sizes, and its fault curve. */
@NullMarked
package pagewalk.kinds.compare;

import org.jspecify.annotations.NullMarked;
