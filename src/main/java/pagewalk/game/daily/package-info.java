/** The daily puzzle, the player's streak, and the result line that they can share. */
@NullMarked
package pagewalk.game.daily;

import org.jspecify.annotations.NullMarked;
