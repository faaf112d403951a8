/** What a puzzle shows, by meaning. Every front end can draw any board. */
@NullMarked
package pagewalk.puzzle.board;

import org.jspecify.annotations.NullMarked;
