package pagewalk.kinds.policy;

import java.util.List;
import java.util.Map;
import pagewalk.machine.HandMove;
import pagewalk.machine.Resident;
import pagewalk.machine.Run;
import pagewalk.machine.Snapshot;

/** A sweep of the clock hand in progress, of which the first {@code done} visits are made. */
record Sweep(Snapshot state, List<HandMove> visits, int done) {
  /** Starts the sweep for the run's next reference. It has no visits if no victim is needed. */
  static Sweep beginning(Run run) {
    return new Sweep(
        run.state(), !run.isOver() && run.needsVictim() ? run.policy().sweep() : List.of(), 0);
  }

  List<Resident> memory() {
    return state.memory();
  }

  /** What the hand does next. */
  HandMove visit() {
    return visits.get(done);
  }

  int hand() {
    return visits.isEmpty() || visit().verb() == HandMove.Verb.SETTLE
        ? state.hand()
        : visit().frame();
  }

  /** The pages to which the hand has applied this action so far, in order. */
  List<Resident> passed(HandMove.Verb verb) {
    return visits.subList(0, done).stream()
        .filter(visit -> visit.verb() == verb)
        .map(visit -> memory().get(visit.frame()))
        .toList();
  }

  boolean has(HandMove.Verb verb, int frame) {
    return passed(verb).contains(memory().get(frame));
  }

  boolean isReferenced(int frame) {
    return memory().get(frame).referenced() && !has(HandMove.Verb.CLEAR, frame);
  }

  Map<String, String> notes(int frame) {
    Map<String, String> notes = state.notes().get(frame);
    for (HandMove visit : visits.subList(0, done)) {
      notes = visit.frame() == frame ? visit.notes() : notes;
    }
    return notes;
  }

  /** Whether the hand has reached the victim, so that only the eviction remains. */
  boolean hasStopped() {
    return done == visits.size() - 1;
  }

  Sweep next() {
    return new Sweep(state, visits, done + 1);
  }
}
