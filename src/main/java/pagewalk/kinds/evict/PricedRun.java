package pagewalk.kinds.evict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pagewalk.machine.Frames;
import pagewalk.machine.References;
import pagewalk.machine.Run;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;

/** One player's or rival's run with priced moves: what was done at each step, and what it cost. */
final class PricedRun {
  /** A move, and the position in which it was made. */
  record Entry(PricedEviction.State before, PricedEviction.Move move) {}

  private final PricedProblem problem;
  private final References references;
  private final List<Entry> entries = new ArrayList<>();
  private final List<List<Cell>> columns = new ArrayList<>();
  private final List<String> marks = new ArrayList<>();
  private final List<Integer> frames;
  private PricedEviction.State state = PricedEviction.State.START;

  PricedRun(PricedProblem problem) {
    this.problem = problem;
    references = problem.workload().references();
    frames = new ArrayList<>(Collections.nCopies(problem.workload().frames(), Frames.NONE));
  }

  /** Played to the end by a rule. */
  static PricedRun of(
      PricedProblem problem, Function<PricedEviction.State, PricedEviction.Move> rule) {
    PricedRun played = new PricedRun(problem);
    while (!played.isOver()) {
      played.play(rule.apply(played.state));
    }
    return played;
  }

  /** A policy that pages on demand, and buys nothing. */
  static PricedRun of(PricedProblem problem, PolicySpec policy) {
    Run run = Run.complete(policy, problem.workload().frames(), problem.workload().references());
    return of(
        problem,
        state ->
            state.phase() != PricedEviction.Phase.REFERENCE
                ? problem.eviction().moves(state).get(0)
                : run.steps()
                    .get(state.done())
                    .victim()
                    .map(
                        victim -> new PricedEviction.Move(PricedEviction.Verb.EVICT, victim.page()))
                    .orElseGet(() -> problem.eviction().moves(state).get(0)));
  }

  PricedEviction.State state() {
    return state;
  }

  boolean isOver() {
    return problem.eviction().isOver(state);
  }

  List<Entry> entries() {
    return entries;
  }

  /** The step that a position belongs to, counted from 1. */
  static int step(PricedEviction.State state) {
    return state.done() + (state.phase() == PricedEviction.Phase.REFERENCE ? 1 : 0);
  }

  void play(PricedEviction.Move move) {
    PricedEviction.State before = state;
    entries.add(new Entry(before, move));
    state = problem.eviction().after(before, move);
    frames.replaceAll(page -> page != Frames.NONE && state.holds(page) ? page : Frames.NONE);
    int arrival = Long.numberOfTrailingZeros(state.held() & ~before.held());
    if (arrival < Long.SIZE) {
      frames.set(frames.indexOf(Frames.NONE), arrival);
    }
    if (before.phase() == PricedEviction.Phase.REFERENCE) {
      marks.add(arrival < Long.SIZE ? "F" : "·");
      columns.add(List.of());
    }
    int index = marks.size() - 1;
    marks.set(
        index,
        marks.get(index)
            + switch (move.verb()) {
              case GO, SKIP -> "";
              case EVICT -> before.isDirty(move.page()) ? "W" : "";
              case PREPAGE -> "p";
              case CLEAN -> "c";
              case WILLNEED, DONTNEED -> "a";
            });
    long earlier =
        entries.stream()
            .filter(
                entry ->
                    entry.before().done() == index
                        && entry.before().phase() == PricedEviction.Phase.REFERENCE)
            .findFirst()
            .orElseThrow()
            .before()
            .held();
    columns.set(
        index,
        frames.stream()
            .map(
                page ->
                    page == Frames.NONE
                        ? Cell.EMPTY
                        : (earlier >>> page & 1) == 0
                            ? Cell.of(name(page) + "+", Role.CHANGED).in(Hue.page(page))
                            : Cell.of(name(page), state.isDirty(page) ? Role.DIRTY : Role.QUIET)
                                .in(Hue.page(page)))
            .toList());
  }

  private String name(int page) {
    return references.name(page) + (state.isDirty(page) ? "w" : "");
  }

  /** The cost before a step was over. */
  int cost(int steps) {
    return entries.stream()
        .filter(entry -> step(entry.before()) <= steps)
        .mapToInt(entry -> problem.eviction().price(entry.before(), entry.move()))
        .sum();
  }

  int cost() {
    return cost(references.size());
  }

  long count(char mark) {
    return marks.stream().flatMapToInt(String::chars).filter(each -> each == mark).count();
  }

  List<Cell> outcomes() {
    return IntStream.range(0, references.size())
        .mapToObj(
            index ->
                index >= marks.size()
                    ? Cell.EMPTY
                    : Cell.of(
                        marks.get(index), marks.get(index).startsWith("F") ? Role.BAD : Role.GOOD))
        .toList();
  }

  /**
   * A track for each frame. Memory as it stands is drawn under the step in play, with its pages as
   * moves.
   */
  List<Panel.Track> tracks() {
    return IntStream.range(0, frames.size())
        .mapToObj(
            frame ->
                new Panel.Track(
                    "frame " + frame,
                    IntStream.range(0, references.size())
                        .mapToObj(
                            index -> {
                              if (isOver() || index != step(state) - 1) {
                                return index < columns.size()
                                    ? columns.get(index).get(frame)
                                    : Cell.EMPTY;
                              }
                              int page = frames.get(frame);
                              return page == Frames.NONE
                                  ? Cell.of("-", Role.QUIET)
                                  : Cell.of(
                                          name(page),
                                          state.isDirty(page) ? Role.DIRTY : Role.STRONG)
                                      .in(Hue.page(page))
                                      .playing("evict " + references.name(page));
                            })
                        .toList()))
        .toList();
  }

  String spoken() {
    return "Memory holds "
        + frames.stream()
            .filter(page -> page != Frames.NONE)
            .map(page -> references.name(page) + (state.isDirty(page) ? " (dirty)" : ""))
            .collect(Collectors.joining(", "))
        + ".";
  }
}
