/** The events of an access on a paged machine, each with its questions, working and panels. */
@NullMarked
package pagewalk.kinds.translate.paging;

import org.jspecify.annotations.NullMarked;
