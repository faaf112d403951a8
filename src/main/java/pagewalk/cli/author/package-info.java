/** The commands for writing packs. */
@NullMarked
package pagewalk.cli.author;

import org.jspecify.annotations.NullMarked;
