package pagewalk.kinds.construct;

import java.util.List;
import java.util.Optional;
import pagewalk.machine.References;
import pagewalk.puzzle.Hints;

/** What a string must do. */
interface Goal {
  /** The runs that it is about: one or two. */
  List<Side> sides();

  boolean isMetBy(References references);

  /** The goal, as an order. */
  String words();

  /** The faults that a string makes, as a sentence. */
  String result(References references);

  /** The most pages that a string may use. */
  int pages();

  /** What a string that misses still lacks, in a few words. */
  String shortfall(References references);

  /** How to set about it, ending in this move. */
  Hints hints(String move, String because);

  /** Why no string can meet it, if that is known. */
  default Optional<String> proof() {
    return Optional.empty();
  }
}
