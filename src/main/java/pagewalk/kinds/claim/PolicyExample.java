package pagewalk.kinds.claim;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pagewalk.input.json.Field;
import pagewalk.input.json.Json;
import pagewalk.input.json.Node;
import pagewalk.input.json.Shape;
import pagewalk.kinds.common.CommonFields;
import pagewalk.kinds.common.MemoryChart;
import pagewalk.kinds.common.TwoRuns;
import pagewalk.kinds.common.Workload;
import pagewalk.machine.References;
import pagewalk.machine.Run;
import pagewalk.machine.RunStep;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Limits;
import pagewalk.puzzle.Review;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.text.Text;

/** One string under one policy or two, each with its own number of frames. */
record PolicyExample(References references, List<Setup> setups) implements Example {
  private static final Field<Node> REFS =
      Field.required("refs", CommonFields.STRING.node(), "The pages used, in order.");
  private static final Field<List<Node>> RUNS =
      Field.required(
          "runs", Shape.like("fifo@3", "lru@4").list(), "One run or two, each POLICY@FRAMES.");
  static final Shape<Node> SHAPE = Shape.object(REFS, RUNS);
  private static final Pattern SETUP = Pattern.compile("(.+)@ *(\\d{1,2})");

  record Setup(String name, PolicySpec policy, int frames) {}

  static PolicyExample read(Node example) {
    List<Node> runs = RUNS.of(SHAPE.read(example));
    if (runs.isEmpty() || runs.size() > 2) {
      throw RUNS.error(example, "give one run or two, as in [\"fifo@3\", \"fifo@4\"]");
    }
    return new PolicyExample(
        Workload.string(REFS.of(example), Optional.empty()).references(),
        runs.stream().map(PolicyExample::setup).toList());
  }

  private static Setup setup(Node run) {
    Matcher parts = SETUP.matcher(run.text());
    int frames = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
    if (frames < 1 || frames > Limits.FRAMES) {
      throw run.error(
          "write POLICY@FRAMES, with 1 to " + Limits.FRAMES + " frames, as in \"fifo@3\"");
    }
    PolicySpec policy = Workload.policy(run, parts.group(1));
    return new Setup(policy.title() + ", " + Text.count(frames, "frame"), policy, frames);
  }

  /** Each setup, played to the end of the string. */
  List<Run> runs() {
    return setups.stream()
        .map(setup -> Run.complete(setup.policy(), setup.frames(), references))
        .toList();
  }

  @Override
  public Ending play() {
    record Figures(List<Integer> faults, List<Integer> writeBacks) {}
    List<Run> runs = runs();
    Figures figures =
        new Figures(
            runs.stream().map(Run::faults).toList(), runs.stream().map(Run::writeBacks).toList());
    List<Review.Moment> moments =
        IntStream.rangeClosed(1, references.size()).mapToObj(step -> moment(runs, step)).toList();
    Review review = new Review("The string", moments, step -> board(runs, step));
    return new Ending(Optional.empty(), Json.object(figures), List.of(review));
  }

  private Review.Moment moment(List<Run> runs, int step) {
    String text =
        IntStream.range(0, runs.size())
            .mapToObj(run -> setups.get(run).name() + ": " + outcome(runs.get(run), step) + ".")
            .collect(Collectors.joining(" "));
    Cell page = Cell.of("page " + references.label(step - 1));
    return new Review.Moment(step, "step " + step, page, text, false);
  }

  private String outcome(Run run, int number) {
    RunStep step = run.steps().get(number - 1);
    return step.victim()
        .map(
            left ->
                "evicts " + references.name(left.page()) + (left.dirty() ? ", written back" : ""))
        .orElse(step.fault() ? "fault" : "hit");
  }

  private Board board(List<Run> runs, int step) {
    int done = step == Review.OVERVIEW ? references.size() : step;
    String first = setups.get(0).name();
    return Board.of(
        runs.size() == 1
            ? new MemoryChart(runs.get(0), done, step - 1).panel(first)
            : new TwoRuns(first, runs.get(0), setups.get(1).name(), runs.get(1))
                .chart("One string, two runs", done, step - 1));
  }
}
