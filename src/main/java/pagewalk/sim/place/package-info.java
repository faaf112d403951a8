/** Contiguous allocation: blocks, holes, and the rules that choose between holes. */
@NullMarked
package pagewalk.sim.place;

import org.jspecify.annotations.NullMarked;
