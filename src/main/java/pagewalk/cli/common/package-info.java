/** What every command is given, and the options that several share. */
@NullMarked
package pagewalk.cli.common;

import org.jspecify.annotations.NullMarked;
