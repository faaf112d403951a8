package pagewalk.kinds.place;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pagewalk.machine.place.Block;
import pagewalk.machine.place.Fit;
import pagewalk.machine.place.Layout;
import pagewalk.puzzle.Diagnosis;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.mistake.Mistake;
import pagewalk.puzzle.mistake.Prediction;
import pagewalk.puzzle.mistake.SystemMistake;
import pagewalk.text.Text;

/**
 * A request for memory that has not been placed yet: the moves that would meet it, and what is
 * wrong with the others.
 *
 * @param lastEnd the address at which the last process to be placed ended
 */
record PendingRequest(PlaceProblem problem, int index, Layout layout, long lastEnd) {
  /** The system itself stays where it is. */
  private static final String SYSTEM = "OS";

  Request request() {
    return problem.requests().get(index);
  }

  private long size() {
    return request().size();
  }

  /** Every move on offer, right or wrong. */
  List<Placement> offered() {
    List<Placement> offered = new ArrayList<>(layout.holes().stream().map(Placement::of).toList());
    if (problem.compacts()) {
      offered.add(Placement.COMPACT);
    }
    swappable().forEach(process -> offered.add(Placement.of(process)));
    offered.add(Placement.WAIT);
    return offered;
  }

  private List<Block> swappable() {
    return layout.processes().stream()
        .filter(process -> problem.swaps() && !process.name().equals(SYSTEM))
        .toList();
  }

  /** The right moves, the engine's own first. */
  List<Placement> right() {
    if (!layout.fitting(size()).isEmpty()) {
      return problem
          .fit()
          .map(fit -> holes(fit).stream())
          .orElseGet(
              () ->
                  Stream.concat(
                      Stream.of(problem.solver().best(index, layout)),
                      layout.fitting(size()).stream()))
          .map(Placement::of)
          .toList();
    }
    if (problem.compacts() && layout.free() >= size()) {
      return List.of(Placement.COMPACT);
    }
    List<Block> enough =
        swappable().stream()
            .filter(process -> layout.freeing(process).largestHole() >= size())
            .toList();
    long smallest = enough.stream().mapToLong(Block::size).min().orElse(0);
    return enough.isEmpty()
        ? List.of(Placement.WAIT)
        : enough.stream().filter(process -> process.size() == smallest).map(Placement::of).toList();
  }

  private List<Block> holes(Fit fit) {
    return layout.fitting(size()).stream()
        .filter(hole -> problem.resumes() && hole.end() > lastEnd)
        .findFirst()
        .map(List::of)
        .orElseGet(() -> fit.holes(layout, size()));
  }

  /** Where the last process placed ends, after this move. */
  long lastEndAfter(Placement placement) {
    return placement
        .block()
        .filter(Block::isHole)
        .map(hole -> hole.start() + Math.min(size(), hole.size()))
        .orElse(lastEnd);
  }

  /** In an exam the words must not tell whether any hole fits. */
  String question(boolean inExam) {
    String rounding = problem.blockSize() > 1 ? ", in blocks of " + problem.blockSize() : "";
    return request().name()
        + " needs "
        + problem.amount(request().wanted())
        + rounding
        + ". "
        + problem
            .fit()
            .map(
                fit ->
                    inExam
                            || problem.swaps()
                            || problem.compacts()
                            || layout.fitting(size()).isEmpty()
                        ? "Under " + problem.name(fit) + " fit, what happens next?"
                        : "Where does " + problem.name(fit) + " fit put it?")
            .orElse("Where do you put it?");
  }

  Hints hints() {
    Placement best = right().get(0);
    String rule =
        best.verb() != Placement.Verb.PLACE
            ? problem.remedies()
            : problem
                .fit()
                .map(problem::rule)
                .orElse(
                    "Look ahead: keep a hole for each large request to come, and think who will"
                        + " leave.");
    return new Hints(
        "Compare " + problem.amount(size()) + " with each hole, from the left.",
        rule,
        best.move(layout),
        Text.sentences(best.verb() == Placement.Verb.PLACE ? fitting() : "", effect(best)));
  }

  private String fitting() {
    List<String> holes =
        layout.fitting(size()).stream()
            .map(hole -> layout.number(hole) + " (" + problem.amount(hole.size()) + ")")
            .toList();
    return (holes.size() == 1 ? "It fits only in hole " : "It fits in holes ")
        + Text.list(holes, "and")
        + ".";
  }

  /** What a right move does, and why it is right. */
  String effect(Placement placement) {
    return switch (placement.verb()) {
      case PLACE -> {
        Block hole = placement.block().orElseThrow();
        yield request().name()
            + (size() > request().wanted()
                ? " is given " + problem.amount(size()) + " in"
                : " goes into")
            + " the hole of "
            + problem.amount(hole.size())
            + (hole.size() == size()
                ? ", and fills it."
                : ", which leaves " + problem.amount(hole.size() - size()) + ".");
      }
      case COMPACT ->
          "No hole is large enough, but together they make " + problem.amount(layout.free()) + ".";
      case SWAP ->
          "With "
              + placement.block().orElseThrow().name()
              + " on disk, "
              + opening(placement.block().orElseThrow());
      case WAIT -> request().name() + " is turned away. " + room();
    };
  }

  private String opening(Block process) {
    return "the largest hole is " + problem.amount(layout.freeing(process).largestHole()) + ".";
  }

  private String room() {
    return "The largest hole is "
        + problem.amount(layout.largestHole())
        + ", of "
        + problem.amount(layout.free())
        + " free in all.";
  }

  /** The reply to a move that is not right. */
  Reply mistake(Placement placement) {
    Placement.Verb right = right().get(0).verb();
    if (placement.verb() == Placement.Verb.PLACE) {
      return wrongHole(placement.block().orElseThrow());
    }
    if (right == Placement.Verb.PLACE) {
      return Reply.mistake(
          "There is no need: a hole can take " + problem.amount(size()) + " as things are.");
    }
    if (placement.verb() == Placement.Verb.SWAP && right != Placement.Verb.COMPACT) {
      Block process = placement.block().orElseThrow();
      return Reply.mistake(
          layout.freeing(process).largestHole() < size()
              ? "Even with " + process.name() + " gone, " + opening(process)
              : "That would do, but a smaller process makes room too, with the holes beside it, and"
                  + " is quicker to write out.");
    }
    return Reply.mistake(
        placement.verb() == Placement.Verb.COMPACT
            ? "Compaction makes no new room, and only "
                + problem.amount(layout.free())
                + " is free."
            : right == Placement.Verb.COMPACT
                ? "There is enough memory, only in pieces. " + room()
                : "A process could be swapped out to make room.");
  }

  private Reply wrongHole(Block hole) {
    if (hole.size() < size()) {
      String message =
          "That hole has "
              + problem.amount(hole.size())
              + ", and "
              + request().name()
              + " takes "
              + problem.amount(size())
              + ".";
      return problem.fit().isEmpty() ? Reply.unreadable(message) : Reply.mistake(message);
    }
    Fit fit = problem.fit().orElseThrow();
    if (problem.resumes()) {
      return Reply.mistake(problem.rule(fit));
    }
    List<Diagnosis> matching =
        Stream.of(Fit.values())
            .filter(other -> other.holes(layout, size()).contains(hole))
            .map(other -> confusion(other, fit))
            .toList();
    return weigh(Diagnosis.diagnose(matching, problem.rule(fit)), hole);
  }

  /** The reply to a hole that is large enough, with what the other rules make of it. */
  Reply weigh(Reply reply, Block hole) {
    if (problem.resumes()) {
      return reply;
    }
    Fit fit = problem.fit().orElseThrow();
    List<Block> fitting = layout.fitting(size());
    List<Block> right = fit.holes(layout, size());
    Map<Diagnosis, List<Block>> rules = new LinkedHashMap<>();
    Stream.of(Fit.values())
        .filter(other -> other != fit)
        .forEach(other -> rules.put(confusion(other, fit), other.holes(layout, size())));
    rules.put(
        SystemMistake.LAST_FIT.because("That is the last hole that is large enough."),
        List.of(fitting.get(fitting.size() - 1)));
    List<Prediction> predictions =
        rules.entrySet().stream()
            .filter(rule -> !right.containsAll(rule.getValue()))
            .map(
                rule ->
                    Prediction.among(rule.getKey(), rule.getValue(), hole)
                        .slipping(1.0 / Math.max(1, fitting.size() - right.size())))
            .toList();
    return reply.weighing(problem.rule(fit), () -> predictions);
  }

  private static Diagnosis confusion(Fit followed, Fit asked) {
    return Mistake.of(Text.id(followed) + "-for-" + Text.id(asked) + "-fit")
        .orElseThrow()
        .observing(
            "That is not "
                + Text.id(asked)
                + " fit's choice, though "
                + Text.id(followed)
                + " fit would choose it.");
  }

  /**
   * What a line means, if that is clear. Of several holes with the size typed, it is taken to mean
   * a right one.
   */
  Optional<Placement> meaning(String move) {
    List<Placement> meanings = meanings(move);
    return meanings.stream().map(each -> each.block().map(Block::size)).distinct().count() != 1
        ? Optional.empty()
        : meanings.stream()
            .filter(right()::contains)
            .findFirst()
            .or(() -> meanings.stream().findFirst());
  }

  private List<Placement> meanings(String move) {
    return Placement.meanings(move.replace("#", "hole "), layout).stream()
        .filter(offered()::contains)
        .toList();
  }

  Reply unreadable(String move) {
    return Reply.unreadable(
        meanings(move).isEmpty()
            ? "Name a hole by its number, as in 'hole 1', or pick a move."
            : "That could be a hole's number or its size. Type 'hole "
                + move
                + "' or 'size "
                + move
                + "'.");
  }

  Layout after(Placement placement) {
    return switch (placement.verb()) {
      case PLACE -> PlacementSolver.with(layout, placement.block().orElseThrow(), request());
      case COMPACT -> layout.compacted();
      case SWAP -> layout.freeing(placement.block().orElseThrow());
      case WAIT -> layout;
    };
  }
}
