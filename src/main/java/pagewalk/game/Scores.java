package pagewalk.game;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import pagewalk.puzzle.Grade;
import pagewalk.puzzle.Review;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/** For a puzzle with a score to chase: the player's best, and the class's, with no names. */
public final class Scores {
  private static final int MOST_BARS = 8;

  private Scores() {}

  /** The grade of a finished attempt, with a review of the scores if its puzzle has them. */
  public static Grade grade(Game game, Session session) {
    Grade grade = session.attempt().grade();
    OptionalInt score = session.position().score();
    if (score.isEmpty()) {
      return grade;
    }
    int best =
        Math.min(score.getAsInt(), game.bestScore(session.puzzle()).orElse(Integer.MAX_VALUE));
    List<Review> reviews = new ArrayList<>(grade.reviews());
    Review own = reviews.get(0);
    if (best < score.getAsInt()) {
      reviews.set(
          0,
          new Review(
              own.title(),
              Stream.concat(
                      own.moments().stream(),
                      Stream.of(moment("your best", best, "From an earlier attempt.")))
                  .toList(),
              own.boardAt()));
    }
    List<Integer> all =
        game.membership().map(member -> member.scores(session.puzzle())).orElse(List.of());
    if (!all.isEmpty()) {
      Board board = Board.of(histogram(all, best));
      String place =
          "Of "
              + Text.count(all.size(), "player")
              + ", "
              + all.stream().filter(other -> other < best).count()
              + " did better.";
      reviews.add(
          1, new Review("The class", List.of(moment("your best", best, place)), step -> board));
    }
    return new Grade(
        grade.stars(), grade.mistakes(), grade.headline(), grade.figures(), List.copyOf(reviews));
  }

  private static Review.Moment moment(String place, int score, String text) {
    return new Review.Moment(
        Review.OVERVIEW, place, Cell.of(String.valueOf(score), Role.STRONG), text, false);
  }

  /** Players in each of some equal ranges of scores, the lowest first. */
  static Panel.Bars histogram(List<Integer> scores, int own) {
    int least = Collections.min(scores);
    int span = Collections.max(scores) - least + 1;
    int width = (span + MOST_BARS - 1) / MOST_BARS;
    List<Panel.Bar> bars = new ArrayList<>();
    for (int from = least; from < least + span; from += width) {
      int low = from;
      IntPredicate within = score -> score >= low && score < low + width;
      int players = (int) scores.stream().filter(within::test).count();
      bars.add(
          new Panel.Bar(
              (width == 1 ? "" + low : low + "-" + (low + width - 1))
                  + (within.test(own) ? " you" : ""),
              players,
              String.valueOf(players),
              within.test(own) ? Role.CURRENT : Role.QUIET));
    }
    return new Panel.Bars(
        "Players by best score. Lower is better",
        bars,
        bars.stream().mapToInt(Panel.Bar::value).max().orElse(1));
  }
}
