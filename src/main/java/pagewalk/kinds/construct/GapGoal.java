package pagewalk.kinds.construct;

import java.util.List;
import java.util.Optional;
import pagewalk.kinds.common.Dominance;
import pagewalk.machine.References;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Limits;
import pagewalk.text.Text;

/**
 * One side must fault at least {@code by} times more than the other, on at most {@code pages}
 * pages.
 */
record GapGoal(Side more, Side than, int by, int pages) implements Goal {

  @Override
  public List<Side> sides() {
    return List.of(more, than);
  }

  private long gap(References references) {
    return more.faults(references) - than.faults(references);
  }

  @Override
  public boolean isMetBy(References references) {
    return references.distinctPages() <= pages && gap(references) >= by;
  }

  /** "FIFO with 4 makes 10 faults, and FIFO with 3 makes 9." */
  @Override
  public String result(References references) {
    return more.name(than)
        + " makes "
        + Text.count(more.faults(references), "fault")
        + ", and "
        + than.name(more)
        + " makes "
        + than.faults(references)
        + ".";
  }

  @Override
  public String words() {
    return "Make "
        + more.name(than)
        + " frames fault "
        + (by == 1 ? "more" : by + " more times")
        + " than "
        + than.name(more)
        + (pages < Limits.REFERENCES ? ", on " + pages + " pages at most." : ".");
  }

  @Override
  public Optional<String> proof() {
    return Dominance.proof(more.policy(), more.frames(), than.policy(), than.frames());
  }

  @Override
  public String shortfall(References references) {
    return gap(references) >= by
        ? "too many pages"
        : Text.count(by - gap(references), "fault") + " short";
  }

  @Override
  public Hints hints(String move, String because) {
    return new Hints(
        "Find a moment when the two memories hold different pages.",
        "Then ask for a page that only "
            + than.name(more)
            + " has, and do so again whenever you can.",
        move,
        because);
  }
}
