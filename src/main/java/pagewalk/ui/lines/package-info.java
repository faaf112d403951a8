/** The game as lines: plain text for screen readers and pipes, and JSON for scripts. */
@NullMarked
package pagewalk.ui.lines;

import org.jspecify.annotations.NullMarked;
