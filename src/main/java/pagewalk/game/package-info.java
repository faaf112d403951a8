/** One player's game, independent of the interface: packs, progress and what to play next. */
@NullMarked
package pagewalk.game;

import org.jspecify.annotations.NullMarked;
