/** The terminal itself: its modes, its keys, and the canvas that is sent to it. */
@NullMarked
package pagewalk.ui.terminal.io;

import org.jspecify.annotations.NullMarked;
