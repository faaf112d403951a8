package pagewalk.kinds.kernel;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import pagewalk.machine.Frames;
import pagewalk.machine.Pager;
import pagewalk.machine.References;
import pagewalk.machine.Resident;
import pagewalk.machine.Start;
import pagewalk.machine.policy.Policies;
import pagewalk.machine.policy.PolicySpec;

/**
 * Uses one of the engine's policies to choose among a kernel's frames. If the policy picks a frame
 * that is pinned or needed, it is asked again, as if that frame had just been loaded.
 */
final class VictimPolicy implements Function<Kernel, Action> {
  private static final PolicySpec LRU = Policies.parse("lru");

  /**
   * Clock that loads with R = 0, so that skipping a pinned or needed frame does not set its R bit.
   */
  private static final PolicySpec CLOCK = Policies.parse("clock:load=0");

  private final PolicySpec policy;

  /** When each frame's R bit was last cleared. R is set if the frame has been used since then. */
  private final Map<Integer, Long> clearedAt = new HashMap<>();

  private int hand;

  private VictimPolicy(PolicySpec policy) {
    this.policy = policy;
  }

  static VictimPolicy lru() {
    return new VictimPolicy(LRU);
  }

  static VictimPolicy clock() {
    return new VictimPolicy(CLOCK);
  }

  @Override
  public Action apply(Kernel kernel) {
    List<Action> choices = new CorrectHandler(kernel).choices();
    Action.Verb verb = choices.get(0).verb();
    List<Resident> frames =
        IntStream.range(0, kernel.scenario().frames())
            .mapToObj(frame -> resident(kernel, frame))
            .toList();
    // When taking a free frame, pick the one that has been free longest, whatever the policy.
    Pager pager =
        new Pager(
            verb == Action.Verb.TAKE ? LRU : policy,
            frames.size(),
            new References.Builder().build(),
            new Start(
                frames,
                Collections.nCopies(frames.size(), OptionalLong.empty()),
                OptionalInt.of(hand),
                0));
    int incoming = frames.size();
    Action choice;
    do {
      choice = new Action(verb, pager.access(incoming++, false, Frames.NONE));
    } while (!choices.contains(choice));
    if (pager.policy().hand() != Frames.NONE) {
      hand = pager.policy().hand();
      frames.stream()
          .filter(page -> !pager.frames().isReferenced(page.frame()))
          .forEach(page -> clearedAt.put(page.frame(), page.usedAt()));
    }
    return choice;
  }

  private Resident resident(Kernel kernel, int frame) {
    long stamp = kernel.memory().frame(frame).stamp();
    return new Resident(
        frame, frame, stamp > clearedAt.getOrDefault(frame, 0L), false, stamp, stamp);
  }
}
