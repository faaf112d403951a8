/**
 * The engine over strings too long to hold: references come in batches, and many runs share one
 * read.
 */
@NullMarked
package pagewalk.machine.stream;

import org.jspecify.annotations.NullMarked;
