/** Assignments that a teacher sets: their terms, each student's variants, and marks. */
@NullMarked
package pagewalk.game.assign;

import org.jspecify.annotations.NullMarked;
