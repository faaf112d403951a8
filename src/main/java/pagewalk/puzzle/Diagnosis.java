package pagewalk.puzzle;

import java.util.List;
import java.util.stream.Stream;
import pagewalk.puzzle.mistake.Mistake;
import pagewalk.puzzle.mistake.Prediction;
import pagewalk.text.Text;

/**
 * A wrong rule that gives the player's answer: a mistake's id, and what shows it on the board.
 *
 * @param observed whether the explanation is true however the player came by the answer
 */
public record Diagnosis(String id, String explanation, boolean observed) {

  /**
   * The reply to a mistake. Taken alone, it names a wrong rule only if no other explains the move
   * too. An attempt goes on to weigh them all against its other answers.
   *
   * @param facts what is sure, whichever rule the player followed
   */
  public static Reply diagnose(List<Diagnosis> matching, String facts) {
    Reply reply =
        matching.stream().map(Diagnosis::id).distinct().count() != 1
            ? Reply.mistake(facts)
            : Reply.mistake(
                matching.get(0).id(), Text.sentences(matching.get(0).asPossibility(), facts));
    return reply.weighing(
        facts, () -> matching.stream().map(rule -> Prediction.of(rule, true)).toList());
  }

  /** The explanation, for as long as the answer could be a careless error. */
  public String asPossibility() {
    return observed || explanation.isEmpty() ? explanation : "Possible cause: " + explanation;
  }

  /** Whether this is one of these mistakes. */
  public boolean isAny(Mistake... mistakes) {
    return Stream.of(mistakes).anyMatch(mistake -> mistake.id().equals(id));
  }
}
