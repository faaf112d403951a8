package pagewalk.generate;

import pagewalk.json.Node;

/** The editions of the generators. A seed names the same question for good within each. */
public final class Edition {
  public static final int FIRST = 1;
  public static final int NEWEST = 2;

  private Edition() {}

  /** Reads the field {@code edition}, which may be left out. */
  public static int read(Node owner, int otherwise) {
    return owner.optional("edition").map(node -> node.integer(FIRST, NEWEST)).orElse(otherwise);
  }
}
