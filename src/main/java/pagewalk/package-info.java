/** A terminal game that teaches virtual memory. docs/architecture.md describes the packages. */
@NullMarked
package pagewalk;

import org.jspecify.annotations.NullMarked;
