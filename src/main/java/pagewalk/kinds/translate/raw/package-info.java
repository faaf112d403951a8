/** The questions and views of a page table whose entries are words in memory. */
@NullMarked
package pagewalk.kinds.translate.raw;

import org.jspecify.annotations.NullMarked;
