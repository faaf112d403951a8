/** Address translation puzzles, in which the player finds a physical address or a fault. */
@NullMarked
package pagewalk.kinds.translate;

import org.jspecify.annotations.NullMarked;
