package pagewalk.kinds.construct;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.kinds.common.Workload;
import pagewalk.machine.References;
import pagewalk.puzzle.Limits;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.PuzzleKind;
import pagewalk.text.Text;

/** Reads {@code construct} puzzles. */
public final class ConstructKind implements PuzzleKind {

  private static final Pattern SIDE = Pattern.compile("(.+?) ?@ ?(\\d{1,9})");

  @Override
  public String id() {
    return "construct";
  }

  @Override
  public String summary() {
    return "build the string";
  }

  @Override
  public List<Field<?>> schema() {
    return ConstructFields.all();
  }

  @Override
  public Problem read(Node puzzle) {
    Node node = puzzle.field("goal");
    node.allowFields(ConstructFields.GOAL);
    Goal goal = goal(node);
    if (goal.proof().isPresent() && puzzle.optional("solution").isEmpty()) {
      return new ConstructProblem(goal, Optional.empty());
    }
    Node solution =
        puzzle
            .optional("solution")
            .orElseThrow(
                () ->
                    puzzle.error(
                        "the field 'solution' is missing here"
                            + (goal instanceof GapGoal gap ? search(gap) : "")));
    References par = Workload.string(solution, Optional.empty()).references();
    if (!goal.isMetBy(par)) {
      throw solution.error(
          "this misses the goal: "
              + goal.result(par)
              + (par.distinctPages() > goal.pages() ? " It has too many pages." : "")
              + (goal.proof().isPresent()
                  ? " No string can meet it, so leave this field out, and the player has to say so"
                  : ""));
    }
    return new ConstructProblem(goal, Optional.of(par));
  }

  private static String search(GapGoal goal) {
    return ". To find one: pagewalk search --more "
        + goal.more().policy().id()
        + "@"
        + goal.more().frames()
        + " --than "
        + goal.than().policy().id()
        + "@"
        + goal.than().frames()
        + (goal.by() > 1 ? " --by " + goal.by() : "");
  }

  private static Goal goal(Node node) {
    int pages =
        node.optional("pages")
            .map(most -> most.integer(1, Limits.REFERENCES))
            .orElse(Limits.REFERENCES);
    boolean exact = node.optional("faults").isPresent();
    for (String field : exact ? List.of("more", "than", "by") : List.of("length", "firstLoads")) {
      if (node.optional(field).isPresent()) {
        throw node.field(field)
            .error(
                exact
                    ? "'faults' takes the place of this field, so leave it out"
                    : "this field needs 'faults'");
      }
    }
    if (!exact) {
      return new GapGoal(
          side(node.field("more")),
          side(node.field("than")),
          node.optional("by").map(by -> by.integer(1, Limits.REFERENCES)).orElse(1),
          pages);
    }
    List<Node> counts = node.field("faults").fields();
    if (counts.isEmpty() || counts.size() > 2) {
      throw node.field("faults").error("give one or two runs, as in {\"lru@3\": 7}");
    }
    return new CountGoal(
        counts.stream().map(count -> side(count, count.name())).toList(),
        counts.stream().map(count -> count.integer(0, Limits.REFERENCES)).toList(),
        node.optional("length").stream()
            .mapToInt(length -> length.integer(1, Limits.REFERENCES))
            .findFirst(),
        pages,
        node.flag("firstLoads", true));
  }

  static Side side(Node node) {
    return side(node, node.text());
  }

  private static Side side(Node node, String text) {
    Matcher parts = SIDE.matcher(Text.fold(text));
    int frames = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
    if (frames < 1 || frames > Limits.FRAMES) {
      throw node.error(
          "expected a policy and from 1 to " + Limits.FRAMES + " frames, as in \"fifo@4\"");
    }
    return new Side(Workload.policy(node, parts.group(1)), frames);
  }
}
