package pagewalk.puzzle;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;

/**
 * A problem as a table to fill in, as on paper. Its cells are written in any order, and are marked
 * together: a wrong one costs once, and the rest are judged by what follows from it.
 */
public interface AnswerGrid {
  /** How an empty cell is drawn, and typed. */
  String UNFILLED = "_";

  /** Where a cell is. */
  record Place(int row, int column) {}

  /** A cell to fill, and how it is asked for. */
  record Blank(Place place, String question, List<Prompt.Choice> choices) {}

  /**
   * Some cells that are marked as one.
   *
   * @param question its right answer is a line that fills those cells
   * @param reply nothing if they were left empty
   * @param worth what it earns if right, in shares of the whole. A step with no decision earns
   *     nothing
   * @param penalty what it loses if wrong
   */
  record Part(
      Question question, String move, Optional<Reply> reply, double worth, double penalty) {}

  /** What to do, with every convention that the answer depends on. */
  String task();

  /** What else is needed to fill in a cell, in rows. */
  List<List<Panel>> givens(Place at);

  /** What stands over the columns. */
  List<Panel.Track> headings();

  /** The name of each row. */
  List<String> rows();

  /** In the order in which the cursor goes through them. */
  List<Blank> blanks();

  /**
   * The cells that a word writes when it is typed at one. It says nothing of whether they are
   * right.
   *
   * @throws InputException with a sentence for the student, if the word cannot stand there
   */
  Map<Place, String> write(Place at, String word, Map<Place, String> cells);

  /** The word that a single key stands for at a cell, if it needs no Enter. */
  default Optional<String> wordForKey(Place at, char key) {
    return Optional.empty();
  }

  /** A filled cell, as it is drawn. */
  default Cell show(Place at, String text) {
    return Cell.of(text, Role.STRONG);
  }

  /** Whether the student has been through it all, though some cells may be left empty. */
  boolean isComplete(Map<Place, String> cells);

  /** Every part, in order. */
  List<Part> mark(Map<Place, String> cells);

  /** The cells, rightly filled. */
  Map<Place, String> key();

  /** The shares that marked parts earn, less any penalties, over all that they could. */
  static double score(List<Part> parts) {
    return parts.stream()
            .mapToDouble(
                part ->
                    part.reply()
                        .map(reply -> reply.moved() ? part.worth() : -part.penalty())
                        .orElse(0.0))
            .sum()
        / parts.stream().mapToDouble(Part::worth).sum();
  }

  /** What a wrong answer to a question must lose if guessing is to earn nothing on average. */
  static double penalty(Question question) {
    return question.radix() > 0 || question.choices().size() < 2
        ? 0
        : 1.0 / (question.choices().size() - 1);
  }

  /** What each row asks, for paper, where there is no prompt to say so. */
  default String legend() {
    return "";
  }
}
