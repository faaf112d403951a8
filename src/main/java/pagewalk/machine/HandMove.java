package pagewalk.machine;

import java.util.Map;

/**
 * What a clock hand does at one frame of a sweep.
 *
 * @param phase a sentence on the sweep's current pass, if its passes differ
 * @param why a phrase to follow the page's name: "has R = 1, so it gets a second chance"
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
