package pagewalk.machine.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import pagewalk.machine.Frames;
import pagewalk.machine.Visit;

/** Clock that prefers a clean victim: its turns look for R = 0 with M = 0, then with M = 1. */
final class EnhancedClock extends HandPolicy {
  static final PolicyType TYPE =
      new PolicyType("enhanced-clock", "Enhanced clock", EnhancedClock::new, PolicyOption.LOAD)
          .rule(
              "One turn looks for R0 M0, and changes nothing. The next looks for R0 M1, and clears"
                  + " R as it passes. Repeat.",
              "Evict the first found. A hit sets R, and a write sets M.")
          .traits("2 bits", Trait.MOVABLE_HAND, Trait.NEEDS_WRITES)
          .oftenTakenFor("clock");

  private EnhancedClock(Frames frames, PolicySpec spec) {
    super(frames, spec);
  }

  /** How many frames the hand passes before it stops. After two turns every R is clear. */
  private int passed() {
    int frame = hand;
    for (int turn = 0; ; turn++) {
      for (int place = 0; place < frames.count(); place++) {
        if ((turn > 1 || !frames.isReferenced(frame)) && frames.isDirty(frame) == (turn % 2 == 1)) {
          return turn * frames.count() + place;
        }
        frame = next(frame);
      }
    }
  }

  @Override
  public int victim(int incoming) {
    return ahead(passed());
  }

  @Override
  public String evidence(int frame) {
    return "has R" + digit(frames.isReferenced(frame)) + " M" + digit(frames.isDirty(frame));
  }

  @Override
  public String reason(int frame) {
    int turn = passed() / frames.count() + 1;
    return "was the first with R0 M" + digit(frames.isDirty(frame)) + " on turn " + turn;
  }

  @Override
  public List<Visit.Verb> verbs() {
    return List.of(Visit.Verb.PASS, Visit.Verb.CLEAR);
  }

  @Override
  public List<Visit> sweep() {
    List<Visit> visits = new ArrayList<>();
    int last = passed();
    for (int place = 0; place <= last; place++) {
      int turn = place / frames.count();
      int frame = ahead(place);
      boolean used = turn < 2 && frames.isReferenced(frame);
      Visit.Verb verb =
          place == last ? Visit.Verb.EVICT : turn == 1 && used ? Visit.Verb.CLEAR : Visit.Verb.PASS;
      String why =
          switch (verb) {
            case EVICT -> "has R%s M%s, which this turn wants";
            case CLEAR -> "has R%s M%s. This turn wants R0 M%s, and clears R as it passes";
            default -> "has R%s M%s. This turn wants R0 M%s, and changes nothing";
          };
      why = why.formatted(digit(used), digit(frames.isDirty(frame)), turn % 2);
      visits.add(new Visit(frame, verb, "This is turn " + (turn + 1) + ".", why, Map.of()));
    }
    return visits;
  }

  @Override
  public void evicting(int frame) {
    int cleared = Math.min(frames.count(), passed() - frames.count());
    for (int place = 0; place < cleared; place++) {
      frames.clearReferenced(ahead(place));
    }
    hand = next(frame);
  }
}
