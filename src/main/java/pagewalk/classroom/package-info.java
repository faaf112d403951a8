/** A class's data folder: who its players are, their leaderboard and the teacher's report. */
@NullMarked
package pagewalk.classroom;

import org.jspecify.annotations.NullMarked;
