/**
 * Simulates traces too long to hold in memory: references come in batches, and many runs share one
 * read.
 */
@NullMarked
package pagewalk.machine.stream;

import org.jspecify.annotations.NullMarked;
