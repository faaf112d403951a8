package pagewalk.kinds.policy;

import java.util.List;
import java.util.OptionalLong;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Reply;
import pagewalk.sim.Run;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** The question that ends an exam's run: how many faults were there? */
final class FaultTotal {
  private FaultTotal() {}

  static Prompt prompt(Run run) {
    return new Prompt(
        run.done() + 1, "the total", "How many page faults were there in all?", List.of(), 10);
  }

  static Reply judge(Run run, String move) {
    OptionalLong said = Numbers.inRadix(move.replaceFirst(" ?(page )?faults?$", ""), 10);
    if (said.isEmpty()) {
      return Reply.unreadable("Type the number of faults.");
    }
    if (said.getAsLong() == run.faults()) {
      return Reply.right(working(run));
    }
    return said.getAsLong() == run.evictions().size()
        ? Reply.mistake(
            "first-loads-uncounted",
            "That counts only the evictions. A load into a free frame is a fault too, and there "
                + (free(run) == 1 ? "was 1." : "were " + free(run) + "."))
        : Reply.mistake("Count each F in the bottom row, from step 1 on.");
  }

  static Hints hints(Run run) {
    return new Hints(
        "Look at the bottom row of the chart.",
        "Every reference to a page that is not in memory is a fault, even if a frame is free.",
        String.valueOf(run.faults()),
        working(run));
  }

  private static String working(Run run) {
    return Text.count(free(run), "load")
        + " into free frames and "
        + Text.count(run.evictions().size(), "eviction")
        + " make "
        + Text.count(run.faults(), "fault")
        + ".";
  }

  private static int free(Run run) {
    return run.faults() - run.evictions().size();
  }
}
