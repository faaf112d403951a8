package pagewalk.puzzle;

import com.google.gson.JsonObject;
import pagewalk.puzzle.course.Course;
import pagewalk.puzzle.course.CourseWords;

/**
 * A problem as it is set, after any generator has run.
 *
 * @param json all that is needed to read the problem again, without its pack or its generator
 */
public record Variant(JsonObject json, Problem problem) {
  /** The first position, in the terms of the course that the problem names, if any. */
  public Position start() {
    return new CourseWords(Course.of(json)).position(problem.start());
  }
}
