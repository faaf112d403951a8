/** One access through a segment table. */
@NullMarked
package pagewalk.kinds.translate.segment;

import org.jspecify.annotations.NullMarked;
