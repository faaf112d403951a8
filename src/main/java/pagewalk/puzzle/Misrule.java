package pagewalk.puzzle;

import java.util.List;
import pagewalk.text.Text;

/** A wrong rule that gives the player's answer, and how to say so. */
public record Misrule(String id, String explanation) {

  /**
   * The reply to a mistake. It names a wrong rule only if no other explains the move as well.
   *
   * @param facts what is sure, whichever rule the player followed
   */
  public static Reply diagnose(List<Misrule> matching, String facts) {
    if (matching.stream().map(Misrule::id).distinct().count() != 1) {
      return Reply.mistake(facts);
    }
    Misrule only = matching.get(0);
    return Reply.mistake(only.id(), Text.sentences(only.explanation(), facts));
  }
}
