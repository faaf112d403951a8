/** One player's game, whatever shows it: the packs, the progress, and what to play next. */
@NullMarked
package pagewalk.game;

import org.jspecify.annotations.NullMarked;
