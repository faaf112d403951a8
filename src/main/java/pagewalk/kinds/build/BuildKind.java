package pagewalk.kinds.build;

import java.util.List;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.PuzzleKind;
import pagewalk.text.Text;

/** Reads {@code build} puzzles, and refuses one that no tables can win. */
public final class BuildKind implements PuzzleKind {
  @Override
  public String id() {
    return "build";
  }

  @Override
  public String summary() {
    return "build page tables for a program to run on";
  }

  @Override
  public List<Field<?>> schema() {
    return BuildFields.all();
  }

  @Override
  public Problem read(Node puzzle) {
    Goal goal = puzzle.field("goal").oneOf(Goal.class);
    for (Field<?> field : BuildFields.BY_GOAL) {
      if (!goal.reads(field.name()) && puzzle.optional(field.name()).isPresent()) {
        throw puzzle
            .field(field.name())
            .error("the goal " + Text.id(goal) + " has no use for this");
      }
    }
    Form form =
        switch (goal) {
          case WRITE_TABLES, MEND -> new EntriesForm(puzzle, goal);
          case SHARE -> new SharingForm(puzzle);
          case LARGE_PAGES -> new PageSizeForm(puzzle);
          case FEWEST_TABLES, FEWEST_MISSES, FEWEST_HITS, SHORTEST_CHAINS ->
              new LayoutForm(puzzle, goal);
        };
    String reason =
        switch (goal) {
          case WRITE_TABLES -> "the regions need more frames than 'tables' gives";
          case MEND -> "no change to one entry makes the tables right";
          case LARGE_PAGES -> "the regions do not fit in 'memory'";
          default -> "the regions do not fit";
        };
    Plan best =
        form.best()
            .filter(plan -> form.run(plan).works())
            .orElseThrow(() -> puzzle.field("goal").error("this cannot be won: " + reason));
    return new BuildProblem(goal, form, best, form.run(best).cost());
  }
}
