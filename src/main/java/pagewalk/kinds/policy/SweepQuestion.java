package pagewalk.kinds.policy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pagewalk.kinds.common.VictimMove;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Misrule;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Reply;
import pagewalk.sim.Frames;
import pagewalk.sim.Run;

/** What the hand does next. Naming the sweep's victim outright is right too, and ends the sweep. */
record SweepQuestion(Run run, Sweep sweep) implements ClockQuestion {
  private static final String CLEAR = "clear R";

  private enum Verb {
    CLEAR,
    CLEAR_BOTH,
    EVICT_HERE,
    EVICT_NAMED
  }

  @Override
  public String text() {
    return "Page "
        + run.references().name(run.incoming())
        + " needs a frame. The hand is on page "
        + here()
        + ". Clear its R, or evict?";
  }

  @Override
  public List<Prompt.Choice> choices() {
    List<Prompt.Choice> choices = new ArrayList<>(VictimMove.choices(run));
    Collections.rotate(choices, -sweep.hand());
    // Pages are named on the ring, so that the buttons match the question.
    choices.replaceAll(choice -> new Prompt.Choice("", choice.move()));
    choices.addAll(0, List.of(Prompt.Choice.of(CLEAR), Prompt.Choice.of("evict")));
    if (sweep.underHand().dirty()) {
      choices.add(2, Prompt.Choice.of("clear R and M"));
    }
    return choices;
  }

  /** Whether an accepted move ends the sweep. */
  boolean evicts(String move) {
    return verb(move) == Verb.EVICT_HERE || verb(move) == Verb.EVICT_NAMED;
  }

  private Verb verb(String move) {

    if (move.matches("c|clear|clear r|r ?=? ?0|next|pass")
        || (move.startsWith("clear ")
            && VictimMove.frame(run, move.substring(6)) == sweep.hand())) {
      return Verb.CLEAR;
    }
    if (move.matches("clear (r ?(and |,|, )?m|both)")) {
      return Verb.CLEAR_BOTH;
    }
    return move.matches("e|evict") ? Verb.EVICT_HERE : Verb.EVICT_NAMED;
  }

  @Override
  public Reply judge(String move) {
    return VictimMove.ambiguity(run, move, "clear", "evict").orElseGet(() -> judgeVerb(move));
  }

  private Reply judgeVerb(String move) {
    return switch (verb(move)) {
      case CLEAR -> clear(false);
      case CLEAR_BOTH -> clear(sweep.underHand().dirty());
      case EVICT_HERE -> evictUnderHand();
      case EVICT_NAMED -> {
        int frame = VictimMove.frame(run, move);
        yield frame == Frames.NONE
            ? VictimMove.unreadable(run, move, "Or type 'clear' to move the hand on.")
            : evict(frame);
      }
    };
  }

  private Reply clear(boolean losesWrite) {
    if (sweep.hasStopped()) {
      return Reply.mistake(
          "Page "
              + here()
              + " has R = 0, so it has had its chance. The hand passes only a page whose R is 1.");
    }
    return losesWrite
        ? Misrule.diagnose(
            List.of(WrongClocks.SWEEP_CLEARS_M),
            "Otherwise the write to " + here() + " would be lost.")
        : Reply.right(secondChance());
  }

  /** Taking a page with R = 1 skips the sweep, but is not wrong if the sweep would end there. */
  private Reply evictUnderHand() {
    return !sweep.hasStopped() && run.policy().allows(sweep.hand(), run.incoming())
        ? Reply.unreadable(
            "Not yet: page "
                + here()
                + " has R = 1. Clear it, or name the page where the whole sweep will end.")
        : evict(sweep.hand());
  }

  private Reply evict(int frame) {
    String name = run.nameIn(frame);
    if (run.policy().allows(frame, run.incoming())) {
      return Reply.right(
          sweep.hasStopped()
              ? stop()
              : sweep.isReferenced(frame) && sweep.cleared() == 0
                  ? "Every R is 1, so the hand goes right round, clears them all, and evicts "
                      + name
                      + "."
                  : "The hand clears each R on its way, and stops at " + name + ".");
    }
    String facts =
        frame == sweep.hand()
            ? "Page " + name + " has R = 1, so it gets a second chance."
            : sweep.isReferenced(frame)
                ? "The hand is on page "
                    + here()
                    + ". It would spare page "
                    + name
                    + ", whose R is 1, and stop at an R = 0."
                : "The hand is on page "
                    + here()
                    + ", and meets another R = 0 before it comes to page "
                    + name
                    + ".";
    return Misrule.diagnose(WrongClocks.explainingVictim(run, sweep, frame), facts);
  }

  @Override
  public Hints hints() {
    return new Hints(
        "Look at the R bit of page " + here() + ", under the hand in frame " + sweep.hand() + ".",
        "At R = 1 the hand clears R and moves on. At R = 0 it evicts.",
        sweep.hasStopped() ? evictHere() : CLEAR,
        sweep.hasStopped() ? stop() : secondChance());
  }

  @Override
  public ClockFace.Asking about() {
    return ClockFace.Asking.VICTIM;
  }

  private String secondChance() {
    return "Page " + here() + " had R = 1, so it gets a second chance.";
  }

  private String stop() {
    return "Page " + here() + " had R = 0, so it goes.";
  }

  private String evictHere() {
    return VictimMove.of(run, sweep.hand());
  }

  private String here() {
    return run.nameIn(sweep.hand());
  }
}
