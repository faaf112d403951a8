package pagewalk.kinds.rule;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.input.json.Shape;
import pagewalk.input.refs.Program;
import pagewalk.kinds.common.CommonFields;
import pagewalk.kinds.common.Workload;
import pagewalk.machine.References;
import pagewalk.machine.rule.Rule;
import pagewalk.machine.rule.RuleException;
import pagewalk.puzzle.Limits;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.PuzzleKind;

/** Reads {@code rule} puzzles. */
public final class RuleKind implements PuzzleKind {
  private static final int UNSEEN_RUNS = 5;
  private static final int MOST_UNSEEN_RUNS = 10;
  private static final int SLACK_PERCENT = 2;
  private static final Shape<?> RULE =
      Shape.like("evict lowest used").or(Shape.text().list(), RuleKind::rule);

  @Override
  public String id() {
    return "rule";
  }

  @Override
  public String summary() {
    return "write the policy";
  }

  @Override
  public List<Field<?>> schema() {
    return CommonFields.workloadAnd(
        Field.optional(
            "unseen",
            CommonFields.STRING.list(),
            "With 'refs': the strings that are scored, and that the player does not see."),
        Field.optional(
            "allow",
            Shape.word(Allowance.WORDS).list(),
            "What a rule may use. Everything, by default."),
        Field.optional(
            "leastTick",
            Shape.whole(1, Limits.REFERENCES),
            "The fewest references between ticks, 1 by default."),
        Field.optional(
            "writeCost", CommonFields.PRICE, "The price of a write-back in faults, 0 by default."),
        Field.optional(
            "starter", RULE, "The rule that the player starts from. By default it is FIFO."),
        Field.optional(
            "slack",
            Shape.whole(0, 50),
            "How far above par still earns three stars, in per cent. 2 by default."),
        Field.required("solution", RULE, "A rule whose cost is par."));
  }

  @Override
  public Problem read(Node puzzle) {
    Workload workload = Workload.read(puzzle);
    Allowance allowance =
        new Allowance(
            puzzle
                .optional("allow")
                .map(
                    list -> list.items().stream().map(word -> word.oneOf(Allowance.WORDS)).toList())
                .orElse(Allowance.WORDS),
            puzzle
                .optional("leastTick")
                .map(least -> least.integer(1, Limits.REFERENCES))
                .orElse(1));
    Trials trials =
        new Trials(
            workload.frames(),
            workload.references(),
            unseen(puzzle, workload),
            puzzle.optional("writeCost").map(cost -> cost.integer(0, 1000)).orElse(0));
    return new RuleProblem(
        trials,
        workload.program().map(Program::lines).orElse(workload.source()),
        allowance,
        puzzle
            .optional("starter")
            .map(starter -> allowed(starter, allowance))
            .orElseGet(
                () ->
                    Rule.parse(
                        allowance.allowed().contains("loaded")
                            ? "evict lowest loaded"
                            : "evict lowest 0")),
        allowed(puzzle.field("solution"), allowance),
        puzzle.optional("slack").map(slack -> slack.integer(0, 50)).orElse(SLACK_PERCENT));
  }

  private static List<References> unseen(Node puzzle, Workload workload) {
    if (workload.program().isPresent()) {
      CommonFields.refuse(puzzle, "the program makes the unseen runs", "unseen");
      return IntStream.rangeClosed(1, UNSEEN_RUNS)
          .mapToObj(seed -> Workload.program(puzzle.field("program"), seed).references())
          .toList();
    }
    Node strings =
        puzzle
            .optional("unseen")
            .orElseThrow(
                () ->
                    puzzle.error(
                        "with 'refs', give 'unseen': a list of the strings that are scored"));
    return CommonFields.items(strings, MOST_UNSEEN_RUNS, "strings").stream()
        .map(string -> Workload.string(string, puzzle.optional("pageSize")).references())
        .toList();
  }

  private static Rule rule(Node node) {
    try {
      return Rule.parse(
          RulePosition.oneLine(
              node.isList()
                  ? node.items().stream().map(Node::raw).collect(Collectors.joining("\n"))
                  : node.raw()));
    } catch (RuleException unread) {
      throw node.error(String.valueOf(unread.getMessage()));
    }
  }

  private static Rule allowed(Node node, Allowance allowance) {
    Rule rule = rule(node);
    Optional<Allowance.Refusal> refusal = allowance.refusal(rule);
    if (refusal.isPresent()) {
      throw node.error(refusal.get().problem());
    }
    return rule;
  }
}
