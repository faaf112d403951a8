/** The kinds of puzzle: one folder each, listed in {@link pagewalk.kinds.Kinds}. */
@NullMarked
package pagewalk.kinds;

import org.jspecify.annotations.NullMarked;
