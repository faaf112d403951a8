package pagewalk.pack.exam;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pagewalk.puzzle.AnswerGrid;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.board.Board;
import pagewalk.text.InputException;

/**
 * The answers to a question that is a table to fill in. They are marked together, when asked for.
 */
final class GridAnswers extends StudentAnswers {
  private final GridSheet sheet;
  private final AnswerGrid grid;
  private boolean justFinished;
  private @Nullable List<Answer> marked;

  GridAnswers(Exam.Item item, AnswerGrid grid) {
    super(item);
    this.grid = grid;
    sheet = new GridSheet(grid);
  }

  Optional<String> moveFor(char key) {
    return grid.wordForKey(sheet.blank().place(), key);
  }

  @Override
  Optional<Question> part() {
    AnswerGrid.Blank blank = sheet.blank();
    // The arrows belong to the cells here, so there is no keypad.
    return Optional.of(
        new Question(
            blank.question(),
            blank.choices(),
            0,
            Reply::recorded,
            new Hints("", "", sheet.rightMove(), "")));
  }

  @Override
  Board board(boolean open) {
    return sheet.board(open);
  }

  @Override
  Reply answer(String move) {
    boolean wasComplete = isComplete();
    try {
      sheet.take(move);
    } catch (InputException unread) {
      return Reply.unreadable(String.valueOf(unread.getMessage()));
    }
    marked = null;
    justFinished = !wasComplete && isComplete() && sheet.isAtEnd();
    return Reply.recorded("");
  }

  @Override
  boolean undo() {
    marked = null;
    return sheet.undo();
  }

  @Override
  boolean isBegun() {
    return !sheet.cells().isEmpty();
  }

  @Override
  boolean isComplete() {
    return grid.isComplete(sheet.cells());
  }

  @Override
  boolean wasJustFinished() {
    return justFinished;
  }

  @Override
  List<Answer> answers() {
    if (marked == null) {
      marked =
          grid.mark(sheet.cells()).stream()
              .flatMap(
                  part ->
                      part
                          .reply()
                          .filter(reply -> part.worth() > 0 || !reply.moved())
                          .map(reply -> new Answer(part.question(), part.move(), reply))
                          .stream())
              .toList();
    }
    return marked;
  }

  @Override
  double score() {
    return AnswerGrid.score(grid.mark(sheet.cells()));
  }

  @Override
  String emptyCells() {
    return isBegun() ? sheet.emptyCells() : "";
  }

  @Override
  List<Question> key() {
    return grid.mark(grid.key()).stream().map(AnswerGrid.Part::question).toList();
  }

  @Override
  List<Question> worked() {
    return grid.mark(grid.key()).stream()
        .filter(part -> part.worth() > 0)
        .map(AnswerGrid.Part::question)
        .toList();
  }

  @Override
  Board solved() {
    return GridView.board(GridView.KEY, grid, grid.key(), Optional.empty());
  }
}
