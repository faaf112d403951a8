package pagewalk.kinds.policy;

import java.util.List;
import pagewalk.machine.Resident;
import pagewalk.machine.Run;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.mistake.ReplacementMistake;

/** Whether the victim has to go to disk before its frame is used again. */
record WriteBackQuestion(Run run, Resident victim) implements ClockQuestion {
  @Override
  public String text() {
    return "Page " + name() + " is leaving. Write it back to disk, or just drop it?";
  }

  @Override
  public List<Prompt.Choice> choices() {
    return List.of(Prompt.Choice.of("write back"), Prompt.Choice.of("drop"));
  }

  @Override
  public Reply judge(String move) {
    boolean writes = move.matches("w|write([ -]?back| it back)?");
    if (!writes && !move.matches("d|drop( it)?|discard")) {
      return Reply.unreadable("Type 'write' or 'drop'.");
    }
    if (writes == victim.dirty()) {
      return Reply.right(because());
    }
    return writes
        ? ReplacementMistake.CLEAN_WRITTEN_BACK.reply(
            because() + " Writing it would waste a disk access.")
        : ReplacementMistake.DIRTY_DROPPED.reply(because() + " Dropping it would lose that write.");
  }

  @Override
  public Hints hints() {
    return new Hints(
        "Look at the M bit of page " + name() + ".",
        "A victim with M = 1 is written back. One with M = 0 is the same as its copy on disk.",
        victim.dirty() ? "write back" : "drop",
        because());
  }

  @Override
  public ClockBoard.Asking about() {
    return ClockBoard.Asking.NOTHING;
  }

  private String because() {
    return "Page "
        + name()
        + (victim.dirty()
            ? " has M = 1: it was written, and the disk's copy is old."
            : " has M = 0: the disk already has the same bytes.");
  }

  private String name() {
    return run.nameIn(victim.frame());
  }
}
