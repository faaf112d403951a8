/** Puzzles in which the player builds page tables, and the MMU runs a program against them. */
@NullMarked
package pagewalk.kinds.build;

import org.jspecify.annotations.NullMarked;
