package pagewalk.puzzle.board;

/** What a piece of text means. Front ends choose the colour, and the text never relies on it. */
public enum Role {
  PLAIN,
  /** Labels, and things that have not changed. */
  QUIET,
  STRONG,
  /** What the question is about. */
  CURRENT,
  /** A hit, or a right answer. */
  GOOD,
  /** A fault, or a mistake. */
  BAD,
  DIRTY,
  /** Just changed. */
  CHANGED,
  STAR
}
