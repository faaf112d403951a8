/** The puzzle of each date, and the streak and the line that a player earns with it. */
@NullMarked
package pagewalk.game.daily;

import org.jspecify.annotations.NullMarked;
