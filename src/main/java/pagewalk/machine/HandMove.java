package pagewalk.machine;

import java.util.Map;

/**
 * What a hand does at one frame of a sweep.
 *
 * @param phase where the sweep has got to, as a sentence, if its turns differ
 * @param why to follow the page's name: "has R = 1, so it gets a second chance"
 * @param notes the policy's notes on the frame afterwards
 */
public record HandMove(int frame, Verb verb, String phase, String why, Map<String, String> notes) {

  /**
   * A sweep ends with {@code EVICT}, or with {@code SETTLE} if it found nothing and falls back on a
   * rule.
   */
  public enum Verb {
    CLEAR,
    PASS,
    COUNT,
    SCHEDULE,
    EVICT,
    SETTLE
  }
}
