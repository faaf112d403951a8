/** Named mistakes: the registry of wrong rules, and the weighing of evidence for them. */
@NullMarked
package pagewalk.puzzle.mistake;

import org.jspecify.annotations.NullMarked;
