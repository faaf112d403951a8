/** Puzzles in which the player judges statements true or false. */
@NullMarked
package pagewalk.kinds.claim;

import org.jspecify.annotations.NullMarked;
