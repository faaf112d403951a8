package pagewalk.machine.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import pagewalk.machine.Frames;
import pagewalk.machine.Visit;

/** Clock in which the hand must find a page unused n times in a row before it evicts the page. */
final class NthChance extends HandPolicy {
  private static final PolicyOption N =
      new PolicyOption("n", 2, 1, 100, value -> "Here n is " + value + ".");

  static final PolicyType TYPE =
      new PolicyType("nth-chance", "Nth chance", NthChance::new, N, PolicyOption.LOAD)
          .rule(
              "At R = 1 the hand clears R and the count. At R = 0 it adds one, and evicts if that"
                  + " makes n.",
              "A hit sets R. A new page's count is 0.")
          .traits("1 bit, 1 count", Trait.MOVABLE_HAND)
          .oftenTakenFor("fifo");

  private final int chances;

  private NthChance(Frames frames, PolicySpec spec) {
    super(frames, spec);
    chances = spec.option(N);
  }

  private long visitsLeft(int frame) {
    return frames.isReferenced(frame) ? chances + 1 : Math.max(1, chances - frames.counter(frame));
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
    return "has R = "
        + digit(frames.isReferenced(frame))
        + " and a count of "
        + frames.counter(frame);
  }

  @Override
  public String reason(int frame) {
    return "was the first whose count reached " + chances;
  }

  @Override
  public Map<String, String> notes(int frame) {
    return Map.of("count", String.valueOf(frames.counter(frame)));
  }

  @Override
  public List<Visit.Verb> verbs() {
    return List.of(Visit.Verb.CLEAR, Visit.Verb.COUNT);
  }

  @Override
  public List<Visit> sweep() {
    List<Visit> visits = new ArrayList<>();
    long[] counted = IntStream.range(0, frames.count()).mapToLong(frames::counter).toArray();
    for (int place = 0; ; place++) {
      int frame = ahead(place);
      boolean used = place < frames.count() && frames.isReferenced(frame);
      counted[frame] = used ? 0 : counted[frame] + 1;
      boolean last = counted[frame] >= chances;
      Visit.Verb verb = used ? Visit.Verb.CLEAR : last ? Visit.Verb.EVICT : Visit.Verb.COUNT;
      String why =
          used
              ? "has R = 1, so R and its count are cleared"
              : "has R = 0, so its count becomes "
                  + counted[frame]
                  + (last ? ", and it goes" : " of " + chances);
      visits.add(new Visit(frame, verb, "", why, Map.of("count", String.valueOf(counted[frame]))));
      if (last) {
        return visits;
      }
    }
  }

  @Override
  public void evicting(int frame) {
    boolean gone = false;
    while (!gone) {
      frames.setCounter(hand, frames.isReferenced(hand) ? 0 : frames.counter(hand) + 1);
      frames.clearReferenced(hand);
      gone = hand == frame && frames.counter(frame) >= chances;
      hand = next(hand);
    }
    frames.setCounter(frame, 0);
  }

  @Override
  public void resumed(int frame, OptionalLong counter) {
    frames.setCounter(frame, Math.min(chances, counter.orElse(0)));
  }
}
