/** The commands that run policies on a trace, and their reports. */
@NullMarked
package pagewalk.cli.trace;

import org.jspecify.annotations.NullMarked;
