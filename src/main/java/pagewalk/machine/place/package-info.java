/** Contiguous allocation: blocks, holes, and the rules that choose between holes. */
@NullMarked
package pagewalk.machine.place;

import org.jspecify.annotations.NullMarked;
