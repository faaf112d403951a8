package pagewalk.machine;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/**
 * A replacement policy over one {@link Frames}.
 *
 * <p>Questions change nothing, and are asked only when memory is full. Events tell what really
 * happened, which may not be what the policy would have chosen. A reference is either {@code hit},
 * or {@code missed}, perhaps {@code evicting}, and {@code loaded}; then {@code referenceDone}.
 * Events and {@link #victim} run once a reference, so they must not allocate.
 */
public interface Policy {
  /** The frame to empty for this page. Of tied frames, the one loaded first. */
  int victim(int incoming);

  /** Whether the rule allows this frame as the victim, ties included. */
  default boolean allows(int frame, int incoming) {
    return frame == victim(incoming);
  }

  /** What the policy knows of a frame's page, to follow its name: "was loaded at step 2". */
  String evidence(int frame);

  /** Why an allowed frame's page goes, to follow its name. */
  String reason(int frame);

  /** The frame under the hand, or {@link Frames#NONE} if the policy has no hand. */
  default int hand() {
    return Frames.NONE;
  }

  /** What else bears on the choice for this page, as a sentence. */
  default String context(int incoming) {
    return "";
  }

  /** The policy's own figures for a frame, by name, such as a counter. */
  default Map<String, String> notes(int frame) {
    return Map.of();
  }

  /** The lists that it keeps pages in. */
  default List<Queue> queues() {
    return List.of();
  }

  /** Anything else that it keeps, as a sentence. */
  default String status() {
    return "";
  }

  /** How many references there are to a timer tick, or 0 if it has no timer. */
  default int tick() {
    return 0;
  }

  /** The width of its counters, if they are shift registers; else 0. */
  default int counterBits() {
    return 0;
  }

  /** What its hand can do to a page short of evicting it. Empty if it makes no sweep. */
  default List<Visit.Verb> verbs() {
    return List.of();
  }

  /** The next sweep, visit by visit. */
  default List<Visit> sweep() {
    return List.of();
  }

  /**
   * In a run that starts part-way, each page is {@code loaded} in order of loading, and then this
   * is called in order of last use, with its bits and times in place.
   */
  default void resumed(int frame, OptionalLong counter) {}

  /** Puts the hand where such a run finds it. */
  default void pointHand(int frame) {}

  /** {@link Frames#capacity} has grown, and whatever is kept for each frame must follow. */
  default void grown() {}

  /** The frame's page was used. R, M and the time are already set. */
  default void hit(int frame) {}

  /** This page faulted, and is about to be loaded. */
  default void missed(int page) {}

  /** The frame's page is about to leave. */
  default void evicting(int frame) {}

  /** A page arrived in the frame, with R set, and M too if it was written. */
  default void loaded(int frame) {}

  /** The reference is over. Policies with a timer tick here. */
  default void referenceDone(long step) {}

  /** Makes a policy for a run. Only OPT may look at the future. */
  interface Factory {
    Policy create(Frames frames, NextUses future);
  }
}
