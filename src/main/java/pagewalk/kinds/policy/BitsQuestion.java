package pagewalk.kinds.policy;

import java.util.List;
import java.util.Optional;
import pagewalk.kinds.common.UseBits;
import pagewalk.machine.Resident;
import pagewalk.machine.Run;
import pagewalk.machine.RunStep;
import pagewalk.puzzle.Diagnosis;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Reply;
import pagewalk.text.Text;

/** The R and M bits of the page that the run's last step used. */
record BitsQuestion(Run run, boolean withM) implements ClockQuestion {
  @Override
  public String text() {
    String event =
        step().fault()
            ? " has just loaded into frame " + step().frame() + (isWrite() ? ", for a write." : ".")
            : " hits: it is " + (isWrite() ? "written." : "read.");
    return "Page "
        + name()
        + event
        + (withM() ? " What are its R and M now?" : " What is its R bit now?");
  }

  @Override
  public List<Prompt.Choice> choices() {
    return UseBits.choices(withM());
  }

  @Override
  public Reply judge(String move) {
    UseBits before =
        step().fault() ? new UseBits(false, false) : bits(run.memoryAfter(run.done() - 1));
    Optional<UseBits> said = before.changedBy(move);
    if (said.isEmpty()) {
      return Reply.unreadable(withM() ? "Give both bits, as in 'r1 m0'." : "Type 1 or 0.");
    }
    UseBits right = bits(step().beforeTick().memory());
    if (said.get().equals(right)) {
      return Reply.right(Text.sentences(aboutR(), withM() ? aboutM() : ""));
    }
    String facts =
        Text.sentences(
            said.get().referenced() == right.referenced() ? "" : aboutR(),
            said.get().modified() == right.modified() ? "" : aboutM());
    return Diagnosis.diagnose(WrongBits.explainingBits(run, before, right, said.get()), facts);
  }

  @Override
  public Hints hints() {
    return new Hints(
        "Look at what the reference at "
            + run.when(run.done())
            + " does to page "
            + name()
            + ", and at the rules on the board.",
        "A hit sets R. A write sets M, and M stays set while the page is in memory. "
            + (step().fault() ? aboutR() : ""),
        bits(step().beforeTick().memory()).move(withM()),
        Text.sentences(aboutR(), withM() ? aboutM() : ""));
  }

  @Override
  public ClockBoard.Asking about() {
    return ClockBoard.Asking.BITS;
  }

  private String aboutR() {
    return step().fault()
        ? "In this clock a page loads with R = "
            + UseBits.digit(bits(step().beforeTick().memory()).referenced())
            + "."
        : "Page " + name() + " has just been used, so its R is 1.";
  }

  private String aboutM() {
    if (isWrite()) {
      return "The write sets M.";
    }
    return bits(step().beforeTick().memory()).modified()
        ? "Page " + name() + " was written earlier and has not been back to disk, so M stays 1."
        : "It has not been written since it loaded, so M is 0.";
  }

  private UseBits bits(List<Resident> memory) {
    Resident page = memory.get(step().frame());
    return new UseBits(page.referenced(), page.dirty());
  }

  private RunStep step() {
    return run.steps().get(run.done() - 1);
  }

  private String name() {
    return run.nameIn(step().frame());
  }

  private boolean isWrite() {
    return run.references().isWrite(run.done() - 1);
  }
}
