package pagewalk.puzzle;

import java.util.List;

/**
 * Help in three steps.
 *
 * @param look where to look
 * @param rule the rule that applies
 * @param move a best move, exactly as it is played
 * @param because why that move, as a sentence
 */
public record Hints(String look, String rule, String move, String because) {
  List<String> steps() {
    return List.of(look, rule, "Play '" + move + "'. " + because);
  }
}
