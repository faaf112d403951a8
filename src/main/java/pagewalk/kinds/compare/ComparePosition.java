package pagewalk.kinds.compare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.input.json.Json;
import pagewalk.kinds.common.FaultCurve;
import pagewalk.kinds.common.MemoryChart;
import pagewalk.kinds.common.TwoRuns;
import pagewalk.machine.References;
import pagewalk.machine.Run;
import pagewalk.machine.RunStep;
import pagewalk.machine.StackDistances;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Review;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/** A comparison in progress. Every answer is fixed by the engine, so this is a place in a list. */
final class ComparePosition implements Position {
  private record PendingQuestion(
      int step, String progress, Question question, Supplier<Board> board) {}

  private final CompareProblem problem;
  private final TwoRuns runs;
  private final CompareQuestions questions;
  private final Deque<PendingQuestion> pending = new ArrayDeque<>();
  private final List<PendingQuestion> answered = new ArrayList<>();
  private final int size;
  private String guess = "";

  ComparePosition(CompareProblem problem) {
    this.problem = problem;
    runs = problem.runs();
    questions = new CompareQuestions(problem, runs);
    size = problem.references().size();
    if (isAsked("predict")) {
      pending.add(new PendingQuestion(1, "the guess", questions.predict(), () -> chart(0, -1)));
    }
    // Until the smaller memory has to evict, the two are alike.
    int parting = runs.first().evictions().stream().mapToInt(RunStep::number).findFirst().orElse(1);
    for (int i = parting - 1; isAsked("faults") && i < size; i++) {
      int index = i;
      pending.add(
          new PendingQuestion(
              index + 1,
              problem.workload().progress(index + 1),
              questions.whoFaults(index),
              () -> chart(index, index)));
    }
    if (isAsked("subset")) {
      pending.add(
          new PendingQuestion(
              size + 1,
              "the cause",
              questions.subset().after(isAsked("faults") ? "" : questions.totals()),
              () -> chart(size, -1)));
    }
    if (isAsked("distances")) {
      distances(StackDistances.of(problem.references()));
    }
    if (isAsked("curve")) {
      List<FaultCurve> curves = problem.curves();
      pending.add(
          new PendingQuestion(
              size + 1,
              "the curve",
              questions.anomaly(curves.get(0)),
              () -> Board.of(FaultCurve.plot(curves, false))));
      pending.add(
          new PendingQuestion(
              size + 1,
              "the curve",
              questions.enough(curves.get(0)),
              () -> Board.of(FaultCurve.plot(curves, true))));
    }
  }

  private boolean isAsked(String step) {
    return problem.asks().contains(step);
  }

  private Board chart(int done, int focus) {
    return Board.of(runs.chart(problem.policy().title() + " in two memories", done, focus));
  }

  private void distances(List<Integer> distances) {
    for (int i = 0; i < size; i++) {
      int index = i;
      if (distances.get(index) != StackDistances.INFINITE) {
        pending.add(
            new PendingQuestion(
                index + 1,
                problem.workload().progress(index + 1),
                questions.distance(index, distances.get(index)),
                () -> stack(distances, index)));
      }
    }
    for (Run run : List.of(runs.first(), runs.second())) {
      pending.add(
          new PendingQuestion(
              size + 1,
              "the totals",
              questions.total(run.frames().count(), run.faults()),
              () -> stack(distances, size)));
    }
  }

  private Board stack(List<Integer> distances, int done) {
    References references = problem.references();
    List<Cell> depths =
        IntStream.range(0, size)
            .mapToObj(
                index ->
                    index >= done
                        ? Cell.EMPTY
                        : distances.get(index) == StackDistances.INFINITE
                            ? Cell.of("new", Role.BAD)
                            : Cell.of(String.valueOf(distances.get(index)), Role.GOOD))
            .toList();
    int focus = done < size ? done : -1;
    List<Cell> stack =
        IntStream.range(0, done)
            .map(back -> references.page(done - 1 - back))
            .distinct()
            .mapToObj(page -> Cell.of(references.name(page), Role.STRONG).in(Hue.page(page)))
            .toList();
    return Board.of(
        new Panel.Timeline(
            "Stack distances",
            "",
            new MemoryChart(runs.first(), done, focus).headings(),
            List.of(new Panel.Track("depth", depths)),
            focus,
            List.of(
                "Depths so far: "
                    + depths.stream().limit(done).map(Cell::text).collect(Collectors.joining(" "))
                    + ".")),
        new Panel.Chain("The LRU stack", "top", "bottom", stack));
  }

  @Override
  public Optional<Prompt> prompt() {
    return Optional.ofNullable(pending.peek())
        .map(asked -> asked.question().prompt(asked.step(), asked.progress()));
  }

  @Override
  public Board board() {
    if (!pending.isEmpty()) {
      Board board = pending.getFirst().board().get();
      // After the first question, the two memories need all the room.
      return answered.isEmpty() && !problem.workload().source().isEmpty()
          ? besideSource(board)
          : board;
    }
    return problem.isSideBySide() ? chart(size, -1) : plot();
  }

  @Override
  public Reply play(String move) {
    Reply reply = pending.getFirst().question().judge().apply(move);
    guess = reply.verdict() == Reply.Verdict.PLAYED ? move.replace("less", "fewer") : guess;
    if (reply.moved()) {
      answered.add(pending.removeFirst());
    }
    return reply;
  }

  @Override
  public Hints hints() {
    return pending.getFirst().question().hints();
  }

  @Override
  public Ending ending() {
    return new Ending(
        Optional.empty(),
        Json.field("curve", problem.curves().get(0).faults()),
        List.of(problem.isSideBySide() ? memories() : answers()));
  }

  private Board besideSource(Board board) {
    List<List<Panel>> rows = new ArrayList<>(board.rows());
    rows.set(
        0, Stream.concat(rows.get(0).stream(), problem.workload().listing(0).stream()).toList());
    return new Board(rows);
  }

  private Board plot() {
    return Board.of(FaultCurve.plot(problem.curves(), true));
  }

  /** Each answer with its reason, over the stack or the curve that it was read from. */
  private Review answers() {
    List<Review.Moment> moments = new ArrayList<>();
    for (PendingQuestion asked : answered) {
      Hints worked = asked.question().hints();
      String place = asked.question().prompt(asked.step(), asked.progress()).place();
      moments.add(
          new Review.Moment(asked.step(), place, Cell.of(worked.move()), worked.because(), false));
    }
    Board plot = plot();
    return new Review(
        isAsked("curve") ? "The fault curve" : "The stack distances",
        moments,
        step ->
            step == Review.OVERVIEW || (step > size && isAsked("curve"))
                ? plot
                : stack(StackDistances.of(problem.references()), step - 1));
  }

  private Review memories() {
    List<Review.Moment> moments = new ArrayList<>();
    runs.firstStray()
        .ifPresent(
            step ->
                moments.add(
                    new Review.Moment(
                        step,
                        "step " + step,
                        Cell.of("no subset", Role.DIRTY),
                        "The smaller memory holds "
                            + Text.list(runs.strays(step), "and")
                            + ", and the larger does not.",
                        false)));
    moments.add(
        new Review.Moment(
            size,
            "the end",
            Cell.of(
                guess.isEmpty() ? questions.effect() : "you guessed " + guess,
                guess.equals(questions.effect()) ? Role.GOOD : Role.PLAIN),
            questions.totals(),
            false));
    Board plot = plot();
    return new Review(
        "The two memories",
        moments,
        step ->
            step == Review.OVERVIEW || (step >= size && isAsked("curve"))
                ? plot
                : chart(size, step > size ? -1 : step - 1));
  }
}
