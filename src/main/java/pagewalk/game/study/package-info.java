/** What a player knows, worked out from the journal, and what they should practise next. */
@NullMarked
package pagewalk.game.study;

import org.jspecify.annotations.NullMarked;
