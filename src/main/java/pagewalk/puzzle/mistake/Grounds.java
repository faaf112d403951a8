package pagewalk.puzzle.mistake;

import java.util.List;
import java.util.function.Supplier;

/**
 * The input to {@link Evidence} from the marking of one answer.
 *
 * @param facts what is certainly true of a wrong answer, whatever the player's reasoning
 * @param predictions one for each misconception that could give a wrong answer here, most common
 *     first. They are computed only once the attempt has a mistake in it
 */
public record Grounds(String facts, Supplier<List<Prediction>> predictions) {
  public static final Grounds NONE = new Grounds("", List::of);
}
