/**
 * What more than one kind needs: reading a workload, drawing memory, and the moves for pages and
 * bits.
 */
@NullMarked
package pagewalk.kinds.common;

import org.jspecify.annotations.NullMarked;
