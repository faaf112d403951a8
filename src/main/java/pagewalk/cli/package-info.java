/** The command line, with one class for each command. */
@NullMarked
package pagewalk.cli;

import org.jspecify.annotations.NullMarked;
