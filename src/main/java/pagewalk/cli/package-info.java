/** The command line: one class a command. */
@NullMarked
package pagewalk.cli;

import org.jspecify.annotations.NullMarked;
