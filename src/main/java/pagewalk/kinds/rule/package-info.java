/** The {@code rule} kind: the player writes a replacement policy. */
@NullMarked
package pagewalk.kinds.rule;

import org.jspecify.annotations.NullMarked;
