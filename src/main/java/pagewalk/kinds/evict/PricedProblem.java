package pagewalk.kinds.evict;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.kinds.common.Rivalry;
import pagewalk.kinds.common.Workload;
import pagewalk.machine.Frames;
import pagewalk.machine.References;
import pagewalk.puzzle.Appraisal;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.Solution;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/** An {@code evict} problem in which the player can also buy prepaging, advice or cleaning. */
record PricedProblem(Workload workload, int lookahead, Prices prices, PricedEviction eviction)
    implements Problem {
  @Override
  public Position start() {
    return new PricedPosition(this);
  }

  @Override
  public List<String> rules() {
    return Stream.of(
            "When a page needs a frame and none is free, type the page that leaves. The prices are:"
                + " "
                + prices.list()
                + ".",
            prices.prepage().isEmpty()
                ? ""
                : "After a fault you may 'prepage' the page that lies next on disk, or 'skip'. It"
                    + " needs a frame like any other.",
            prices.clean().isEmpty()
                ? ""
                : "When the disk is idle you may 'clean' one dirty page. It stays in memory, and a"
                    + " later write makes it dirty again.",
            prices.advice().isEmpty()
                ? ""
                : "When the disk is idle you may give one piece of advice: 'willneed' brings a page"
                    + " in, and 'dontneed' throws a dirty page away unsaved, which is a mistake"
                    + " if it is used again.",
            prices.idle().isEmpty() ? "" : "Type 'skip' to leave the disk idle, at no cost.",
            "LRU and clock only evict. Three stars: the least cost possible. Two: beat both. One:"
                + " do no worse than the worse.")
        .filter(rule -> !rule.isEmpty())
        .toList();
  }

  @Override
  public List<String> notes() {
    return workload.notes();
  }

  /** A move as it is typed. */
  String text(PricedEviction.Move move) {
    return Text.id(move.verb())
        + (move.page() == Frames.NONE ? "" : " " + workload.references().name(move.page()));
  }

  /** The steps and the pages, with those from index {@code visible} on hidden. */
  List<Panel.Track> headings(int visible) {
    References references = workload.references();
    return List.of(
        new Panel.Track(
            "step",
            IntStream.rangeClosed(1, references.size())
                .mapToObj(
                    step -> Cell.of(step + (prices.idle().contains(step) ? "*" : ""), Role.QUIET))
                .toList()),
        new Panel.Track(
            "page",
            IntStream.range(0, references.size())
                .mapToObj(
                    index ->
                        index < visible
                            ? Cell.of(references.label(index), Role.STRONG)
                                .in(Hue.page(references.page(index)))
                            : Cell.of("?", Role.QUIET))
                .toList()));
  }

  String legend() {
    return (prices.idle().isEmpty() ? "" : "* then idle  ")
        + "F fault  · hit"
        + (workload.references().hasWrites() ? "  W write-back" : "")
        + (prices.prepage().isPresent() ? "  p prepaged" : "")
        + (prices.advice().isPresent() ? "  a advice" : "")
        + (prices.clean().isPresent() ? "  c cleaned" : "");
  }

  /** When the page that a move names is next used. */
  String nextUseText(PricedEviction.State state, PricedEviction.Move move) {
    int page = move.page() == Frames.NONE ? state.page() : move.page();
    if (page == Frames.NONE) {
      return "";
    }
    int next = eviction.nextUse(state, page);
    return "Page "
        + workload.references().name(page)
        + (next == workload.references().size()
            ? " is not used again."
            : " is next "
                + (workload.references().isWrite(next) ? "written" : "read")
                + " at step "
                + (next + 1)
                + ".");
  }

  /** Why a move is as good as any. For a victim, that may be its price and not its next use. */
  String reason(PricedEviction.State state, PricedEviction.Move move) {
    if (move.verb() != PricedEviction.Verb.EVICT) {
      return nextUseText(state, move);
    }
    int next = eviction.nextUse(state, move.page());
    List<PricedEviction.Move> later =
        eviction.moves(state).stream()
            .filter(
                other ->
                    other.verb() == PricedEviction.Verb.EVICT
                        && eviction.nextUse(state, other.page()) > next)
            .toList();
    if (later.isEmpty()) {
      return nextUseText(state, move);
    }
    String name = workload.references().name(move.page());
    List<String> dirty =
        later.stream()
            .filter(other -> state.isDirty(other.page()))
            .map(other -> workload.references().name(other.page()))
            .toList();
    return state.isDirty(move.page()) || dirty.isEmpty()
        ? "Page "
            + name
            + " comes back at step "
            + (next + 1)
            + ", but no other victim costs less in the end."
        : "Page "
            + name
            + " is clean, so it leaves for nothing, though it comes back at step "
            + (next + 1)
            + ". "
            + Text.list(dirty, "or")
            + " would have to be written back.";
  }

  @Override
  public Appraisal appraise(Solution solution) {
    return Rivalry.of(solution);
  }

  @Override
  public String extent() {
    return Text.count(workload.references().size(), "step");
  }
}
