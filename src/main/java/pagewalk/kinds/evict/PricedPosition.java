package pagewalk.kinds.evict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.kinds.common.VictimMove;
import pagewalk.machine.References;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Scene;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.puzzle.mistake.ReplacementMistake;
import pagewalk.text.Text;

/** Free play with priced moves. It stops only where there is a choice. */
final class PricedPosition implements Position {
  /** The advice has no letters, since w and d mean 'write' and 'drop' elsewhere. */
  private static final Set<PricedEviction.Verb> LETTERED =
      Set.of(PricedEviction.Verb.SKIP, PricedEviction.Verb.PREPAGE, PricedEviction.Verb.CLEAN);

  private final PricedProblem problem;
  private final PricedEviction eviction;
  private final References references;
  private final PricedRun played;
  private final Map<String, PricedRun> rivals = new LinkedHashMap<>();

  PricedPosition(PricedProblem problem) {
    this.problem = problem;
    eviction = problem.eviction();
    references = problem.workload().references();
    played = new PricedRun(problem);
    rivals.put("LRU", PricedRun.of(problem, EvictProblem.LRU));
    rivals.put("Clock", PricedRun.of(problem, EvictProblem.CLOCK));
    playOn();
  }

  private void playOn() {
    while (!played.isOver() && offers().size() == 1) {
      played.play(offers().get(0));
    }
  }

  private List<PricedEviction.Move> offers() {
    return played.state().phase() == PricedEviction.Phase.IDLE
        ? eviction.offers(played.state())
        : eviction.moves(played.state());
  }

  @Override
  public Optional<Prompt> prompt() {
    if (played.isOver()) {
      return Optional.empty();
    }
    PricedEviction.State state = played.state();
    String text =
        switch (state.phase()) {
          case REFERENCE ->
              "Page "
                  + references.name(references.page(state.done()))
                  + " is on disk and every frame is taken. Which page goes?";
          case READ_AHEAD ->
              "Page "
                  + references.name(state.page())
                  + " lies next on the disk. Bring it in too, for "
                  + problem.prices().prepage().orElseThrow()
                  + (Long.bitCount(state.held()) < problem.workload().frames()
                      ? "?"
                      : "? Another page would have to leave.");
          case ROOM -> "Page " + references.name(state.page()) + " needs a frame. Which page goes?";
          case IDLE -> "The disk is idle, with time for one job. Choose one, or skip.";
        };
    return Optional.of(
        new Prompt(
            PricedRun.step(state),
            problem.workload().progress(PricedRun.step(state)),
            text,
            offers().stream().map(problem::text).map(Prompt.Choice::of).toList(),
            0));
  }

  @Override
  public Reply play(String typed) {
    String words =
        typed
            .replaceFirst("^(will|don'?t) ?need", "$1need")
            .replace("'", "")
            .replaceFirst("^(no|nothing|wait)$", "skip")
            .replaceFirst("^yes$", "prepage");
    List<PricedEviction.Move> named = offers().stream().filter(move -> names(words, move)).toList();
    if (named.size() != 1) {
      return Reply.unreadable(
          "The moves now are "
              + Text.list(offers().stream().map(problem::text).toList(), "and")
              + ".");
    }
    PricedEviction.Move move = named.get(0);
    if (!eviction.moves(played.state()).contains(move)) {
      return ReplacementMistake.DIRTY_DROPPED.reply(
          "The program is not finished with "
              + references.name(move.page())
              + ", so what it wrote there would be lost.");
    }
    int price = eviction.price(played.state(), move);
    played.play(move);
    String forced =
        played.state().phase() == PricedEviction.Phase.ROOM && offers().size() == 1
            ? " Page "
                + references.name(offers().get(0).page())
                + " is the only one that can make room, and leaves."
            : "";
    playOn();
    return Reply.played(
        Text.capital(problem.text(move))
            + (price == 0 ? "." : ". Your cost goes up by " + price + ".")
            + forced);
  }

  private boolean names(String words, PricedEviction.Move move) {
    String full = Text.fold(problem.text(move));
    String verb = Text.id(move.verb());
    String spelt =
        move.verb() == PricedEviction.Verb.EVICT
            ? "evict " + VictimMove.name(words)
            : spelt(words, move.verb());
    return Stream.of(full, full + "w", verb)
        .anyMatch(form -> form.equals(words) || form.equals(spelt));
  }

  /** The words with a verb's first letter written out. Alone, a page's letter is not guessed at. */
  private String spelt(String words, PricedEviction.Verb verb) {
    String name = Text.id(verb);
    return LETTERED.contains(verb) && !VictimMove.isPage(references, words)
        ? words.replaceFirst("^" + name.charAt(0) + "(?= |$)", name)
        : words;
  }

  @Override
  public Board board() {
    int focus = Math.min(references.size(), PricedRun.step(played.state())) - 1;
    List<Panel.Bar> bars = new ArrayList<>(List.of(bar("You", played.cost(), Role.CURRENT)));
    rivals.forEach(
        (name, rival) -> bars.add(bar(name, rival.cost(played.state().done()), Role.QUIET)));
    List<Panel> top = new ArrayList<>(problem.workload().listing(focus).stream().toList());
    top.add(
        new Panel.Bars(
            "Cost: " + problem.prices().list(),
            bars,
            Math.max(
                bars.stream().mapToInt(Panel.Bar::value).max().orElse(0),
                references.size() * problem.prices().fault())));
    List<Panel.Track> tracks = new ArrayList<>(played.tracks());
    tracks.add(new Panel.Track("fault", played.outcomes()));
    List<Panel.Track> headings = problem.headings(focus + 1 + problem.lookahead());
    String ahead =
        "From this step on: "
            + headings.get(1).cells().stream()
                .skip(focus)
                .map(Cell::text)
                .collect(Collectors.joining(" "))
            + "."
            + (problem.prices().idle().isEmpty()
                ? ""
                : " The disk is idle after "
                    + Text.list(
                        problem.prices().idle().stream()
                            .sorted()
                            .map(step -> "step " + step)
                            .toList(),
                        "and")
                    + ".");
    return new Board(
        List.of(
            top,
            List.of(
                new Panel.Timeline(
                    "Memory",
                    problem.legend(),
                    headings,
                    tracks,
                    focus,
                    List.of(ahead, played.spoken())))));
  }

  private static Panel.Bar bar(String label, int cost, Role role) {
    return new Panel.Bar(label, cost, String.valueOf(cost), role);
  }

  @Override
  public List<Scene> interlude() {
    return List.of();
  }

  @Override
  public Hints hints() {
    PricedEviction.Move best = eviction.best(played.state());
    String rule =
        switch (played.state().phase()) {
          case REFERENCE, ROOM ->
              "Evict the page needed last, unless it is dirty and a clean one would cost less.";
          case READ_AHEAD ->
              "Read ahead if the page will be used before it has to leave, and what it pushes out"
                  + " is not missed.";
          case IDLE ->
              "Do now only what would cost more later: fetch a page soon to fault, or deal with a"
                  + " dirty page that will leave before it is written again. Otherwise skip.";
        };
    return new Hints(
        PricedRun.step(played.state()) == references.size()
            ? "This is the last reference, so no page is used again. Look at the prices."
            : "Look at what the next steps use, and at the prices.",
        rule,
        problem.text(best),
        Text.sentences(problem.reason(played.state(), best), "That costs least in the end."));
  }

  @Override
  public Ending ending() {
    return new PricedDebrief(problem, played, rivals).ending();
  }
}
