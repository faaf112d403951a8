/** The screens, and the loop that sends them input and draws them. */
@NullMarked
package pagewalk.ui.terminal.screen;

import org.jspecify.annotations.NullMarked;
