package pagewalk.kinds.deduce;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.kinds.common.CommonFields;
import pagewalk.kinds.common.Workload;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.PuzzleKind;

/** Reads {@code deduce} puzzles. */
public final class DeduceKind implements PuzzleKind {
  private static final int MOST_POLICIES = 8;

  @Override
  public String id() {
    return "deduce";
  }

  @Override
  public String summary() {
    return "read the record";
  }

  @Override
  public List<Field<?>> schema() {
    return DeduceFields.all();
  }

  @Override
  public Problem read(Node puzzle) {
    String form = puzzle.field("form").oneOf(DeduceFields.FORMS);
    for (String field : fields()) {
      if (!field.equals("form")
          && !DeduceFields.BY_FORM.getOrDefault(form, List.of()).contains(field)
          && puzzle.optional(field).isPresent()) {
        throw puzzle
            .field(field)
            .error("the form '" + form + "' has no use for this field, so leave it out");
      }
    }
    return switch (form) {
      case "policy" -> NamePolicyProblem.read(puzzle);
      case "counters" -> CountersProblem.read(puzzle);
      default -> TableVictimProblem.read(puzzle);
    };
  }

  static List<PolicySpec> policies(Node puzzle) {
    List<Node> items = CommonFields.items(puzzle.field("policies"), MOST_POLICIES, "policies");
    Set<String> seen = new HashSet<>();
    for (Node item : items) {
      if (!seen.add(Workload.policy(item).id())) {
        throw item.error("this policy is listed twice");
      }
    }
    return items.stream().map(Workload::policy).toList();
  }

  /** The words of a string, or of each item of a list. */
  static List<String> words(Node node) {
    return CommonFields.oneOrMore(node).stream()
        .flatMap(item -> Stream.of(item.figure().split("[\\s,|]+")))
        .filter(word -> !word.isEmpty())
        .toList();
  }
}
