/** Trace files: working out what a file is, and streaming its references. */
@NullMarked
package pagewalk.trace.file;

import org.jspecify.annotations.NullMarked;
