/**
 * Calculations: the solver behind {@code calc}, and the questions that are worked out and marked.
 */
@NullMarked
package pagewalk.kinds.question.calc;

import org.jspecify.annotations.NullMarked;
