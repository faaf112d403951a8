/** Draws a board: a figure for each shape of panel, and their layout. */
@NullMarked
package pagewalk.ui.terminal.figure;

import org.jspecify.annotations.NullMarked;
