/** The machine, with no input or output: references, frames and paging. */
@NullMarked
package pagewalk.machine;

import org.jspecify.annotations.NullMarked;
