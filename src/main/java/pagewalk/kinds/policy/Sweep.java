package pagewalk.kinds.policy;

import java.util.List;
import java.util.Map;
import pagewalk.machine.Resident;
import pagewalk.machine.Run;
import pagewalk.machine.Snapshot;
import pagewalk.machine.Visit;

/** A sweep part-way done: the engine's memory as the first {@code done} of its visits leave it. */
record Sweep(Snapshot state, List<Visit> visits, int done) {
  /** The sweep for the run's next reference. It has no visits if that needs no victim. */
  static Sweep beginning(Run run) {
    return new Sweep(
        run.state(), !run.isOver() && run.needsVictim() ? run.policy().sweep() : List.of(), 0);
  }

  List<Resident> memory() {
    return state.memory();
  }

  /** What the hand does next. */
  Visit visit() {
    return visits.get(done);
  }

  int hand() {
    return visits.isEmpty() || visit().verb() == Visit.Verb.SETTLE ? state.hand() : visit().frame();
  }

  boolean has(Visit.Verb verb, int frame) {
    return visits.stream()
        .limit(done)
        .anyMatch(visit -> visit.verb() == verb && visit.frame() == frame);
  }

  boolean isReferenced(int frame) {
    return memory().get(frame).referenced() && !has(Visit.Verb.CLEAR, frame);
  }

  Map<String, String> notes(int frame) {
    return visits.stream()
        .limit(done)
        .filter(visit -> visit.frame() == frame)
        .reduce((earlier, later) -> later)
        .map(Visit::notes)
        .orElse(state.notes().get(frame));
  }

  /** Whether nothing is left but to evict. */
  boolean hasStopped() {
    return done == visits.size() - 1;
  }

  Sweep next() {
    return new Sweep(state, visits, done + 1);
  }

  /** The pages that the hand has done this to, in order. */
  List<Resident> passed(Visit.Verb verb) {
    return visits.stream()
        .limit(done)
        .filter(visit -> visit.verb() == verb)
        .map(visit -> memory().get(visit.frame()))
        .toList();
  }
}
