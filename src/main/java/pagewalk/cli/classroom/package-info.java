/** The commands for serving a class, and its reports. */
@NullMarked
package pagewalk.cli.classroom;

import org.jspecify.annotations.NullMarked;
