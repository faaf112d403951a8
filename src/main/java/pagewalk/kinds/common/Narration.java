package pagewalk.kinds.common;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pagewalk.machine.References;
import pagewalk.machine.Run;
import pagewalk.machine.RunStep;
import pagewalk.puzzle.Review;
import pagewalk.puzzle.board.Cell;
import pagewalk.text.Text;

/** Steps of a run, in words. */
public final class Narration {
  private Narration() {}

  /** "Step 5: page A hits." */
  public static String caption(Run run, RunStep step, Cache cache) {
    return Text.capital(run.when(step.number())) + ": page " + event(run.references(), step, cache);
  }

  private static String event(References references, RunStep step, Cache cache) {
    return references.name(step.page())
        + " "
        + outcome(references, step, cache)
        + "."
        + released(references, step);
  }

  /** The pages that left after a step though nothing needed their frames, as a sentence to add. */
  public static String released(References references, RunStep step) {
    List<String> names =
        step.released().stream().map(page -> references.name(page.page())).toList();
    return names.isEmpty()
        ? ""
        : " Page " + Text.list(names, "and") + " drops out of the window, and leaves.";
  }

  private static String outcome(References references, RunStep step, Cache cache) {
    if (!step.fault()) {
      return "hits";
    }
    return step.victim()
        .map(
            victim ->
                cache.misses()
                    + " and replaces "
                    + references.name(victim.page())
                    + (victim.dirty() ? ", which is written back" : ""))
        .orElse(cache.misses() + " and takes free " + cache.slot() + " " + step.frame());
  }

  /** "Page C leaves frame 2, and D takes its place." */
  public static String swap(References references, RunStep step, Cache cache) {
    return (cache == Cache.TLB ? "The entry for " : "Page ")
        + references.name(step.victim().orElseThrow().page())
        + (step.wroteBack() ? " is written back and" : "")
        + " leaves "
        + cache.slot()
        + " "
        + step.frame()
        + ", and "
        + references.name(step.page())
        + " takes its place.";
  }

  /** The pages in memory: "A, B and D". */
  public static String residents(Run run, String last) {
    return Text.list(run.memory().stream().map(page -> run.nameIn(page.frame())).toList(), last);
  }

  /** Each eviction of a finished run, with the reason for it. */
  public static List<Review.Moment> evictions(Run run) {
    List<Review.Moment> moments = new ArrayList<>();
    for (RunStep step : run.evictions()) {
      String victim = run.references().name(step.victim().orElseThrow().page());
      String reason = step.reason().isEmpty() ? "leaves the least cost to come" : step.reason();
      String text =
          "Page " + victim + " " + reason + "." + (step.wroteBack() ? " Written back." : "");
      moments.add(
          new Review.Moment(
              step.number(), run.when(step.number()), Cell.of("evict " + victim), text, false));
    }
    return moments;
  }

  /** Each step at which a page came or went, for a run that never needed a victim. */
  public static List<Review.Moment> changes(Run run) {
    return run.steps().stream()
        .filter(step -> step.fault() || !step.released().isEmpty())
        .map(
            step ->
                new Review.Moment(
                    step.number(),
                    run.when(step.number()),
                    Cell.of(step.fault() ? "fault" : "hit"),
                    "Page " + event(run.references(), step, Cache.MEMORY),
                    false))
        .toList();
  }

  /** A whole string as it is written: "1 2 3w". */
  public static String labels(References references) {
    return labels(references, 0, references.size());
  }

  /** The references from one index up to another, as they are written. */
  public static String labels(References references, int from, int to) {
    return IntStream.range(from, to).mapToObj(references::label).collect(Collectors.joining(" "));
  }
}
