/**
 * Puzzles that start from a record of memory: its victims, its R bits, or a table of its frames.
 */
@NullMarked
package pagewalk.kinds.deduce;

import org.jspecify.annotations.NullMarked;
