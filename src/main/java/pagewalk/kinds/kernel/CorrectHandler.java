package pagewalk.kinds.kernel;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Predicate;
import pagewalk.kinds.kernel.Action.Verb;
import pagewalk.machine.mmu.Entry;

/**
 * What a correct fault handler may do next: its choices of frame or victim, and the actions that
 * are forced.
 */
record CorrectHandler(Kernel kernel) {
  private Memory memory() {
    return kernel.memory();
  }

  /** The action that must come next, or empty if the handler has a choice to make. */
  Optional<Action> forcedAction() {
    Trap trap = kernel.trap();
    if (trap.need() == Trap.Need.KILL) {
      return verb(Verb.KILL);
    }
    if (kernel.frame().isEmpty() && trap.need() == Trap.Need.RECLAIM) {
      return verb(Verb.RECLAIM);
    }
    if (kernel.frame().isEmpty() && trap.needsFrame()) {
      return Optional.empty();
    }
    return kernel
        .victim()
        .flatMap(this::evicting)
        .or(this::installing)
        .or(() -> kernel.victimsOwed() > 0 ? Optional.empty() : verb(Verb.RESTART));
  }

  /** The forced action if there is one, and otherwise the one that a policy chooses. */
  Action next(Function<Kernel, Action> policy) {
    return forcedAction().orElseGet(() -> policy.apply(kernel));
  }

  private Optional<Action> evicting(FrameContent victim) {
    if (memory().isUnsaved(victim)) {
      return verb(Action.writing(memory().home(victim)));
    }
    if (!memory().mappers(victim).isEmpty()) {
      return Optional.of(new Action(Verb.INVALIDATE, memory().mappers(victim).get(0)));
    }
    return memory().cachers(victim).isEmpty() ? Optional.empty() : verb(Verb.FLUSH);
  }

  private Optional<Action> installing() {
    Trap trap = kernel.trap();
    if (trap.needsFrame() && !isFilled()) {
      return verb(canCopy() ? Verb.COPY : Action.reading(memory().source(trap.old())));
    }
    if (trap.need() != Trap.Need.ALLOW && !isMapped()) {
      return verb(Verb.MAP);
    }
    if (!isAllowed() && (trap.need() == Trap.Need.ALLOW || isMapped())) {
      return verb(trap.isWrite() ? Verb.ALLOW_WRITE : Verb.ALLOW_READ);
    }
    return isOwnEntryStale() ? verb(Verb.FLUSH) : Optional.empty();
  }

  private static Optional<Action> verb(Verb verb) {
    return Optional.of(Action.of(verb));
  }

  boolean isFilled() {
    return memory().frameOf(kernel.trap().wanted()).isPresent();
  }

  /** Whether the page to be copied is in a frame, other than the one about to be overwritten. */
  boolean canCopy() {
    Optional<Integer> source = memory().frameOf(kernel.trap().old());
    return kernel.trap().need() == Trap.Need.COPY
        && source.isPresent()
        && !source.equals(kernel.frame());
  }

  /** Whether the faulting page's entry points to the frame chosen for it. */
  boolean isMapped() {
    Entry entry = memory().mmu().entry(kernel.trap().slot());
    Optional<Boolean> inFrame =
        kernel.frame().map(frame -> entry.frame().equals(OptionalLong.of(frame)));
    return entry.present() && inFrame.orElse(kernel.trap().need() != Trap.Need.COPY);
  }

  boolean isAllowed() {
    return memory().mmu().entry(kernel.trap().slot()).allows(kernel.trap().operand().operation());
  }

  /**
   * Whether the TLB still holds an entry for the faulting page from before the handler changed it.
   */
  boolean isOwnEntryStale() {
    Entry entry = memory().mmu().entry(kernel.trap().slot());
    return memory().mmu().tlbs().stream()
        .flatMap(tlb -> tlb.find(kernel.trap().slot()).stream())
        .anyMatch(
            line ->
                !line.entry().frame().equals(entry.frame())
                    || !line.entry().protection().equals(entry.protection()));
  }

  /** The choices worth making. Evicting a page that the instruction needs is never one. */
  List<Action> choices() {
    List<Action> takes = takes();
    return kernel.frame().isEmpty() && !takes.isEmpty() ? takes : evictions(this::isEvictable);
  }

  /**
   * The actions that take a free frame. Without a pool they are equivalent, so only one is listed.
   */
  List<Action> takes() {
    return memory().frames(Frame::free).stream()
        .limit(kernel.scenario().pool().isPresent() ? Long.MAX_VALUE : 1)
        .map(frame -> new Action(Verb.TAKE, frame))
        .toList();
  }

  /**
   * An eviction for each frame that passes a test, except the frame chosen for the faulting page.
   */
  List<Action> evictions(Predicate<Frame> test) {
    return memory().frames(test).stream()
        .filter(frame -> !kernel.frame().equals(Optional.of(frame)))
        .map(frame -> new Action(Verb.EVICT, frame))
        .toList();
  }

  private boolean isEvictable(Frame frame) {
    return !frame.free()
        && !frame.pinned()
        && kernel.instruction().accesses().stream()
            .noneMatch(
                operand -> frame.holds(memory().content(kernel.trap().pid(), operand.page())));
  }

  /** Runs the script and makes the forced moves, until it ends or the handler has a choice. */
  void playToChoice() {
    while (!kernel.isOver()) {
      if (!kernel.isTrapped()) {
        kernel.attempt();
        continue;
      }
      Optional<Action> forcedAction = forcedAction();
      if (forcedAction.isEmpty()) {
        return;
      }
      kernel.apply(forcedAction.get());
    }
  }
}
