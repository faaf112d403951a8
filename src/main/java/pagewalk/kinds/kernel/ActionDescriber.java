package pagewalk.kinds.kernel;

import java.util.List;
import pagewalk.machine.mmu.Tlb;
import pagewalk.text.Text;

/** What an action that is about to be applied does, in words. */
record ActionDescriber(Kernel kernel) {
  String of(Action action) {
    Trap trap = kernel.trap();
    String page = trap.wanted().name();
    String victim = kernel.victim().map(FrameContent::name).orElse("");
    String frame =
        "frame "
            + kernel.frame().or(() -> kernel.memory().frameOf(trap.wanted())).orElse(action.on());
    return switch (action.verb()) {
      case KILL -> ActionChecker.situation(kernel) + " It is killed.";
      case TAKE ->
          "Frame "
              + action.on()
              + " is taken for "
              + page
              + "."
              + kernel
                  .memory()
                  .frame(action.on())
                  .content()
                  .map(old -> " What it kept of " + old.name() + " will be overwritten.")
                  .orElse("");
      case EVICT ->
          "Page "
              + kernel.memory().frame(action.on()).name()
              + " is the victim, in frame "
              + action.on()
              + ".";
      case RECLAIM -> "Page " + page + " comes back out of the pool, with no wait for the disk.";
      case WRITE_SWAP, WRITE_FILE ->
          "Page "
              + victim
              + " is saved to "
              + (action.verb() == Action.Verb.WRITE_FILE ? "its file." : "swap.");
      case INVALIDATE ->
          "Process "
              + action.on()
              + "'s entry for "
              + victim
              + " now says not present: a page fault, not a segfault.";
      case FLUSH -> "The TLB forgets " + Text.list(flushed(), "and") + ".";
      case READ_SWAP, READ_FILE ->
          "Page "
              + page
              + " is read from "
              + (action.verb() == Action.Verb.READ_FILE ? "its file" : "swap")
              + " into "
              + frame
              + ".";
      case ZERO -> Text.capital(frame) + " is filled with zeros, for " + page + ".";
      case COPY -> "Page " + trap.old().name() + " is copied into " + frame + ", as " + page + ".";
      case MAP ->
          "Process "
              + trap.pid()
              + "'s entry for "
              + trap.page().name()
              + " now names "
              + frame
              + ".";
      case ALLOW_READ -> "Page " + page + " gets R = 1 and may be read. A write will still trap.";
      case ALLOW_WRITE ->
          kernel.scenario().emulated()
              ? "Page " + page + " gets R = 1 and M = 1, and may be written."
              : ActionChecker.situation(kernel);
      case RESTART -> "The instruction starts again from its beginning.";
    };
  }

  private List<String> flushed() {
    return kernel.memory().mmu().tlbs().stream()
        .flatMap(tlb -> tlb.lines().stream())
        .map(Tlb.Line::slot)
        .filter(kernel::isChanging)
        .map(slot -> kernel.scenario().pages().get((int) slot.page()).name())
        .distinct()
        .toList();
  }
}
