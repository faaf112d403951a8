/** One access through a TLB and a page table: its questions, its boards and its wrong answers. */
@NullMarked
package pagewalk.kinds.translate.paging;

import org.jspecify.annotations.NullMarked;
