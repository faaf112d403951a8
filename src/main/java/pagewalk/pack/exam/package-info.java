/** Mock exams. An exam is a puzzle, so it is saved, resumed and shown like any other. */
@NullMarked
package pagewalk.pack.exam;

import org.jspecify.annotations.NullMarked;
