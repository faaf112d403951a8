/** The {@code question} kind: the sums that exams ask, and authors' own choices and orderings. */
@NullMarked
package pagewalk.kinds.question;

import org.jspecify.annotations.NullMarked;
