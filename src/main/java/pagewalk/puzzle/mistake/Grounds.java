package pagewalk.puzzle.mistake;

import java.util.List;
import java.util.function.Supplier;

/**
 * The input to {@link Evidence} from the marking of one answer.
 *
 * @param facts what is certainly true of a wrong answer, whichever rule the player followed
 * @param predictions of each wrong rule that could give another answer than the right rule here,
 *     commonest first. They are worked out only once the attempt has a mistake in it
 */
public record Grounds(String facts, Supplier<List<Prediction>> predictions) {
  public static final Grounds NONE = new Grounds("", List::of);
}
