package pagewalk.kinds.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagewalk.machine.rule.Rule;
import pagewalk.machine.rule.RuleException;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Grade;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/** A search for a rule. Each one tried is scored at once, and the best is handed in. */
final class RulePosition implements Position {
  private static final Pattern STEP = Pattern.compile("(?:watch |step )+(\\d{1,9})");
  private static final int AROUND_ERROR = 24;

  /** A rule that has been run. */
  private record Tried(Rule rule, Trials.Result result, WatchedRun run) {}

  private final RuleProblem problem;
  private final Trials trials;
  private final RuleProblem.Targets targets;
  private @Nullable Tried last;
  private @Nullable Tried best;
  private int tries;
  private boolean over;

  /** Whether the words of the language stand in place of the scores. */
  private boolean explaining;

  /** The step being watched, or 0. */
  private int watched;

  RulePosition(RuleProblem problem) {
    this.problem = problem;
    trials = problem.trials();
    targets = problem.targets();
  }

  /** A rule of several lines as one move, without its comments. */
  static String oneLine(String text) {
    return Text.fold(
        text.lines()
            .map(line -> line.replaceFirst("#.*", "").strip())
            .filter(line -> !line.isEmpty())
            .collect(Collectors.joining("; ")));
  }

  @Override
  public String moveOf(String line) {
    return oneLine(line);
  }

  @Override
  public boolean takesLineWhole() {
    return true;
  }

  @Override
  public Optional<String> draft() {
    return watched > 0
        ? Optional.empty()
        : Optional.of((last == null ? problem.starter() : last.rule()).text());
  }

  @Override
  public Optional<Prompt> prompt() {
    if (over) {
      return Optional.empty();
    }
    if (best == null || last == null) {
      return Optional.of(
          new Prompt(
              1,
              "first rule",
              "Which rule shall run? Try the one above, or change it first.",
              List.of(),
              0));
    }
    String progress = "so far " + Grade.symbols(targets.stars(best.result().cost()));
    return Optional.of(
        watched > 0
            ? new Prompt(
                1,
                progress,
                "Step "
                    + watched
                    + " of "
                    + last.run().size()
                    + ". Go to another eviction, or type 'step N'.",
                Question.buttons("scores", "back", "next"),
                0)
            : new Prompt(
                1,
                progress,
                hasPar()
                    ? "You have three stars. Go lower if you can, or choose 'done'."
                    : "Change the rule and run it again, or watch it to see what it gets wrong.",
                Question.buttons("watch", "done", explaining ? "scores" : "words"),
                0));
  }

  private boolean hasPar() {
    return best != null && targets.stars(best.result().cost()) == Grade.MOST_STARS;
  }

  @Override
  public Optional<String> moveFor(Key key) {
    return watched == 0
        ? Optional.empty()
        : key == Key.LEFT
            ? Optional.of("back")
            : key == Key.RIGHT ? Optional.of("next") : Optional.empty();
  }

  @Override
  public Reply play(String move) {
    Matcher step = STEP.matcher(move);
    if (!step.matches() && !move.matches("done|scores|words|watch|next|back")) {
      return run(move);
    }
    if (last == null) {
      return Reply.unreadable(
          "Run a rule first, such as " + Text.quote(problem.starter().text()) + ".");
    }
    if (move.matches("done|scores|words")) {
      explaining = move.equals("words");
      over = move.equals("done");
      watched = 0;
      return Reply.played(over ? "Your best rule is handed in." : verdict(last));
    }
    WatchedRun run = last.run();
    int wanted =
        step.matches()
            ? Integer.parseInt(step.group(1))
            : move.equals("watch")
                ? run.costliestStep()
                : run.neighbour(watched, move.equals("next") ? 1 : -1);
    if (wanted < 1 || wanted > run.size() || (wanted == watched && move.matches("next|back"))) {
      return Reply.unreadable(
          step.matches()
              ? "The steps are 1 to " + run.size() + "."
              : "There is no eviction " + (move.equals("next") ? "after" : "before") + " this.");
    }
    watched = wanted;
    return Reply.played(run.remark(watched));
  }

  private Reply run(String text) {
    Rule rule;
    try {
      rule = Rule.parse(text);
    } catch (RuleException unread) {
      return refusal(text, unread.problem(), unread.offset());
    }
    Optional<Allowance.Refusal> refusal = problem.allowance().refusal(rule);
    if (refusal.isPresent()) {
      return refusal(text, refusal.get().problem(), refusal.get().offset());
    }
    Tried tried = new Tried(rule, trials.of(rule), new WatchedRun(rule, trials));
    last = tried;
    best = best == null || tried.result().cost() < best.result().cost() ? tried : best;
    tries++;
    explaining = false;
    watched = 0;
    return Reply.played(verdict(tried));
  }

  private static Reply refusal(String text, String problem, int offset) {
    int at = Math.min(offset, text.length());
    int from = Math.max(0, at - AROUND_ERROR);
    int to = Math.min(text.length(), at + AROUND_ERROR);
    return Reply.unreadable(
        Text.capital(problem).replaceFirst("(?<![.?])$", ".")
            + " At column "
            + (at + 1)
            + ": "
            + (from > 0 ? "..." : "")
            + text.substring(from, at)
            + "▸"
            + text.substring(at, to)
            + (to < text.length() ? "..." : ""));
  }

  private String verdict(Tried tried) {
    return Text.sentences(
        new Standings(trials, tried.result()).summary(),
        best != null && best.result().cost() < tried.result().cost()
            ? "Your best is " + best.result().cost() + "."
            : "",
        tried.run().neverClearsR()
            ? "Your rule reads r but never clears it, so it is always 1."
            : tried.run().costliest());
  }

  @Override
  public Board board() {
    return last == null
        ? board(problem.starter().text(), Optional.empty())
        : watched > 0
            ? last.run().board(watched)
            : board(last.rule().text(), Optional.of(last.result()).filter(any -> !explaining));
  }

  private Board board(String text, Optional<Trials.Result> result) {
    List<Panel> top = new ArrayList<>();
    List<Cell> paragraphs =
        new ArrayList<>(
            Stream.of(text.split(";"))
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .map(line -> Cell.of(line, Role.STRONG))
                .toList());
    result.ifPresent(
        known ->
            paragraphs.add(
                Cell.of(
                    "Keeps "
                        + known.state()
                        + " for each page. You may use: "
                        + problem.allowance().summary()
                        + ".",
                    Role.QUIET)));
    top.add(new Panel.Prose("Your rule", paragraphs));
    if (!problem.source().isEmpty()) {
      top.add(
          new Panel.Listing(
              "The program", Text.count(trials.frames(), "frame"), problem.source(), -1));
    }
    return new Board(
        List.of(
            top,
            List.of(
                result
                    .map(known -> new Standings(trials, known).bars(targets))
                    .orElseGet(problem.allowance()::panel))));
  }

  @Override
  public Hints hints() {
    if (best != null && hasPar()) {
      return new Hints(
          "Your best rule has three stars.",
          "A lower score is still kept as your best.",
          "done",
          "That hands it in.");
    }
    Rule solution = problem.solution();
    return new Hints(
        "Watch your rule. Which pages come back soon, and what do you know of them that sets them"
            + " apart?",
        "The author's rule needs "
            + Text.list(
                Stream.of(
                        Allowance.WORDS.stream().filter(solution.facts()::contains),
                        solution.hooks().stream().sorted().map(hook -> "on " + hook),
                        solution.variables().isEmpty()
                            ? Stream.<String>of()
                            : Stream.of(Text.count(solution.variables().size(), "variable")),
                        Stream.of("nothing else"))
                    .flatMap(words -> words)
                    .toList(),
                "and")
            + ".",
        solution.text(),
        "It has " + trials.words(trials.of(solution).cost()) + ".");
  }

  @Override
  public OptionalInt score() {
    return best == null ? OptionalInt.empty() : OptionalInt.of(best.result().cost());
  }

  @Override
  public Ending ending() {
    Tried handedIn = Objects.requireNonNull(best);
    return new RuleDebrief(
            problem, targets, handedIn.rule(), handedIn.result(), handedIn.run(), tries)
        .ending(board(handedIn.rule().text(), Optional.of(handedIn.result())));
  }
}
