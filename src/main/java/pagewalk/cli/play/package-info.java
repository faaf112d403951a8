/** The student's commands. */
@NullMarked
package pagewalk.cli.play;

import org.jspecify.annotations.NullMarked;
