/** The {@code place} kind: the player finds room for whole processes in contiguous memory. */
@NullMarked
package pagewalk.kinds.place;

import org.jspecify.annotations.NullMarked;
