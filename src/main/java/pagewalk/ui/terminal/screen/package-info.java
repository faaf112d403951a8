/** The screens, and the loop that feeds and draws them. */
@NullMarked
package pagewalk.ui.terminal.screen;

import org.jspecify.annotations.NullMarked;
