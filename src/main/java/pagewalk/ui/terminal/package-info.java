/** The full-screen game, drawn with Lanterna. */
@NullMarked
package pagewalk.ui.terminal;

import org.jspecify.annotations.NullMarked;
