package pagewalk.sim;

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

  /** Makes a policy for a run. Only OPT may look at the references. */
  interface Factory {
    Policy create(Frames frames, References references);
  }
}
