/** The books and exams that a student can follow: their conventions, terms and topics. */
@NullMarked
package pagewalk.puzzle.course;

import org.jspecify.annotations.NullMarked;
