/** What helps someone write a pack: checks, templates, trial plays and the search for strings. */
@NullMarked
package pagewalk.game.author;

import org.jspecify.annotations.NullMarked;
