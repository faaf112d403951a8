/** The {@code allocate} kind: the player divides too few frames among several processes. */
@NullMarked
package pagewalk.kinds.allocate;

import org.jspecify.annotations.NullMarked;
