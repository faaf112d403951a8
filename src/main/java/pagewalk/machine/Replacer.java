package pagewalk.machine;

import java.util.OptionalLong;

/**
 * The part of a replacement policy that {@link Pager} drives: it tracks the references to one
 * {@link Frames}, and chooses victims. Simulating a trace needs only this interface.
 *
 * <p>The events report what really happened, which may not be what the policy would have chosen. A
 * hit calls {@code hit}. A miss calls {@code missed}, then {@code evicting} if a page is evicted,
 * then {@code loaded}. Both end with {@code referenceDone}. These methods run for each reference,
 * so they must not allocate.
 */
public interface Replacer {
  /**
   * Returns the frame to evict for this page when memory is full, without changing any state. Ties
   * go to the frame loaded first.
   */
  int victim(int incoming);

  /** The frame's page was used. R, M and the time are already set. */
  default void hit(int frame) {}

  /** This page faulted, and is about to be loaded. */
  default void missed(int page) {}

  /** The frame's page is about to be evicted. */
  default void evicting(int frame) {}

  /** A page arrived in the frame, with R set, and M too if it was written. */
  default void loaded(int frame) {}

  /** Called after each reference. A policy with a timer handles its tick here. */
  default void referenceDone(long step) {}

  /** {@link Frames#capacity} has grown, so any array with a slot for each frame must grow too. */
  default void grown() {}

  /**
   * Restores a page in a run that starts part-way. First {@code loaded} is called for every page in
   * load order. Then this is called in order of last use, with the page's bits and times set.
   */
  default void resumed(int frame, OptionalLong counter) {}

  /** Sets the hand's initial position in a run that starts part-way. */
  default void pointHand(int frame) {}
}
