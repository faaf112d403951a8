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
  static final List<Field<?>> FIELDS =
      List.of(
          Field.required("refs", CommonFields.STRING, "The pages used, in order."),
          Field.required(
              "runs", Shape.like("fifo@3", "lru@4").list(), "One run or two, each POLICY@FRAMES."));
  private static final Pattern SETUP = Pattern.compile("(.+)@ *(\\d{1,2})");

  record Setup(String name, PolicySpec policy, int frames) {}

  static PolicyExample read(Node example) {
    example.allowFields(FIELDS);
    Node runs = example.field("runs");
    if (runs.items().isEmpty() || runs.items().size() > 2) {
      throw runs.error("give one run or two, as in [\"fifo@3\", \"fifo@4\"]");
    }
    return new PolicyExample(
        Workload.string(example.field("refs"), Optional.empty()).references(),
        runs.items().stream().map(PolicyExample::setup).toList());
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
    return new Ending(
        Optional.empty(),
        Json.object(
            new Figures(
                runs.stream().map(Run::faults).toList(),
                runs.stream().map(Run::writeBacks).toList())),
        List.of(
            new Review(
                "The string",
                IntStream.rangeClosed(1, references.size())
                    .mapToObj(step -> moment(runs, step))
                    .toList(),
                step -> board(runs, step))));
  }

  private Review.Moment moment(List<Run> runs, int step) {
    return new Review.Moment(
        step,
        "step " + step,
        Cell.of("page " + references.label(step - 1)),
        IntStream.range(0, runs.size())
            .mapToObj(
                index ->
                    setups.get(index).name()
                        + ": "
                        + outcome(runs.get(index).steps().get(step - 1))
                        + ".")
            .collect(Collectors.joining(" ")),
        false);
  }

  private String outcome(RunStep step) {
    return step.victim()
        .map(
            victim ->
                "evicts "
                    + references.name(victim.page())
                    + (victim.dirty() ? ", written back" : ""))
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
