package pagewalk.kinds.evict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.sim.Frames;
import pagewalk.sim.References;
import pagewalk.sim.Run;
import pagewalk.sim.policy.PolicySpec;

/** One contestant's play with priced moves: what was done at each step, and what it cost. */
final class Ledger {
  /** A move, and the position in which it was made. */
  record Entry(Market.State before, Market.Move move) {}

  private final PricedContest contest;
  private final References references;
  private final List<Entry> entries = new ArrayList<>();
  private final List<List<Cell>> columns = new ArrayList<>();
  private final List<String> marks = new ArrayList<>();
  private final List<Integer> frames;
  private Market.State state = Market.State.START;

  Ledger(PricedContest contest) {
    this.contest = contest;
    references = contest.workload().references();
    frames = new ArrayList<>(Collections.nCopies(contest.workload().frames(), Frames.NONE));
  }

  /** Played to the end by a rule. */
  static Ledger of(PricedContest contest, Function<Market.State, Market.Move> rule) {
    Ledger ledger = new Ledger(contest);
    while (!ledger.isOver()) {
      ledger.play(rule.apply(ledger.state));
    }
    return ledger;
  }

  /** A policy that pages on demand, and buys nothing. */
  static Ledger of(PricedContest contest, PolicySpec policy) {
    Run run = Run.complete(policy, contest.workload().frames(), contest.workload().references());
    return of(
        contest,
        state ->
            state.phase() != Market.Phase.REFERENCE
                ? contest.market().moves(state).get(0)
                : run.steps()
                    .get(state.done())
                    .victim()
                    .map(victim -> new Market.Move(Market.Verb.EVICT, victim.page()))
                    .orElseGet(() -> contest.market().moves(state).get(0)));
  }

  Market.State state() {
    return state;
  }

  boolean isOver() {
    return contest.market().isOver(state);
  }

  List<Entry> entries() {
    return entries;
  }

  /** The step that a position belongs to, counted from 1. */
  static int step(Market.State state) {
    return state.done() + (state.phase() == Market.Phase.REFERENCE ? 1 : 0);
  }

  void play(Market.Move move) {
    Market.State before = state;
    entries.add(new Entry(before, move));
    state = contest.market().after(before, move);
    frames.replaceAll(page -> page != Frames.NONE && state.holds(page) ? page : Frames.NONE);
    int arrival = Long.numberOfTrailingZeros(state.held() & ~before.held());
    if (arrival < Long.SIZE) {
      frames.set(frames.indexOf(Frames.NONE), arrival);
    }
    if (before.phase() == Market.Phase.REFERENCE) {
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
                        && entry.before().phase() == Market.Phase.REFERENCE)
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
                            ? Cell.of(name(page) + "+", Role.CHANGED)
                            : Cell.of(name(page), state.isDirty(page) ? Role.DIRTY : Role.QUIET))
            .toList());
  }

  private String name(int page) {
    return references.name(page) + (state.isDirty(page) ? "w" : "");
  }

  /** The cost before a step was over. */
  int cost(int steps) {
    return entries.stream()
        .filter(entry -> step(entry.before()) <= steps)
        .mapToInt(entry -> contest.market().price(entry.before(), entry.move()))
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
