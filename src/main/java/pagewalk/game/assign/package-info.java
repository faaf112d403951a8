/** Work that a teacher sets: its terms, each student's own numbers, and its marks. */
@NullMarked
package pagewalk.game.assign;

import org.jspecify.annotations.NullMarked;
