/** Named mistakes: the registry of misconceptions, and the weighing of evidence for them. */
@NullMarked
package pagewalk.puzzle.mistake;

import org.jspecify.annotations.NullMarked;
