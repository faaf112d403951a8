/** The {@code kernel} kind: the player is the fault handler, under a real MMU. */
@NullMarked
package pagewalk.kinds.kernel;

import org.jspecify.annotations.NullMarked;
