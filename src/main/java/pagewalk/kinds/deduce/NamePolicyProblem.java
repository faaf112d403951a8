package pagewalk.kinds.deduce;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.input.json.Node;
import pagewalk.kinds.common.Asks;
import pagewalk.kinds.common.ExerciseProblem;
import pagewalk.kinds.common.PolicyLabels;
import pagewalk.kinds.common.WholeAnswer;
import pagewalk.machine.References;
import pagewalk.machine.Run;
import pagewalk.machine.RunStep;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.QuestionList;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/** A finished run, and the question of which policies could have made it. */
record NamePolicyProblem(List<Candidate> candidates, Board board, Set<String> asks)
    implements ExerciseProblem {
  private static final String RULE =
      "A policy fits if, at every eviction, the victim is its choice or ties with it.";
  private static final String LOOK = "Take one policy at a time, and check each victim against it.";
  private static final String NEVER = "never";

  /** A policy on offer, with the first step whose victim it would not take. */
  record Candidate(PolicySpec policy, String label, OptionalInt breaksAt, String why) {
    boolean fits() {
      return breaksAt.isEmpty();
    }
  }

  static NamePolicyProblem read(Node puzzle) {
    Run run = RecordedRun.read(puzzle);
    List<PolicySpec> policies = DeduceKind.policies(puzzle);
    puzzle.items("policies").forEach(RecordedRun::fixedFrames);
    boolean grid =
        puzzle
            .optional("show")
            .map(show -> show.oneOf(List.of("grid", "victims")).equals("grid"))
            .orElse(puzzle.optional("victims").isEmpty());
    Set<String> asks = Asks.read(puzzle, List.of("policies", "step"), Set.of("policies", "step"));
    if (asks.isEmpty()) {
      throw puzzle.field("ask").error("ask for 'policies', 'step' or both");
    }
    List<Candidate> candidates =
        policies.stream()
            .map(policy -> check(policy, PolicyLabels.of(policy, policies), run))
            .toList();
    return new NamePolicyProblem(candidates, board(run, candidates, grid), asks);
  }

  private static Candidate check(PolicySpec policy, String label, Run record) {
    Run run = new Run(policy, record.frames().count(), record.references());
    for (RunStep step : record.steps()) {
      if (run.needsVictim() && !run.policy().allows(step.frame(), step.page())) {
        int own = run.policy().victim(step.page());
        return new Candidate(
            policy,
            label,
            OptionalInt.of(step.number()),
            "At step "
                + step.number()
                + " "
                + label
                + " would evict "
                + run.nameIn(own)
                + ", not "
                + run.nameIn(step.frame())
                + ": page "
                + run.nameIn(own)
                + " "
                + run.policy().reason(own)
                + ".");
      }
      run.advance(step.frame());
    }
    return new Candidate(policy, label, OptionalInt.empty(), label + " allows every victim.");
  }

  private static Board board(Run run, List<Candidate> candidates, boolean grid) {
    References references = run.references();
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(row("page", run, step -> Cell.of(references.label(step.number() - 1), Role.STRONG)));
    for (int place = 0; grid && place < run.frames().count(); place++) {
      int frame = place;
      rows.add(
          row(
              "frame " + frame,
              run,
              step ->
                  step.after()
                      .at(frame)
                      .map(
                          held ->
                              Cell.of(
                                  references.name(held.page()),
                                  step.fault() && step.frame() == frame
                                      ? Role.CHANGED
                                      : Role.QUIET))
                      .orElse(Cell.of("-", Role.QUIET))));
    }
    List<Cell> given = new ArrayList<>();
    given.add(
        Cell.of(
            Text.count(run.frames().count(), "frame")
                + ", empty at first. A policy may break an open tie in any way."
                + (references.hasWrites() ? " A w is a write." : "")));
    if (!grid) {
      given.add(
          Cell.of(
              "Victims, in order: "
                  + run.evictions().stream()
                      .map(step -> references.name(step.victim().orElseThrow().page()))
                      .collect(Collectors.joining(" ")),
              Role.STRONG));
    }
    candidates.stream()
        .filter(each -> !PolicyLabels.isStandard(each.policy()))
        .forEach(each -> given.add(Cell.of(each.label() + ": " + each.policy().rule())));
    List<String> columns =
        Stream.concat(Stream.of(""), run.steps().stream().map(step -> "s" + step.number()))
            .toList();
    return Board.of(
        new Panel.Table(
            grid ? "Memory after each reference" : "The references",
            "s1 is step 1",
            columns,
            rows,
            -1),
        new Panel.Prose("Given", given));
  }

  private static List<Cell> row(String label, Run run, Function<RunStep, Cell> cell) {
    return Stream.concat(Stream.of(Cell.of(label, Role.QUIET)), run.steps().stream().map(cell))
        .toList();
  }

  private Question whichFit() {
    List<String> labels = candidates.stream().map(Candidate::label).toList();
    List<String> fitting =
        candidates.stream().filter(Candidate::fits).map(Candidate::label).toList();
    String verdict =
        fitting.isEmpty()
            ? "None fits."
            : Text.list(fitting, "and") + (fitting.size() == 1 ? " fits." : " fit.");
    String brief =
        candidates.stream()
            .filter(each -> !each.fits() && !asks.contains("step"))
            .map(each -> each.label() + " fails at step " + each.breaksAt().orElseThrow() + ".")
            .collect(Collectors.joining(" "));
    return new Question(
        "Which policies could have chosen these victims? Name every one that could.",
        Question.buttons(Stream.concat(labels.stream(), Stream.of("none")).toArray(String[]::new)),
        0,
        move ->
            named(move)
                .map(said -> mark(said, Text.sentences(verdict, brief)))
                .orElseGet(
                    () ->
                        Reply.unreadable(
                            "Type one or more of " + Text.list(labels, "and") + ", or 'none'.")),
        new Hints(
            LOOK,
            RULE,
            fitting.isEmpty() ? "none" : String.join(", ", fitting),
            Text.sentences(verdict, brief)));
  }

  private Reply mark(Set<String> said, String why) {
    for (Candidate each : candidates) {
      if (said.contains(each.label()) && !each.fits()) {
        // The next part asks where the first policy fails.
        return Reply.mistake(
            asks.contains("step") && each.equals(candidates.get(0))
                ? each.label() + " would not take one of these victims. " + each.policy().rule()
                : each.why());
      }
    }
    return said.size() == candidates.stream().filter(Candidate::fits).count()
        ? Reply.right(why)
        : Reply.mistake(
            said.isEmpty()
                ? "At least one fits. " + RULE
                : "Another fits too. Type all that fit on one line.");
  }

  /** The labels that a move names, unless it has other words too. */
  private Optional<Set<String>> named(String move) {
    if (move.matches("none( of (them|these))?")) {
      return Optional.of(Set.of());
    }
    String rest = spaced(move).replace(" optimal ", " opt ");
    Set<String> said = new HashSet<>();
    // The longest goes first, since "clock" is a word of "enhanced clock".
    Map<String, String> labels = labelsByName();
    for (String name :
        labels.keySet().stream().sorted(Comparator.comparingInt(each -> -each.length())).toList()) {
      if (rest.contains(name)) {
        said.add(labels.get(name));
        rest = rest.replace(name, " ");
      }
    }
    return said.isEmpty() || !rest.replaceAll("\\b(?:and|or|only|both)\\b", "").isBlank()
        ? Optional.empty()
        : Optional.of(said);
  }

  /** What a player may type for each label. The textbook's rule need not be spelt out. */
  private Map<String, String> labelsByName() {
    Map<String, String> labels = new LinkedHashMap<>();
    candidates.forEach(each -> labels.put(spaced(each.label()), each.label()));
    candidates.forEach(
        each ->
            labels.putIfAbsent(
                spaced(each.label().replaceAll(":rank=counter|:stamp=hand", "")), each.label()));
    return labels;
  }

  private static String spaced(String text) {
    return " " + Text.fold(text).replaceAll("[-\\s,;.&+/]+", " ") + " ";
  }

  private Question firstBreak() {
    Candidate first = candidates.get(0);
    String right = first.fits() ? NEVER : String.valueOf(first.breaksAt().orElseThrow());
    return new Question(
        "At which step does the run first break the rule of "
            + first.label()
            + "? It may be 'never'.",
        Question.buttons(NEVER),
        10,
        move ->
            move.matches("never|none")
                ? (first.fits()
                    ? Reply.right(first.why())
                    : Reply.mistake("There is such a step. " + first.policy().rule()))
                : WholeAnswer.count(
                    move.replaceFirst("^(?:at )?step ", ""),
                    "Type a step's number, or 'never'.",
                    said ->
                        String.valueOf(said).equals(right)
                            ? Reply.right(first.why())
                            : Reply.mistake(
                                said < first.breaksAt().orElse(Integer.MAX_VALUE)
                                    ? "Up to that step, " + first.label() + " allows every victim."
                                    : "It happens earlier than that.")),
        new Hints(
            "Go through the evictions from the left.", first.policy().rule(), right, first.why()));
  }

  @Override
  public Exercise sit() {
    List<Question> parts = new ArrayList<>();
    if (asks.contains("policies")) {
      parts.add(whichFit());
    }
    if (asks.contains("step")) {
      parts.add(firstBreak());
    }
    return new QuestionList(parts, part -> board);
  }

  @Override
  public List<String> rules() {
    return Stream.concat(
            Stream.of(RULE + " Type all that fit on one line, such as 'lru opt', or 'none'."),
            candidates.stream().map(each -> each.label() + ": " + each.policy().rule()))
        .toList();
  }
}
