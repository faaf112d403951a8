/** The relations between sizes and times, and the solver that uses them in any direction. */
@NullMarked
package pagewalk.kinds.question.calc;

import org.jspecify.annotations.NullMarked;
