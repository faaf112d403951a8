/** Free play: the player chooses victims, and is scored against OPT, LRU and clock. */
@NullMarked
package pagewalk.kinds.evict;

import org.jspecify.annotations.NullMarked;
