package pagewalk.puzzle;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pagewalk.puzzle.mistake.CalculationMistake;
import pagewalk.puzzle.mistake.Grounds;
import pagewalk.puzzle.mistake.Prediction;
import pagewalk.puzzle.mistake.TranslationMistake;
import pagewalk.text.Text;

/**
 * The game's response to a move.
 *
 * @param diagnosis the id of the wrong rule that explains the move, or empty
 * @param reading how a typed number was read, or empty if it was read as typed
 * @param confirmed whether the attempt so far shows that the player holds that rule
 * @param grounds for finding the diagnosis. A reply from an {@link Attempt} has none left
 */
public record Reply(
    Verdict verdict,
    String message,
    String diagnosis,
    String reading,
    boolean confirmed,
    Grounds grounds) {
  public Reply(Verdict verdict, String message, String diagnosis) {
    this(verdict, message, diagnosis, "", false, Grounds.NONE);
  }

  /** How a move was judged. */
  public enum Verdict {
    RIGHT("accepted"),
    /** Accepted, with no judgement yet. */
    PLAYED("accepted"),
    HINT("accepted"),
    /** Taken in an exam, where nothing is marked until the end. */
    RECORDED("recorded"),
    MISTAKE("mistake"),
    /** Not understood. It costs nothing. */
    UNREADABLE("unreadable");

    private final String word;

    Verdict(String word) {
      this.word = word;
    }

    /** Its name in JSON. */
    public String word() {
      return word;
    }
  }

  public static Reply right(String message) {
    return new Reply(Verdict.RIGHT, message, "");
  }

  public static Reply played(String message) {
    return new Reply(Verdict.PLAYED, message, "");
  }

  public static Reply recorded(String message) {
    return new Reply(Verdict.RECORDED, message, "");
  }

  public static Reply mistake(String message) {
    return mistake("", message);
  }

  public static Reply mistake(String diagnosis, String message) {
    Reply reply = new Reply(Verdict.MISTAKE, message, diagnosis);
    return diagnosis.isEmpty()
        ? reply
        : reply.weighing(
            message, () -> List.of(Prediction.of(new Diagnosis(diagnosis, "", false), true)));
  }

  public static Reply unreadable(String message) {
    return new Reply(Verdict.UNREADABLE, message, "");
  }

  /** The same reply, noting how the move was read unless it was typed just so. */
  public Reply readAs(String value, String move) {
    String typed = move.replaceAll("^[a-z]+ (?=\\d)| (?=[a-z%])", "");
    return withReading(typed.equalsIgnoreCase(value.replace(" ", "")) ? "" : value);
  }

  public Reply withReading(String value) {
    return new Reply(verdict, message, diagnosis, value, confirmed, grounds);
  }

  public Reply saying(String words) {
    return new Reply(verdict, words, diagnosis, reading, confirmed, grounds);
  }

  /** The same reply, with whether each mistaken rule predicts the answer. */
  public Reply weighing(String facts, Supplier<List<Prediction>> predictions) {
    return new Reply(
        verdict, message, diagnosis, reading, confirmed, new Grounds(facts, predictions));
  }

  /** The same reply, with more predictions after its own. */
  public Reply alsoWeighing(Supplier<List<Prediction>> more) {
    return weighing(
        grounds.equals(Grounds.NONE) ? message : grounds.facts(),
        () -> Stream.concat(grounds.predictions().get().stream(), more.get().stream()).toList());
  }

  /** The same reply, once the evidence has been weighed. */
  public Reply named(String mistake, boolean sure, String words) {
    return new Reply(verdict, words, mistake, reading, sure, Grounds.NONE);
  }

  /** The same reply, with its reading at the start of its message. */
  Reply withReadingShown() {
    String shown =
        reading.isEmpty() ? message : Text.sentences("Read as " + reading + ".", message);
    return new Reply(verdict, shown, diagnosis, "", confirmed, Grounds.NONE);
  }

  /** Whether the position changed. */
  public boolean moved() {
    return verdict == Verdict.RIGHT || verdict == Verdict.PLAYED || verdict == Verdict.RECORDED;
  }

  /**
   * Whether it asks again only about the base, the unit or the rounding of a figure that is right.
   * In an exam that would give the answer away.
   */
  public boolean doubtsOnlyTheForm() {
    return verdict == Verdict.UNREADABLE
        && Stream.of(
                TranslationMistake.WRONG_BASE,
                CalculationMistake.MISSING_UNIT,
                CalculationMistake.TOO_ROUNDED)
            .anyMatch(mistake -> mistake.id().equals(diagnosis));
  }
}
