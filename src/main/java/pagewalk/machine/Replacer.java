package pagewalk.machine;

import java.util.OptionalLong;

/**
 * The part of a replacement policy that {@link Pager} drives: it follows the references to one
 * {@link Frames}, and chooses victims. A trace needs nothing else.
 *
 * <p>The events tell what really happened, which may not be what the policy would have chosen. A
 * reference is either {@code hit}, or {@code missed}, perhaps {@code evicting}, and {@code loaded};
 * then {@code referenceDone}. These methods run once for each reference, so they must not allocate.
 */
public interface Replacer {
  /**
   * The frame to empty for this page, when memory is full. Asking changes nothing. Of tied frames,
   * it is the one loaded first.
   */
  int victim(int incoming);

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

  /** {@link Frames#capacity} has grown, so any array with a slot for each frame must grow too. */
  default void grown() {}

  /**
   * In a run that starts part-way, each page is {@code loaded} in order of loading, and then this
   * is called in order of last use, with its bits and times in place.
   */
  default void resumed(int frame, OptionalLong counter) {}

  /** Puts the hand where a run that starts part-way finds it. */
  default void pointHand(int frame) {}
}
