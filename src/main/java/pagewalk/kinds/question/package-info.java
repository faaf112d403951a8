/** The {@code question} kind: the calculations that exams ask, and authors' own questions. */
@NullMarked
package pagewalk.kinds.question;

import org.jspecify.annotations.NullMarked;
