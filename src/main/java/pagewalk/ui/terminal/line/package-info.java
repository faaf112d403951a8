/** The line that the player types: its editing, and the lines before it. */
@NullMarked
package pagewalk.ui.terminal.line;

import org.jspecify.annotations.NullMarked;
