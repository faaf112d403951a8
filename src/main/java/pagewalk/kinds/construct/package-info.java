/** The {@code construct} kind: the player, as the adversary, builds a reference string. */
@NullMarked
package pagewalk.kinds.construct;

import org.jspecify.annotations.NullMarked;
