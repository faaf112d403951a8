package pagewalk.kinds.place;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.machine.place.Block;
import pagewalk.machine.place.Layout;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;

/** Memory as a bar, under the queue of requests. */
record PlaceBoard(PlaceProblem problem, Layout layout) {
  /** {@code outcomes} has a cell for each request that is done. */
  Board board(int focus, List<Cell> outcomes, String changed) {
    return Board.of(queue(focus, outcomes), bar("", changed));
  }

  Panel queue(int focus, List<Cell> outcomes) {
    List<Cell> results = new ArrayList<>(outcomes);
    results.addAll(Collections.nCopies(problem.requests().size() - outcomes.size(), Cell.EMPTY));
    List<String> spoken =
        List.of(
            "To come: "
                + problem.requests().stream()
                    .skip(Math.max(0, focus))
                    .map(
                        request ->
                            switch (request.type()) {
                              case ARRIVE -> request.name() + " needs " + request.wanted();
                              case LEAVE -> request.name() + " leaves";
                              case MEASURE -> "measure";
                            })
                    .collect(Collectors.joining(", "))
                + ".");
    return new Panel.Timeline(
        "Requests",
        "",
        List.of(
            track(
                "process",
                request ->
                    Cell.of(
                            request.type() == Request.Type.MEASURE ? "waste" : request.name(),
                            Role.STRONG)
                        .in(
                            request.type() == Request.Type.MEASURE
                                ? Hue.NONE
                                : hue(request.name())))),
        List.of(
            track(
                "needs",
                request ->
                    request.type() == Request.Type.ARRIVE
                        ? Cell.of(String.valueOf(request.wanted()))
                        : Cell.of(request.type() == Request.Type.LEAVE ? "ends" : "?", Role.QUIET)),
            new Panel.Track("placed", results)),
        focus,
        spoken);
  }

  private Panel.Track track(String label, Function<Request, Cell> cell) {
    return new Panel.Track(label, problem.requests().stream().map(cell).toList());
  }

  /** With the process of this name marked. */
  Panel bar(String when, String changed) {
    return bar(when, changed, true);
  }

  /** Memory at the start. Nothing in it plays a move, since the holes may have changed. */
  Panel opening() {
    return bar(" at the start", "", false);
  }

  private Panel bar(String when, String changed, boolean playable) {
    List<Panel.Extent> extents = new ArrayList<>();
    for (Block block : layout.blocks()) {
      String move =
          playable && (block.isHole() || problem.swaps()) ? Placement.of(block).move(layout) : "";
      Cell label =
          block.isHole()
              ? Cell.of("#" + layout.number(block), Role.GOOD)
              : Cell.of(block.name(), block.name().equals(changed) ? Role.CHANGED : Role.STRONG);
      String size =
          block.isHole() || block.wanted() == block.size()
              ? String.valueOf(block.size())
              : block.wanted() + "/" + block.size();
      // Holes are kept apart by the line between them, so a wall needs no box of its own.
      if (!block.name().equals(PlaceProblem.IN_USE)) {
        extents.add(
            new Panel.Extent(
                label.playing(move).in(block.isHole() ? Hue.NONE : hue(block.name())),
                size,
                block.size(),
                block.isHole(),
                problem.mapped() ? String.valueOf(block.start()) : ""));
      }
    }
    String legend =
        "sizes in " + problem.unit() + (problem.blockSize() > 1 ? ", asked for/given" : "");
    return new Panel.Span(
        problem.mapped()
            ? "Memory" + when
            : "The holes" + when + ", in order. Memory in use is not drawn",
        legend,
        extents);
  }

  /** Processes are counted through the requests, and then through those in memory at the start. */
  private Hue hue(String process) {
    int index =
        Stream.concat(
                problem.requests().stream().map(Request::name),
                problem.layout().blocks().stream().map(Block::name))
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList()
            .indexOf(process);
    return index < 0 ? Hue.NONE : Hue.page(index);
  }
}
