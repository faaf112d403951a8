package pagewalk.kinds.construct;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pagewalk.kinds.common.Dominance;
import pagewalk.kinds.common.TwoRuns;
import pagewalk.puzzle.Limits;
import pagewalk.sim.Pager;
import pagewalk.sim.References;
import pagewalk.sim.Run;
import pagewalk.sim.policy.PolicySpec;
import pagewalk.text.Text;

/**
 * One side must fault at least {@code by} times more than the other, on at most {@code pages}
 * pages.
 */
record Goal(Side more, Side than, int by, int pages) {

  /** A policy and a number of frames. */
  record Side(PolicySpec policy, int frames) {
    /** With options, only where nothing else tells it from the other side. */
    String name(Side other) {
      boolean twins =
          policy.name().equals(other.policy().name()) && !policy.id().equals(other.policy().id());
      return (twins ? policy.title() : policy.shortTitle()) + " with " + frames;
    }
  }

  TwoRuns runs(References references) {
    // The smaller memory goes on top, as in textbooks.
    List<Side> sides = Stream.of(more, than).sorted(Comparator.comparingInt(Side::frames)).toList();
    return new TwoRuns(
        sides.get(0).name(sides.get(1)),
        run(sides.get(0), references),
        sides.get(1).name(sides.get(0)),
        run(sides.get(1), references));
  }

  private static Run run(Side side, References references) {
    return Run.complete(side.policy(), side.frames(), references);
  }

  static long faults(Side side, References references) {
    return Pager.run(side.policy(), side.frames(), references).faults();
  }

  boolean isMetBy(References references) {
    return references.distinctPages() <= pages
        && faults(more, references) - faults(than, references) >= by;
  }

  /** "FIFO with 4 makes 10 faults, and FIFO with 3 makes 9." */
  String result(References references) {
    return more.name(than)
        + " makes "
        + Text.count(faults(more, references), "fault")
        + ", and "
        + than.name(more)
        + " makes "
        + faults(than, references)
        + ".";
  }

  String words() {
    return "Make "
        + more.name(than)
        + " frames fault "
        + (by == 1 ? "more" : by + " more times")
        + " than "
        + than.name(more)
        + (pages < Limits.REFERENCES ? ", on " + pages + " pages at most." : ".");
  }

  /** Why no string can meet it, if that is known. */
  Optional<String> proof() {
    return Dominance.proof(more.policy(), more.frames(), than.policy(), than.frames());
  }
}
