package pagewalk.ui.terminal;

import java.util.ArrayList;
import java.util.List;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Review;
import pagewalk.puzzle.Solution;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Role;
import pagewalk.ui.terminal.figure.Changes;

/**
 * A board with words under it, to be looked at and not played.
 *
 * @param selected the move to pick out on the board, or empty
 * @param words paragraphs
 * @param withheld paragraphs that the next slide adds. Room is kept, so that the board stays put
 */
public record Slide(
    String title,
    String status,
    Board board,
    String selected,
    List<Cell> words,
    List<Cell> withheld) {
  /** A board by itself. */
  public static Slide of(String title, Board board) {
    return new Slide(title, "", board, "", List.of(), List.of());
  }

  /** A puzzle's brief, then each question without its answer and with it, and then the result. */
  public static List<Slide> workedAnswer(Puzzle puzzle, long seed) {
    Solution solution = Solution.of(puzzle.draw(seed));
    Attempt attempt = new Attempt(puzzle.draw(seed));
    String title = puzzle.packTitle() + " · " + puzzle.title();
    List<Slide> slides = new ArrayList<>();
    Board before = attempt.position().board();
    if (!puzzle.brief().isEmpty()) {
      slides.add(
          new Slide(
              title, "worked answer", before, "", List.of(Cell.of(puzzle.brief())), List.of()));
    }
    for (Solution.Line line : solution.lines()) {
      Board board = attempt.position().board();
      Cell question = Cell.of(line.prompt().text(), Role.STRONG);
      Cell move = Cell.of("> " + line.move(), Role.GOOD);
      Cell why = Cell.of(line.because());
      String status = line.prompt().progress();
      slides.add(
          new Slide(
              title,
              status,
              Changes.between(before, board),
              "",
              List.of(question),
              List.of(move, why)));
      slides.add(
          new Slide(title, status, board, line.move(), List.of(question, move, why), List.of()));
      before = board;
      attempt.play(line.move());
    }
    Board result = solution.grade().reviews().get(0).boardAt().apply(Review.OVERVIEW);
    slides.add(
        new Slide(title, "the end", result, "", List.of(Cell.of(puzzle.debrief())), List.of()));
    return slides;
  }
}
