package pagewalk.kinds.deduce;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pagewalk.input.json.Node;
import pagewalk.input.refs.PageName;
import pagewalk.kinds.common.Narration;
import pagewalk.kinds.common.VictimMove;
import pagewalk.kinds.common.Workload;
import pagewalk.machine.Frames;
import pagewalk.machine.References;
import pagewalk.machine.Resident;
import pagewalk.machine.Run;
import pagewalk.machine.policy.Policies;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.machine.policy.Trait;
import pagewalk.text.Text;

/** Reads a run that is given by its victims, by its grid, or by the policy that made it. */
final class RecordedRun {
  private RecordedRun() {}

  static Run read(Node puzzle) {
    Workload workload = Workload.read(puzzle);
    List<String> given =
        Stream.of("victims", "grid", "policy")
            .filter(field -> puzzle.optional(field).isPresent())
            .toList();
    if (given.size() != 1) {
      throw puzzle.error("give just one of 'victims', 'grid' and 'policy'");
    }
    Node node = puzzle.field(given.get(0));
    Run run =
        switch (given.get(0)) {
          case "victims" -> fromVictims(workload, node);
          case "grid" -> fromGrid(workload, node);
          default -> Run.complete(fixedFrames(node), workload.frames(), workload.references());
        };
    if (run.evictions().isEmpty()) {
      throw puzzle.field("refs").error("no page is ever evicted, so every policy fits");
    }
    return run;
  }

  static PolicySpec fixedFrames(Node name) {
    PolicySpec policy = Workload.policy(name);
    if (policy.has(Trait.RELEASES_PAGES)) {
      throw name.error(policy.name() + " also frees frames, which a list of victims cannot show");
    }
    return policy;
  }

  /** The victims are given, so the policy only keeps the record. */
  private static Run blank(Workload workload) {
    return workload.start(Policies.parse("fifo"));
  }

  private static Run fromVictims(Workload workload, Node node) {
    References victims = Workload.string(node, Optional.empty()).references();
    Run run = blank(workload);
    int used = 0;
    while (!run.isOver()) {
      int frame = Frames.NONE;
      if (run.needsVictim()) {
        if (used == victims.size()) {
          throw node.error(
              "step " + (run.done() + 1) + " needs a victim too, and the list has ended");
        }
        String name = victims.name(victims.page(used++));
        frame = VictimMove.frame(run, name);
        if (frame == Frames.NONE) {
          throw node.error(
              "victim "
                  + used
                  + ", page "
                  + name
                  + ", is not in memory at step "
                  + (run.done() + 1)
                  + ", when it holds "
                  + Narration.residents(run, "and"));
        }
      }
      run.advance(frame);
    }
    if (used < victims.size()) {
      throw node.error("the string needs only " + Text.count(used, "victim"));
    }
    return run;
  }

  /** Only the pages of a column count, since some books keep them in order of use. */
  private static Run fromGrid(Workload workload, Node node) {
    if (node.items().size() != workload.frames()) {
      throw node.error("give a row for each of the " + Text.count(workload.frames(), "frame"));
    }
    for (Node row : node.items()) {
      if (DeduceKind.words(row).size() != workload.references().size()) {
        throw row.error(
            "give a page, or - for none, after each of the "
                + Text.count(workload.references().size(), "reference"));
      }
    }
    List<List<String>> rows = node.items().stream().map(DeduceKind::words).toList();
    Run run = blank(workload);
    while (!run.isOver()) {
      List<String> column =
          rows.stream()
              .map(row -> row.get(run.done()))
              .filter(cell -> !cell.matches("\\p{Pd}"))
              .map(PageName::of)
              .sorted()
              .toList();
      String before = run.memory().isEmpty() ? "nothing" : Narration.residents(run, "and");
      run.advance(
          run.memory().stream()
              .map(Resident::frame)
              .filter(frame -> !column.contains(run.nameIn(frame)))
              .findFirst()
              .orElse(0));
      if (!column.equals(
          run.memory().stream().map(page -> run.nameIn(page.frame())).sorted().toList())) {
        throw node.error(
            "column "
                + run.done()
                + " cannot follow from a memory that holds "
                + before
                + " and a use of page "
                + workload.references().label(run.done() - 1));
      }
    }
    return run;
  }
}
