/** The {@code allocate} kind: several processes, too few frames, and the player shares them out. */
@NullMarked
package pagewalk.kinds.allocate;

import org.jspecify.annotations.NullMarked;
