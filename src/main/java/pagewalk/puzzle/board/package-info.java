/** Describes what a puzzle shows, but not how it looks. Every front end can draw any board. */
@NullMarked
package pagewalk.puzzle.board;

import org.jspecify.annotations.NullMarked;
