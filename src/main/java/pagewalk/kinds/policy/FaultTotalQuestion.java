package pagewalk.kinds.policy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pagewalk.kinds.common.WholeAnswer;
import pagewalk.kinds.common.WrongTotals;
import pagewalk.machine.Run;
import pagewalk.puzzle.Diagnosis;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.mistake.Prediction;
import pagewalk.puzzle.mistake.ReplacementMistake;
import pagewalk.puzzle.mistake.SumMistake;
import pagewalk.text.Text;

/** The question that ends an exam's run: how many faults were there? */
record FaultTotalQuestion(Run run, boolean countsFirstLoads) {
  Prompt prompt() {
    return question().prompt(run.done() + 1, "the total");
  }

  Question question() {
    int evictions = run.evictions().size();
    int free = run.faults() - evictions;
    int right = countsFirstLoads ? run.faults() : evictions;
    int other = countsFirstLoads ? evictions : run.faults();
    String working =
        countsFirstLoads
            ? Text.count(free, "load")
                + " into free frames and "
                + Text.count(evictions, "eviction")
                + " make "
                + Text.count(right, "fault")
                + "."
            : "Of the " + run.faults() + " faults, " + evictions + " found no free frame.";
    String rule =
        countsFirstLoads
            ? "Every reference to a page that is not in memory is a fault, even if a frame is free."
            : "Count only the faults that had to evict a page.";
    return new Question(
        "How many page faults were there"
            + (countsFirstLoads ? " in all?" : ", leaving out " + freeLoads() + "?"),
        List.of(),
        10,
        move ->
            WholeAnswer.count(
                move,
                "Type the number of faults.",
                said -> mark(said, right, other, working, rule)),
        new Hints("Look at the bottom row of the chart.", rule, String.valueOf(right), working),
        List.of(String.valueOf(other)));
  }

  private Reply mark(long said, int right, int other, String working, String rule) {
    int free = run.faults() - run.evictions().size();
    Diagnosis convention =
        countsFirstLoads
            ? ReplacementMistake.FIRST_LOADS_UNCOUNTED.because(
                "That counts only the evictions. A load into a free frame is a fault too, and there"
                    + " "
                    + (free == 1 ? "was 1." : "were " + free + "."))
            : SumMistake.OTHER_CONVENTION.because(
                "That includes the "
                    + freeLoads()
                    + ", as many courses do. This question leaves them out.");
    String facts =
        said == other
            ? ""
            : countsFirstLoads
                ? "Count each F in the bottom row, from " + run.when(1) + " on."
                : rule;
    Reply reply =
        said == right
            ? Reply.right(working)
            : Diagnosis.diagnose(said == other ? List.of(convention) : List.of(), facts);
    List<Prediction> predictions = new ArrayList<>();
    Map<Diagnosis, Integer> totals = new LinkedHashMap<>(Map.of(convention, other));
    totals.putAll(WrongTotals.of(run));
    totals.forEach(
        (misrule, total) -> {
          if (total != right) {
            predictions.add(Prediction.ofNumber(misrule, total, said, right).as("in the total"));
          }
        });
    return reply.weighing(facts, () -> predictions);
  }

  /** A frame that falls free is filled again, and that is no first load. */
  private String freeLoads() {
    return run.fillsOnce() ? "first loads" : "loads into a free frame";
  }
}
