package pagewalk.machine.policy;

/** A property of a policy that puzzles and searches may rely on. */
public enum Trait {
  /** The policy needs the whole reference string before it can start. */
  SEES_FUTURE,
  /** A stack algorithm: every page that it holds in n frames, it also holds in n + 1. */
  STACK,
  /** The policy's explanations cite load or use times, so a table of frames must show those. */
  QUOTES_TIMES,
  /**
   * The policy has a hand that {@link pagewalk.machine.Replacer#pointHand} can put on any frame.
   */
  MOVABLE_HAND,
  /** The policy evicts pages even while frames are free. */
  RELEASES_PAGES,
  /** The policy differs from the one that students confuse it with only if there are writes. */
  NEEDS_WRITES,
  /** With the standard options, using the same page twice in a row changes nothing. */
  IGNORES_CONSECUTIVE_HITS
}
