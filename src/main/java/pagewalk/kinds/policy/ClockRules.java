package pagewalk.kinds.policy;

import java.util.Arrays;
import pagewalk.machine.Run;
import pagewalk.machine.RunStep;
import pagewalk.puzzle.Diagnosis;
import pagewalk.puzzle.mistake.ReplacementMistake;

/**
 * The victims of clocks that have one step changed. A player either works from the R bits on the
 * board, or keeps bits of their own, which their wrong rule has spoilt since the start.
 */
record ClockRules(Run run, int done) {
  /** One way in which a wrong clock differs from the right one. */
  enum Change {
    RESTARTS(
        ReplacementMistake.HAND_RESTARTS,
        "The hand does not stop there, though a sweep from frame 0 would."),
    HIT_IGNORED(ReplacementMistake.HIT_SETS_NO_R, ""),
    STAYS(
        ReplacementMistake.HAND_STAYS,
        "The hand does not stop there, though a sweep from the page loaded last would."),
    LOAD_SWAPPED(ReplacementMistake.LOAD_BIT_SWAPPED, ""),
    R_IGNORED(ReplacementMistake.NO_SECOND_CHANCE, ""),
    BACKWARDS(
        ReplacementMistake.HAND_REVERSED,
        "The hand does not stop there, though an anticlockwise sweep would."),
    R_REVERSED(ReplacementMistake.R_REVERSED, ""),
    NEVER_CLEARS(ReplacementMistake.R_NOT_CLEARED, ""),
    CLEARS_ALL(ReplacementMistake.ALL_R_CLEARED, "");

    final ReplacementMistake mistake;

    /** What to tell the player. It holds only if their sweep started from the bits on the board. */
    private final String remark;

    Change(ReplacementMistake mistake, String remark) {
      this.mistake = mistake;
      this.remark = remark;
    }

    Diagnosis rule(boolean fromBoard) {
      return mistake.because(fromBoard ? remark : "");
    }
  }

  /** The victim of the right clock. */
  int plain() {
    // Ignoring hits spoils only a player's own bits, so from the board's that sweep is right.
    return fromBoard(Change.HIT_IGNORED);
  }

  int fromBoard(Change change) {
    return sweep(change, bitsAfter(done), start(change, done));
  }

  /** The victim of a clock that has seen the same evictions, but has kept its own R bits. */
  int fromOwnBits(Change change) {
    boolean[] referenced = bitsAfter(0);
    for (int index = 0; index < done; index++) {
      RunStep step = run.steps().get(index);
      if (step.victim().isPresent()) {
        sweep(change, referenced, start(change, index));
      }
      if (step.fault()) {
        referenced[step.frame()] =
            step.memory().get(step.frame()).referenced() != (change == Change.LOAD_SWAPPED);
      } else {
        referenced[step.frame()] |= change != Change.HIT_IGNORED;
      }
    }
    return sweep(change, referenced, start(change, done));
  }

  private boolean[] bitsAfter(int count) {
    boolean[] referenced = new boolean[run.frames().count()];
    run.memoryAfter(count).forEach(page -> referenced[page.frame()] = page.referenced());
    return referenced;
  }

  private int start(Change change, int count) {
    int frames = run.frames().count();
    int hand = Math.max(0, run.stateAfter(count).hand());
    return change == Change.RESTARTS
        ? 0
        : change == Change.STAYS && hasEvicted(count) ? (hand + frames - 1) % frames : hand;
  }

  private boolean hasEvicted(int count) {
    return run.steps().stream().limit(count).anyMatch(step -> step.victim().isPresent());
  }

  private static int sweep(Change change, boolean[] referenced, int start) {
    int hand = start;
    for (int passed = 0;
        passed < referenced.length
            && change != Change.R_IGNORED
            && referenced[hand] != (change == Change.R_REVERSED);
        passed++) {
      referenced[hand] &= change == Change.NEVER_CLEARS;
      hand = Math.floorMod(hand + (change == Change.BACKWARDS ? -1 : 1), referenced.length);
    }
    if (change == Change.CLEARS_ALL) {
      Arrays.fill(referenced, false);
    }
    return hand;
  }
}
