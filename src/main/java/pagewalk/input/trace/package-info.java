/** Trace files: working out what a file is, and streaming its references. */
@NullMarked
package pagewalk.input.trace;

import org.jspecify.annotations.NullMarked;
