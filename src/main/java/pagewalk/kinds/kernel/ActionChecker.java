package pagewalk.kinds.kernel;

import java.util.List;
import java.util.Optional;
import pagewalk.machine.mmu.Operation;
import pagewalk.machine.mmu.Outcome;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.mistake.Mistake;
import pagewalk.puzzle.mistake.ReplacementMistake;
import pagewalk.puzzle.mistake.SystemMistake;
import pagewalk.puzzle.mistake.TranslationMistake;
import pagewalk.text.Text;

/**
 * Finds what is wrong with an action, and says what would come of it. Other threads run while the
 * handler works, so no action may leave an entry that leads to the wrong page.
 */
record ActionChecker(Kernel kernel) {
  private Memory memory() {
    return kernel.memory();
  }

  private Trap trap() {
    return kernel.trap();
  }

  private String page() {
    return trap().old().name();
  }

  /** A mistake, or a harmless move that does nothing; empty if the action is right. */
  Optional<Reply> objection(Action action) {
    if (trap().need() == Trap.Need.KILL || action.verb() == Action.Verb.KILL) {
      return legality(action);
    }
    return switch (action.verb()) {
      case TAKE, EVICT -> kernel.frame().isEmpty() ? findingFrame(action) : refilling(action);
      case RECLAIM ->
          trap().need() != Trap.Need.RECLAIM
              ? mistake("No frame of the pool holds " + page() + ". " + situation(kernel))
              : kernel.frame().isPresent()
                  ? askAgain("It is out of the pool already.")
                  : Optional.empty();
      case WRITE_SWAP, WRITE_FILE ->
          kernel
              .victim()
              .map(victim -> writing(victim, action))
              .orElse(askAgain("There is no victim to write back."));
      case INVALIDATE ->
          kernel
              .victim()
              .map(
                  victim ->
                      memory().mappers(victim).contains(action.on())
                          ? Optional.<Reply>empty()
                          : askAgain("No such entry maps " + victim.name() + " now."))
              .orElse(askAgain("There is no victim to invalidate."));
      case FLUSH ->
          memory().mmu().tlbs().stream()
                  .flatMap(tlb -> tlb.lines().stream())
                  .anyMatch(line -> kernel.isChanging(line.slot()))
              ? Optional.empty()
              : askAgain("The TLB holds no entry that is changing, so there is nothing to flush.");
      case READ_SWAP, READ_FILE, ZERO, COPY ->
          filling(action.verb()).or(() -> new Hazards(kernel).after(action).exposure());
      case MAP -> mapping().or(() -> new Hazards(kernel).after(action).exposure());
      case ALLOW_READ, ALLOW_WRITE -> allowing(action.verb() == Action.Verb.ALLOW_WRITE);
      case RESTART, KILL -> new Hazards(kernel).onRestart();
    };
  }

  /** What kind of trap this is, and why. */
  static String situation(Kernel kernel) {
    Trap trap = kernel.trap();
    String page = "Page " + trap.old().name();
    String place = kernel.memory().frameOf(trap.old()).map(frame -> "frame " + frame).orElse("");
    return switch (trap.need()) {
      case KILL ->
          trap.outcome() == Outcome.SEGFAULT
              ? "Process " + trap.pid() + " has no page " + trap.page().name() + "."
              : page
                  + " is "
                  + trap.page().protection()
                  + ", so process "
                  + trap.pid()
                  + " may not "
                  + Text.id(trap.operand().operation())
                  + " it.";
      case LOAD -> page + " is process " + trap.pid() + "'s to use, but is in no frame.";
      case COPY ->
          page + " is copy-on-write and still shared, so the writer needs a copy of its own.";
      case MAP ->
          page
              + " is in "
              + place
              + " already, for another process. Only this one's entry is missing.";
      case RECLAIM ->
          page + " was evicted, but " + place + " still holds it, untouched, in the pool.";
      case ALLOW ->
          page
              + (kernel.scenario().emulated()
                  ? " trapped only so that its use could be noted."
                  : " is no longer shared, so it can be written where it is.");
    };
  }

  private Optional<Reply> legality(Action action) {
    if (trap().need() != Trap.Need.KILL) {
      String message = "That kills a process that did nothing wrong. " + situation(kernel);
      return trap().outcome() == Outcome.PAGE_FAULT
          ? mistake(TranslationMistake.ABSENT_AS_UNMAPPED, message)
          : mistake(message);
    }
    return action.verb() == Action.Verb.KILL
        ? Optional.empty()
        : mistake(
            trap().outcome() == Outcome.SEGFAULT
                ? TranslationMistake.UNMAPPED_AS_ABSENT
                : TranslationMistake.PROTECTION_IGNORED,
            situation(kernel) + " No frame can mend that.");
  }

  private Optional<Reply> findingFrame(Action action) {
    if (trap().need() == Trap.Need.RECLAIM
        && action.equals(
            new Action(Action.Verb.TAKE, memory().frameOf(trap().old()).orElseThrow()))) {
      return askAgain(
          "That frame holds " + page() + " itself. To keep what is in it, 'reclaim' it.");
    }
    if (kernel.scenario().pool().isPresent() && action.verb() == Action.Verb.EVICT) {
      return askAgain(
          "Serve the fault from the pool first. Victims come afterwards, if the pool runs low.");
    }
    if (!trap().needsFrame()) {
      return mistake(SystemMistake.NEEDLESS_FRAME, situation(kernel) + " It needs no new frame.");
    }
    List<Integer> free = memory().frames(Frame::free);
    if (action.verb() == Action.Verb.TAKE) {
      return free.contains(action.on())
          ? Optional.empty()
          : askAgain(free.isEmpty() ? "No frame is free." : "That frame is not free.");
    }
    if (!free.isEmpty()) {
      return mistake(
          SystemMistake.NEEDLESS_EVICTION,
          "Frame " + free.get(0) + " is free, so nothing has to leave.");
    }
    return evicting(action.on());
  }

  private Optional<Reply> refilling(Action action) {
    if (action.verb() == Action.Verb.TAKE || kernel.victimsOwed() == 0) {
      return askAgain("This fault has its frame, and needs no other.");
    }
    if (kernel.victim().isPresent()) {
      return askAgain("Finish evicting " + kernel.victim().get().name() + " first.");
    }
    return kernel.frame().equals(Optional.of(action.on()))
        ? askAgain("That frame is for the page that faulted.")
        : evicting(action.on());
  }

  private Optional<Reply> evicting(int number) {
    Frame frame = memory().frame(number);
    if (frame.free()) {
      return askAgain("Page " + frame.name() + " is in the pool already.");
    }
    if (frame.pinned()) {
      return mistake(
          SystemMistake.PINNED_EVICTED,
          "A device is still writing to frame "
              + number
              + ", and no page table can stop it. It would write "
              + frame.name()
              + "'s data over whichever page came next.");
    }
    boolean source =
        frame.content().equals(Optional.of(trap().old())) && !new CorrectHandler(kernel).isFilled();
    return source
        ? askAgain("Page " + page() + " is the one to be copied, so it has to stay.")
        : Optional.empty();
  }

  private Optional<Reply> writing(FrameContent victim, Action action) {
    if (!memory().isUnsaved(victim)) {
      return kernel.marks(kernel.index()).endsWith("W")
          ? askAgain("Page " + victim.name() + " is clean now.")
          : mistake(
              ReplacementMistake.CLEAN_WRITTEN_BACK,
              "Page "
                  + victim.name()
                  + " has M = 0, so there is nothing new to save, and the wait for the disk is"
                  + " wasted.");
    }
    if (action.verb() == Action.writing(memory().home(victim))) {
      return Optional.empty();
    }
    return mistake(
        SystemMistake.WRONG_STORE,
        action.verb() == Action.Verb.WRITE_SWAP
            ? "Page "
                + victim.name()
                + " is part of a file. In swap, the write would never reach those who open the"
                + " file."
            : "Page " + victim.name() + "'s changes belong to no file, so they go to swap.");
  }

  private Optional<Reply> filling(Action.Verb verb) {
    CorrectHandler handler = new CorrectHandler(kernel);
    if (!trap().needsFrame()) {
      return mistake(
          SystemMistake.NEEDLESS_FRAME, situation(kernel) + " There is nothing to fill.");
    }
    if (kernel.frame().isEmpty() || handler.isFilled()) {
      return askAgain(
          handler.isFilled() ? "The frame is filled already." : "Find it a frame first.");
    }
    Optional<FrameContent> lost =
        memory().frame(kernel.frame().get()).content().filter(memory()::isUnsaved);
    if (lost.isPresent()) {
      return mistake(ReplacementMistake.DIRTY_DROPPED, new Hazards(kernel).lostWrite(lost.get()));
    }
    if (verb == Action.Verb.COPY) {
      return handler.canCopy()
          ? Optional.empty()
          : mistake(
              trap().need() == Trap.Need.COPY
                  ? "Page " + page() + " is in no other frame to copy from."
                  : situation(kernel) + " There is nothing to copy.");
    }
    if (trap().need() == Trap.Need.COPY && memory().isUnsaved(trap().old())) {
      return mistake(
          SystemMistake.STALE_SOURCE,
          "Page "
              + page()
              + " has changed since it was saved, so the copy would lack its latest writes.");
    }
    if (handler.canCopy()) {
      return mistake(
          SystemMistake.NEEDLESS_READ,
          "Page "
              + page()
              + " is in frame "
              + memory().frameOf(trap().old()).orElseThrow()
              + " already. Copy it from there, and spare the disk.");
    }
    Page.Origin source = memory().source(trap().old());
    if (verb == Action.reading(source)) {
      return Optional.empty();
    }
    return mistake(
        SystemMistake.WRONG_STORE,
        switch (source) {
          case ZERO ->
              "Page "
                  + page()
                  + " has never been saved, so the process would be handed someone else's old data"
                  + " from the disk. It must start as zeros.";
          case SWAP ->
              "Page "
                  + page()
                  + "'s data is in swap, so the process would find "
                  + (verb == Action.Verb.ZERO ? "zeros" : "other bytes")
                  + " in its place.";
          case FILE ->
              "Page "
                  + page()
                  + "'s data is in its file, so the process would find "
                  + (verb == Action.Verb.ZERO ? "zeros" : "other bytes")
                  + " in its place.";
        });
  }

  private Optional<Reply> mapping() {
    if (trap().needsFrame() && kernel.frame().isEmpty()) {
      // Where pages are shared, mapping at once is a real choice, and here the wrong one.
      return kernel.scenario().hasSharing()
          ? mistake(situation(kernel) + " There is no frame to map it to yet.")
          : askAgain("Find it a frame first.");
    }
    return trap().need() == Trap.Need.ALLOW || new CorrectHandler(kernel).isMapped()
        ? askAgain("Page " + page() + " is mapped already.")
        : Optional.empty();
  }

  private Optional<Reply> allowing(boolean write) {
    CorrectHandler handler = new CorrectHandler(kernel);
    if (trap().need() == Trap.Need.COPY && !handler.isMapped() && write) {
      return mistake(
          SystemMistake.SHARED_WRITE,
          "The entry still names the shared page, so this process's write would show up in the"
              + " other's "
              + page()
              + ".");
    }
    if (trap().need() != Trap.Need.ALLOW && !handler.isMapped()) {
      return askAgain("Rights are not what it lacks yet.");
    }
    if (handler.isAllowed() || (!write && trap().isWrite())) {
      return askAgain(
          handler.isAllowed()
              ? "Its entry allows that already."
              : "The access is a write, so it would only trap again.");
    }
    boolean known =
        memory().mmu().entry(trap().slot()).modified()
            && Operation.WRITE.isAllowedBy(memory().rights(trap().pid(), trap().page()));
    return write && !trap().isWrite() && !known
        ? mistake(
            SystemMistake.WRITE_UNWATCHED,
            "This is no write. If writes stop trapping now, you can never learn whether "
                + page()
                + " is dirty: you would lose a write, or write back a clean page.")
        : Optional.empty();
  }

  private static Optional<Reply> mistake(Mistake mistake, String message) {
    return Optional.of(mistake.reply(message));
  }

  private static Optional<Reply> mistake(String message) {
    return Optional.of(Reply.mistake(message));
  }

  private static Optional<Reply> askAgain(String message) {
    return Optional.of(Reply.unreadable(message));
  }
}
