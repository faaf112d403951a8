package pagewalk.puzzle;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;

/**
 * A kind's account of a finished puzzle.
 *
 * @param score the stars earned in free play; right-answer kinds are graded by their mistakes
 * @param figures what scripts are told besides stars and mistakes
 * @param reviews at least one, the player's own first
 */
public record Ending(Optional<Score> score, JsonObject figures, List<Review> reviews) {

  /** Stars, and what they are for: "you beat LRU and clock". */
  public record Score(int stars, String headline) {}
}
