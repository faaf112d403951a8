package pagewalk.kinds.deduce;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pagewalk.input.json.Node;
import pagewalk.kinds.common.ExerciseProblem;
import pagewalk.kinds.common.PolicyLabels;
import pagewalk.kinds.common.StartReader;
import pagewalk.kinds.common.UseBits;
import pagewalk.kinds.common.VictimMove;
import pagewalk.kinds.common.Workload;
import pagewalk.machine.Frames;
import pagewalk.machine.References;
import pagewalk.machine.Resident;
import pagewalk.machine.Run;
import pagewalk.machine.Start;
import pagewalk.machine.policy.Policies;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.machine.policy.Trait;
import pagewalk.puzzle.Diagnosis;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Limits;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.QuestionList;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.puzzle.mistake.Mistake;
import pagewalk.puzzle.mistake.ReplacementMistake;
import pagewalk.text.Text;

/** A table of times and bits, and the question of which page each of some policies evicts. */
record TableVictimProblem(Workload workload, Start table, List<PolicySpec> policies, Board board)
    implements ExerciseProblem {
  private static final List<String> BY_BITS_AND_TIMES =
      List.of("fifo", "lifo", "lru", "mru", "clock", "second-chance", "enhanced-clock", "nru");
  private static final List<String> BY_COUNTER =
      List.of("lfu", "mfu", "nfu", "aging", "nth-chance", "gclock");

  static TableVictimProblem read(Node puzzle) {
    List<String> names = StartReader.names(puzzle, Limits.FRAMES);
    if (names.size() < 2) {
      throw puzzle.field("start").error("give a row for each of 2 or more frames");
    }
    List<PolicySpec> policies = DeduceKind.policies(puzzle);
    for (Node item : puzzle.items("policies")) {
      String name = Workload.policy(item).name();
      if (BY_COUNTER.contains(name)
          ? puzzle.items("start").stream().anyMatch(row -> row.optional("counter").isEmpty())
          : !BY_BITS_AND_TIMES.contains(name)) {
        throw item.error(
            BY_COUNTER.contains(name)
                ? name + " needs a 'counter' in every row of 'start'"
                : "a table does not settle the victim of "
                    + name
                    + ". Use a 'policy' puzzle with a 'start'");
      }
    }
    // No page of a table can have this name.
    References.Builder fault = new References.Builder();
    fault.add("a new page", false);
    Workload workload =
        new Workload(
            names.size(), fault.build().including(names), Optional.empty(), List.of(), List.of());
    Start table = StartReader.read(puzzle, workload, policies);
    return new TableVictimProblem(
        workload, table, policies, board(puzzle.items("start"), names, table, policies));
  }

  private static boolean has(List<Node> rows, String field) {
    return rows.stream().anyMatch(row -> row.optional(field).isPresent());
  }

  private static Board board(
      List<Node> given, List<String> names, Start table, List<PolicySpec> policies) {
    boolean timed = table.time() > 0;
    List<Map<String, Cell>> rows = new ArrayList<>();
    for (Resident page : table.pages()) {
      Map<String, Cell> row = new LinkedHashMap<>();
      row.put("frame", Cell.of(String.valueOf(page.frame()), Role.QUIET));
      row.put("page", Cell.of(names.get(page.frame()), Role.STRONG).in(Hue.page(page.page())));
      if (timed) {
        row.put("loaded", Cell.of(String.valueOf(page.loadedAt())));
        row.put("last used", Cell.of(String.valueOf(page.usedAt())));
      }
      row.put("R", Cell.of(UseBits.digit(page.referenced())));
      row.put("M", Cell.of(UseBits.digit(page.dirty())));
      if (has(given, "counter")) {
        row.put(
            "counter",
            Cell.of(given.get(page.frame()).optional("counter").map(Node::figure).orElse("-")));
      }
      rows.add(row);
    }
    String remarks =
        Text.sentences(
            "A new page faults, and every frame is taken. Each part starts from this table.",
            timed ? "" : "The pages were loaded, and last used, in the order listed.",
            policies.stream().anyMatch(policy -> policy.has(Trait.MOVABLE_HAND))
                ? "A clock's hand is on frame "
                    + table.hand().orElse(0)
                    + ", and moves down the table and round."
                : "");
    return Board.of(
        Panel.Table.of("Memory", "R referenced, M modified", rows, -1),
        new Panel.Prose("Given", List.of(Cell.of(remarks))));
  }

  private Run run(PolicySpec policy) {
    return new Run(policy, workload.frames(), workload.references(), table);
  }

  private static String rule(PolicySpec policy) {
    return Text.sentences(
        policy.name().equals("second-chance") ? "Pages queue in order of loading." : "",
        policy.ruleForOneVictim());
  }

  private static String why(Run run, int frame) {
    return "Page " + run.nameIn(frame) + " " + run.policy().reason(frame) + ".";
  }

  private Question victim(PolicySpec policy) {
    Run run = run(policy);
    int victim = run.policy().victim(run.incoming());
    return new Question(
        Text.sentences(
            "Which page does " + PolicyLabels.of(policy, policies) + " evict?",
            PolicyLabels.isStandard(policy) ? "" : "Its rule: " + rule(policy)),
        run.memory().stream()
            .map(
                page ->
                    new Prompt.Choice(
                        "page " + run.nameIn(page.frame()), VictimMove.of(run, page.frame())))
            .toList(),
        0,
        move -> {
          int frame = VictimMove.frame(run, move);
          if (frame == Frames.NONE) {
            return VictimMove.unreadable(run, move, "");
          }
          return run.victims().contains(frame)
              ? Reply.right(why(run, frame))
              : Diagnosis.diagnose(
                  misrules(policy, frame),
                  "Page "
                      + run.nameIn(frame)
                      + " "
                      + run.policy().evidence(frame)
                      + ", but another goes before it.");
        },
        new Hints(
            "Find the columns that this policy reads, and ignore the others.",
            rule(policy),
            VictimMove.of(run, victim),
            why(run, victim)));
  }

  private List<Diagnosis> misrules(PolicySpec policy, int frame) {
    record Confusion(String asked, String followed, Mistake mistake) {}
    return Stream.of(
            new Confusion("lru", "fifo", ReplacementMistake.FIFO_FOR_LRU),
            new Confusion("fifo", "lru", ReplacementMistake.LRU_FOR_FIFO),
            new Confusion("mru", "lru", ReplacementMistake.LRU_FOR_MRU),
            new Confusion("lfu", "lru", ReplacementMistake.LRU_FOR_LFU))
        .filter(
            each ->
                each.asked().equals(policy.name())
                    && run(Policies.parse(each.followed())).victims().contains(frame))
        .map(
            each ->
                each.mistake()
                    .observing(
                        "That is not "
                            + policy.shortTitle()
                            + "'s choice, though "
                            + Policies.parse(each.followed()).shortTitle()
                            + " would choose it."))
        .toList();
  }

  @Override
  public Exercise sit() {
    return new QuestionList(policies.stream().map(this::victim).toList(), part -> board);
  }

  @Override
  public List<String> rules() {
    return Stream.concat(
            Stream.of(
                "Type the page that each policy evicts. The table is the same for every part."),
            policies.stream()
                .map(policy -> PolicyLabels.of(policy, policies) + ": " + rule(policy)))
        .toList();
  }
}
