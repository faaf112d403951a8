package pagewalk.machine.policy;

/** Something true of a policy that puzzles and searches may rely on. */
public enum Trait {
  /** It needs the whole string before it can start. */
  SEES_FUTURE,
  /** Whatever it holds with some frames, it also holds with more. */
  STACK,
  /** Its reasons quote times of loading or use, so a table of frames must show them. */
  QUOTES_TIMES,
  /** It has a hand that {@link pagewalk.machine.Policy#pointHand} can put on any frame. */
  MOVABLE_HAND,
  /** Pages leave it even while frames are free. */
  RELEASES_PAGES,
  /** Only a string with writes tells it from the policy that it is taken for. */
  NEEDS_WRITES,
  /** With its standard options, using the same page twice running changes nothing. */
  IGNORES_CONSECUTIVE_HITS
}
