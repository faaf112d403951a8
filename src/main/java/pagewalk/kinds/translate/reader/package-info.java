/** Reads the machine of a {@code translate} puzzle, and checks it against itself. */
@NullMarked
package pagewalk.kinds.translate.reader;

import org.jspecify.annotations.NullMarked;
