package pagewalk.kinds.kernel;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pagewalk.machine.mmu.Slot;
import pagewalk.puzzle.Scene;
import pagewalk.puzzle.mistake.ReplacementMistake;
import pagewalk.puzzle.mistake.SystemMistake;
import pagewalk.puzzle.mistake.TranslationMistake;

/** Plays an unsafe action on a copy of the kernel, to show the harm that it does. */
record HarmScenes(Kernel kernel) {
  private static final String TAKEN_BACK = " The move is now taken back.";

  /** The scenes of a mistaken action. One that only wastes time has none. */
  List<Scene> of(Action action, String mistake) {
    if (action.verb() == Action.Verb.KILL) {
      return killing(action);
    }
    if (kernel.trap().need() == Trap.Need.KILL) {
      return List.of();
    }

    return switch (action.verb()) {
      case RESTART -> restarting();
      case EVICT ->
          mistake.equals(SystemMistake.PINNED_EVICTED.id()) ? evictingPinned(action) : List.of();
      case READ_SWAP, READ_FILE, ZERO, COPY ->
          Stream.of(SystemMistake.STALE_ENTRY.id(), TranslationMistake.STALE_TLB.id())
                  .anyMatch(mistake::equals)
              ? exposing(action)
              : filling(mistake);
      case MAP ->
          mistake.equals(SystemMistake.FRAME_NOT_FILLED.id()) ? exposing(action) : List.of();
      case WRITE_SWAP, WRITE_FILE ->
          mistake.equals(SystemMistake.WRONG_STORE.id()) ? savingElsewhere(action) : List.of();
      case ALLOW_WRITE -> allowingWrites(action, mistake);
      default -> List.of();
    };
  }

  private List<Scene> killing(Action action) {
    return List.of(
        scene(
            after(action),
            "Process "
                + kernel.trap().pid()
                + " is gone, with its table and its unsaved work."
                + TAKEN_BACK,
            KernelBoard.Harm.NONE));
  }

  private List<Scene> restarting() {
    if (new Hazards(kernel).unfinished().isPresent()) {
      Kernel again = new Kernel(kernel);
      again.markTrap();
      Scene first =
          scene(
              new Kernel(again),
              "The instruction starts again, and traps at the same place.",
              entry(kernel.trap().slot()));
      again.markTrap();
      return List.of(
          first,
          scene(
              again,
              "And again: it will never get further." + TAKEN_BACK,
              entry(kernel.trap().slot())));
    }
    return kernel.victim().map(this::reusing).orElse(List.of());
  }

  private List<Scene> exposing(Action action) {
    Hazards hazards = new Hazards(kernel).after(action);
    Hazards.Misdirected use = hazards.misdirected().orElseThrow();
    Kernel state = hazards.kernel();
    Slot slot = use.way().slot();
    String asks =
        "A thread of process "
            + slot.pid()
            + " asks for "
            + use.meant().name()
            + ", and "
            + (state.memory().mmu().entry(slot).present() ? "its table" : "the TLB")
            + " sends it to frame "
            + use.frame()
            + ".";
    return List.of(
        scene(state, asks, entry(slot)),
        scene(
            state,
            "It reads " + hazards.found(use) + ", and nothing traps." + TAKEN_BACK,
            new KernelBoard.Harm(Optional.of(slot), use.frame())));
  }

  /**
   * A victim that is only half evicted joins the pool, where its frame is wiped for the next fault.
   */
  private List<Scene> reusing(FrameContent victim) {
    int frame = kernel.memory().frameOf(victim).orElseThrow();
    Kernel later = new Kernel(kernel);
    later.memory().wipe(frame);
    return List.of(
        scene(
            later,
            "A later fault takes frame "
                + frame
                + ", "
                + (kernel.memory().isUnsaved(victim)
                    ? "and the last write to " + victim.name() + " is gone."
                    : "where uses of " + victim.name() + " still go.")
                + TAKEN_BACK,
            frame(frame)));
  }

  private List<Scene> evictingPinned(Action action) {
    String buffer = kernel.memory().frame(action.on()).name();
    Kernel later = new Kernel(kernel);
    later.memory().forget(action.on());
    later.memory().fill(action.on(), kernel.trap().wanted());
    later.memory().map(kernel.trap().pid(), kernel.trap().page(), action.on());
    String page = kernel.trap().wanted().name();
    return List.of(
        scene(
            later,
            "Page " + buffer + " leaves frame " + action.on() + ", and " + page + " moves in.",
            KernelBoard.Harm.NONE),
        scene(
            later,
            "The device writes " + buffer + "'s data over " + page + "." + TAKEN_BACK,
            frame(action.on())));
  }

  private List<Scene> filling(String mistake) {
    boolean dropped = mistake.equals(ReplacementMistake.DIRTY_DROPPED.id());
    if (!dropped
        && !mistake.equals(SystemMistake.WRONG_STORE.id())
        && !mistake.equals(SystemMistake.STALE_SOURCE.id())) {
      return List.of();
    }
    int frame = kernel.frame().orElseThrow();
    String old = kernel.memory().frame(frame).name();
    String page = kernel.trap().wanted().name();
    Kernel later = new Kernel(kernel);
    later.memory().fill(frame, kernel.trap().wanted());
    return List.of(
        scene(later, "Frame " + frame + " is filled for " + page + ".", KernelBoard.Harm.NONE),
        scene(
            later,
            (dropped
                    ? "The last write to " + old + " was there, and nowhere else."
                    : "Those bytes are not what " + page + " should hold.")
                + TAKEN_BACK,
            frame(frame)));
  }

  private List<Scene> savingElsewhere(Action action) {
    FrameContent victim = kernel.victim().orElseThrow();
    return List.of(
        scene(
            kernel,
            "Page "
                + victim.name()
                + " goes to "
                + (action.verb() == Action.Verb.WRITE_SWAP
                    ? "swap, and its file stays out of date."
                    : "a file that is not its home.")
                + TAKEN_BACK,
            frame(kernel.memory().frameOf(victim).orElseThrow())));
  }

  private List<Scene> allowingWrites(Action action, String mistake) {
    Trap trap = kernel.trap();
    String harm =
        mistake.equals(SystemMistake.SHARED_WRITE.id())
            ? "The write lands in the " + trap.old().name() + " that the other process reads."
            : "No write to " + trap.old().name() + " will trap now, so M is only a guess.";
    Kernel later = after(action);
    later.memory().protect(trap.slot(), trap.page().protection());
    return List.of(
        scene(
            later,
            harm + TAKEN_BACK,
            new KernelBoard.Harm(
                Optional.of(trap.slot()), kernel.memory().frameOf(trap.old()).orElse(-1))));
  }

  private Kernel after(Action action) {
    Kernel later = new Kernel(kernel);
    later.apply(action);
    return later;
  }

  private static KernelBoard.Harm entry(Slot slot) {
    return new KernelBoard.Harm(Optional.of(slot), -1);
  }

  private static KernelBoard.Harm frame(int number) {
    return new KernelBoard.Harm(Optional.empty(), number);
  }

  private Scene scene(Kernel state, String caption, KernelBoard.Harm harm) {
    KernelBoard view = new KernelBoard(new Kernel(state), harm);
    int index = kernel.index();
    return new Scene(caption, () -> view.board(index));
  }
}
