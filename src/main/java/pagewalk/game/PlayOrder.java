package pagewalk.game;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pagewalk.pack.Pack;
import pagewalk.puzzle.Grade;
import pagewalk.puzzle.Puzzle;

/** What to play next, going by the order of the map. Set work that is not yet due comes first. */
record PlayOrder(Game game) {
  /**
   * The puzzle last played if it is in play, else the next unfinished one, else one that lacks a
   * star.
   */
  Optional<Puzzle> upNext(Optional<Puzzle> last) {
    if (last.filter(game::isInPlay).isPresent()) {
      return last;
    }
    Coursework work = game.coursework();
    List<Puzzle> order = new ArrayList<>(puzzles());
    last.ifPresent(puzzle -> Collections.rotate(order, -order.indexOf(puzzle) - 1));
    List<Puzzle> practice = order.stream().filter(puzzle -> !work.covers(puzzle)).toList();
    Stream<Puzzle> open = Stream.concat(order.stream().filter(work::isPending), practice.stream());
    Stream<Puzzle> imperfect =
        practice.stream().filter(puzzle -> game.stars(puzzle) < Grade.MOST_STARS);
    return Stream.concat(open.filter(puzzle -> !game.isFinished(puzzle)), imperfect).findFirst();
  }

  Optional<Puzzle> after(Puzzle puzzle) {
    if (game.coursework().covers(puzzle)) {
      return game.coursework().after(puzzle, puzzles());
    }
    return puzzles().stream()
        .dropWhile(other -> !other.progressKey().equals(puzzle.progressKey()))
        .skip(1)
        .findFirst();
  }

  Optional<Pack> after(Pack pack) {
    List<Pack> order = new ArrayList<>(game.course());
    Collections.rotate(order, -order.stream().map(Pack::id).toList().indexOf(pack.id()) - 1);
    return order.stream().filter(other -> !game.isFinished(other)).findFirst();
  }

  private List<Puzzle> puzzles() {
    return game.packs().stream().flatMap(pack -> pack.puzzles().stream()).toList();
  }
}
