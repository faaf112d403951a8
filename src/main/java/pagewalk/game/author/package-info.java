/** Tools for pack authors: checks, templates, trial play and reference-string search. */
@NullMarked
package pagewalk.game.author;

import org.jspecify.annotations.NullMarked;
