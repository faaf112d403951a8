package pagewalk.machine;

import java.util.List;
import java.util.Map;

/**
 * A replacement policy: a {@link Replacer} that can also explain its state and its choices to a
 * player. None of these methods changes anything.
 */
public interface Policy extends Replacer {
  /** Whether the rule allows this frame as the victim, ties included. */
  default boolean allows(int frame, int incoming) {
    return frame == victim(incoming);
  }

  /** The policy's facts on a page, as a phrase to follow its name: "was loaded at step 2". */
  String evidence(int frame);

  /** Why an allowed victim is evicted, as a phrase to follow the page's name. */
  default String reason(int frame) {
    return evidence(frame);
  }

  /** A sentence on what else decides the victim for this page, such as ARC's target size. */
  default String context(int incoming) {
    return "";
  }

  /** The frame under the hand, or {@link Frames#NONE} if the policy shows no hand. */
  default int hand() {
    return Frames.NONE;
  }

  /** The policy's own figures for a frame, by name, such as a counter. */
  default Map<String, String> notes(int frame) {
    return Map.of();
  }

  /** The lists in which the policy keeps pages. */
  default List<Queue> queues() {
    return List.of();
  }

  /** A sentence on any state that the notes and the lists do not show. */
  default String status() {
    return "";
  }

  /** The number of references between timer ticks, or 0 if the policy has no timer. */
  default int tick() {
    return 0;
  }

  /** The width of the policy's counters, if they are shift registers; else 0. */
  default int counterBits() {
    return 0;
  }

  /** What the hand can do to a page, other than evict it. Empty if the policy makes no sweep. */
  default List<HandMove.Verb> verbs() {
    return List.of();
  }

  /** The next sweep, visit by visit. */
  default List<HandMove> sweep() {
    return List.of();
  }

  /** Makes a policy for a run. Only OPT may look at the future. */
  interface Factory {
    Policy create(Frames frames, NextUses future);
  }
}
