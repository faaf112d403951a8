/** What all puzzles share: positions, prompts, attempts and grades. */
@NullMarked
package pagewalk.puzzle;

import org.jspecify.annotations.NullMarked;
