/** The {@code construct} kind: the player is the adversary, and builds the string. */
@NullMarked
package pagewalk.kinds.construct;

import org.jspecify.annotations.NullMarked;
