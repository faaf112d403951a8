package pagewalk.save;

import com.google.gson.JsonPrimitive;
import java.util.Optional;
import pagewalk.puzzle.Grade;
import pagewalk.puzzle.Reply;

/**
 * How a student's first attempt at a puzzle went.
 *
 * @param stars those that it first ended with, if it ended
 */
public record FirstAttempt(String id, String title, int wrongAnswers, Optional<Integer> stars) {
  static FirstAttempt begun(String id, JournalLine.Start start) {
    String title =
        start.spec().get("title") instanceof JsonPrimitive text ? text.getAsString() : "";
    return new FirstAttempt(id, title, 0, Optional.empty());
  }

  /** With one more line of the journal, which may be of a later attempt. */
  FirstAttempt after(JournalLine line) {
    if (!id.equals(line.attempt()) || stars.isPresent()) {
      return this;
    }
    boolean wrong =
        line.body() instanceof JournalLine.Played move
            && Reply.Verdict.MISTAKE.word().equals(move.verdict());
    return new FirstAttempt(id, title, wrongAnswers + (wrong ? 1 : 0), line.stars());
  }

  /** Whether it ended short of three stars, or was left after a wrong answer. */
  public boolean struggled() {
    return stars.map(earned -> earned < Grade.MOST_STARS).orElse(wrongAnswers > 0);
  }
}
