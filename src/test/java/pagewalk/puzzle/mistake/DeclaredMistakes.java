package pagewalk.puzzle.mistake;

import java.util.List;

/** Gives tests in other packages the list of mistakes. */
public final class DeclaredMistakes {
  /** Every mistake but those that {@link VictimRule} derives. */
  public static final List<Mistake> ALL = Declared.ALL;

  private DeclaredMistakes() {}
}
