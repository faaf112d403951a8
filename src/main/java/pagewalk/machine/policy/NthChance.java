package pagewalk.machine.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import pagewalk.machine.Frames;
import pagewalk.machine.Visit;

/** Clock in which a page must be found unused n times running before it goes. */
final class NthChance extends Ring {
  private static final PolicyOption N =
      new PolicyOption("n", 2, 1, 100, value -> "Here n is " + value + ".");

  static final PolicyType TYPE =
      new PolicyType(
              "nth-chance",
              "Nth chance",
              "At R = 1 the hand clears R and the count. At R = 0 it adds one, and evicts if that"
                  + " makes n.",
              List.of(N, PolicyOption.LOAD),
              spec -> (frames, future) -> new NthChance(frames, spec),
              Traits.of(Trait.MOVABLE_HAND).oftenTakenFor("fifo").keeping("1 bit, 1 count"))
          .adding("A hit sets R. A new page's count is 0.");

  private final int chances;
  private int[] counts;

  private NthChance(Frames frames, PolicySpec spec) {
    super(frames, spec);
    chances = spec.option(N);
    counts = new int[frames.capacity()];
  }

  private int visitsLeft(int frame) {
    return frames.isReferenced(frame) ? chances + 1 : Math.max(1, chances - counts[frame]);
  }

  @Override
  public int victim(int incoming) {
    int best = hand;
    for (int frame = next(hand); frame != hand && visitsLeft(best) > 1; frame = next(frame)) {
      best = visitsLeft(frame) < visitsLeft(best) ? frame : best;
    }
    return best;
  }

  @Override
  public String evidence(int frame) {
    return "has R = " + digit(frames.isReferenced(frame)) + " and a count of " + counts[frame];
  }

  @Override
  public String reason(int frame) {
    return "was the first whose count reached " + chances;
  }

  @Override
  public Map<String, String> notes(int frame) {
    return Map.of("count", String.valueOf(counts[frame]));
  }

  @Override
  public List<Visit.Verb> verbs() {
    return List.of(Visit.Verb.CLEAR, Visit.Verb.COUNT);
  }

  @Override
  public List<Visit> sweep() {
    List<Visit> visits = new ArrayList<>();
    int[] counted = counts.clone();
    for (int place = 0; ; place++) {
      int frame = ahead(place);
      boolean used = place < frames.count() && frames.isReferenced(frame);
      counted[frame] = used ? 0 : counted[frame] + 1;
      Visit.Verb verb =
          used ? Visit.Verb.CLEAR : counted[frame] < chances ? Visit.Verb.COUNT : Visit.Verb.EVICT;
      String why =
          used
              ? "has R = 1, so R and its count are cleared"
              : "has R = 0, so its count becomes "
                  + counted[frame]
                  + (verb == Visit.Verb.EVICT ? ", and it goes" : " of " + chances);
      visits.add(new Visit(frame, verb, "", why, Map.of("count", String.valueOf(counted[frame]))));
      if (verb == Visit.Verb.EVICT) {
        return visits;
      }
    }
  }

  @Override
  public void evicting(int frame) {
    boolean gone = false;
    while (!gone) {
      counts[hand] = frames.isReferenced(hand) ? 0 : counts[hand] + 1;
      frames.clearReferenced(hand);
      gone = hand == frame && counts[frame] >= chances;
      hand = next(hand);
    }
    counts[frame] = 0;
  }

  @Override
  public void resumed(int frame, OptionalLong counter) {
    counts[frame] = (int) Math.min(chances, counter.orElse(0));
  }

  @Override
  public void grown() {
    counts = Arrays.copyOf(counts, frames.capacity());
  }
}
