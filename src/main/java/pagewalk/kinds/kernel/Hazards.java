package pagewalk.kinds.kernel;

import java.util.List;
import java.util.Optional;
import pagewalk.machine.mmu.Operation;
import pagewalk.machine.mmu.Translation;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.mistake.Mistake;
import pagewalk.puzzle.mistake.ReplacementMistake;
import pagewalk.puzzle.mistake.SystemMistake;
import pagewalk.puzzle.mistake.TranslationMistake;
import pagewalk.text.Text;

/** What would go wrong if the processes ran now, found by asking the MMU where they would land. */
record Hazards(Kernel kernel) {
  /** A use of a page that is led to a frame which holds something else. */
  record Misdirected(FrameContent meant, Translation way, int frame) {}

  private Memory memory() {
    return kernel.memory();
  }

  /** The worst thing that a restart would do, if it would do harm or get nowhere. */
  Optional<Reply> onRestart() {
    return unfinished().or(this::poolTrouble);
  }

  /** The hazards after an action, for a thread whose TLB does not hold the faulting page. */
  Hazards after(Action action) {
    Kernel later = new Kernel(kernel);
    later.apply(action);
    later.memory().flush(kernel.trap().slot()::equals);
    return new Hazards(later);
  }

  /** The objection to a state in which some use of a page would reach another. */
  Optional<Reply> exposure() {
    return misdirected().map(this::wrongPage);
  }

  String lostWrite(FrameContent content) {
    boolean inTable =
        memory().sharers(content).stream()
            .anyMatch(pid -> memory().mmu().entry(content.page().slot(pid)).modified());
    return "Page "
        + content.name()
        + " has M = 1"
        + (inTable ? "" : " in the TLB")
        + ", and frame "
        + memory().frameOf(content).orElseThrow()
        + " has the only copy of that write. It would be lost, and the next use of "
        + content.name()
        + " would get the old bytes.";
  }

  Optional<Misdirected> misdirected() {
    for (Page page : kernel.scenario().pages()) {
      for (int pid : page.pids().stream().filter(memory()::isAlive).toList()) {
        Translation way =
            memory().mmu().translate(new Instruction.Operand(Operation.READ, page).access(pid));
        FrameContent meant = memory().content(pid, page);
        if (!way.entry().present()
            || (page.slot(pid).equals(kernel.trap().slot())
                && !kernel.frame().equals(Optional.of((int) way.entry().frame().orElseThrow())))) {
          continue;
        }
        int frame = (int) way.entry().frame().orElseThrow();
        if (!memory().frame(frame).content().equals(Optional.of(meant))) {
          return Optional.of(new Misdirected(meant, way, frame));
        }
      }
    }
    return Optional.empty();
  }

  /** What such a use finds, in words. */
  String found(Misdirected use) {
    int pid = use.way().slot().pid();
    return memory()
        .frame(use.frame())
        .content()
        .map(
            other -> {
              List<Integer> owners = memory().sharers(other);
              return (owners.contains(pid) || owners.isEmpty()
                      ? "page "
                      : "process " + owners.get(0) + "'s page ")
                  + other.name();
            })
        .orElse("whatever its last owner left there");
  }

  private Reply wrongPage(Misdirected use) {
    Translation way = use.way();
    FrameContent meant = use.meant();
    String effect =
        "Meanwhile, a thread of process "
            + way.slot().pid()
            + " could ask for "
            + meant.name()
            + ", reach frame "
            + use.frame()
            + ", and read "
            + found(use)
            + ".";
    if (way.slot().equals(kernel.trap().slot())) {
      return SystemMistake.FRAME_NOT_FILLED.reply(
          "That maps the page before its data is there. " + effect);
    }
    return memory().mmu().entry(way.slot()).present()
        ? SystemMistake.STALE_ENTRY.reply("A page table still maps " + meant.name() + ". " + effect)
        : TranslationMistake.STALE_TLB.reply(
            "The TLB still maps "
                + meant.name()
                + ", and a hit never looks at the table. "
                + effect);
  }

  /** The objection to a restart that would only trap again. */
  Optional<Reply> unfinished() {
    CorrectHandler handler = new CorrectHandler(kernel);
    Trap trap = kernel.trap();
    boolean allowing = trap.need() == Trap.Need.ALLOW;
    if (allowing ? !handler.isAllowed() : !handler.isMapped()) {
      return Optional.of(
          SystemMistake.ENTRY_NOT_UPDATED.reply(
              "Nothing has changed in "
                  + trap.old().name()
                  + "'s entry, so the instruction would trap again, for ever."));
    }
    return handler.isOwnEntryStale()
        ? Optional.of(
            TranslationMistake.STALE_TLB.reply(
                "The table is right, but the TLB still has "
                    + trap.page().name()
                    + "'s old entry. The instruction would hit on that, and trap again."))
        : Optional.empty();
  }

  private Optional<Reply> poolTrouble() {
    if (kernel.scenario().pool().isEmpty()) {
      return Optional.empty();
    }
    if (kernel.trap().need() == Trap.Need.RECLAIM && kernel.frame().isEmpty()) {
      return Optional.of(
          Reply.mistake(
              "Its frame is still in the pool, so the next fault could take it while it is in"
                  + " use."));
    }
    return kernel
        .victim()
        .map(this::halfEvicted)
        .or(
            () ->
                kernel.victimsOwed() == 0
                    ? Optional.empty()
                    : Optional.of(
                        SystemMistake.POOL_NOT_REFILLED.reply(
                            "The pool is short of "
                                + Text.count(kernel.victimsOwed(), "frame")
                                + ", so a coming fault would have to wait for an eviction.")));
  }

  private Reply halfEvicted(FrameContent victim) {
    if (memory().isUnsaved(victim)) {
      return ReplacementMistake.DIRTY_DROPPED.reply(
          "A frame in the pool may be reused at any time. " + lostWrite(victim));
    }
    boolean inTable = !memory().mappers(victim).isEmpty();
    Mistake mistake = inTable ? SystemMistake.STALE_ENTRY : TranslationMistake.STALE_TLB;
    return mistake.reply(
        (inTable ? "A page table" : "The TLB")
            + " still maps "
            + victim.name()
            + ". Once its frame is reused, a process that asks for "
            + victim.name()
            + " would read another page.");
  }
}
