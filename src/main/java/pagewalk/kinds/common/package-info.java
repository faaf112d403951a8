/**
 * Code shared by several kinds: reading a workload, drawing memory, and parsing moves about pages
 * and bits.
 */
@NullMarked
package pagewalk.kinds.common;

import org.jspecify.annotations.NullMarked;
