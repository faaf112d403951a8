package pagewalk.pack.exam;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import pagewalk.puzzle.Marks;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.board.Board;
import pagewalk.text.Text;

/** A student's answers to one exam question. No mark is shown until the end. */
abstract sealed class StudentAnswers permits PartAnswers, GridAnswers {

  /** A part of the question, the student's answer to it, and how that was marked. */
  record Answer(Question part, String move, Reply reply) {
    String said() {
      return Prompt.spelling(part.choices(), move);
    }
  }

  private final Exam.Item item;
  private Marks marks = Marks.ZERO;

  StudentAnswers(Exam.Item item) {
    this.item = item;
  }

  /** A question is a table to fill in wherever it can be. */
  static StudentAnswers to(Exam.Item item) {
    return item.problem()
        .grid()
        .filter(any -> !item.partByPart())
        .<StudentAnswers>map(grid -> new GridAnswers(item, grid))
        .orElseGet(() -> new PartAnswers(item));
  }

  Exam.Item item() {
    return item;
  }

  /** What is asked now, or nothing if no more can be written. */
  abstract Optional<Question> part();

  /** "part 2 of 3", while one of a known number of parts is being asked. */
  Optional<String> progress() {
    return Optional.empty();
  }

  /** What the student sees, while the exam is {@code open} or after it. */
  abstract Board board(boolean open);

  /**
   * Takes a move.
   *
   * @return how it was noted, or why it cannot be read
   */
  abstract Reply answer(String move);

  /** Takes back the last answer, and says whether there was one. */
  abstract boolean undo();

  abstract boolean isBegun();

  abstract boolean isComplete();

  /** The cells of a table that has been begun that are still empty, in words. */
  String emptyCells() {
    return "";
  }

  /** Whether nothing at all is left to fill in. */
  boolean isFilled() {
    return isComplete() && emptyCells().isEmpty();
  }

  /** Whether the last move finished it, so that the exam can go on to the next question. */
  boolean wasJustFinished() {
    return isComplete();
  }

  /** The answers that have a bearing on the marks. */
  abstract List<Answer> answers();

  /** The shares earned, less any penalties, over all that could be. */
  abstract double score();

  /** The parts whose right answers, played in order, earn full marks. */
  abstract List<Question> key();

  /** A note if follow-through marking judges this answer, and the key differs. Otherwise empty. */
  String carriedForward(Answer answer) {
    if (answers().stream()
        .takeWhile(other -> !other.equals(answer))
        .allMatch(other -> other.reply().moved())) {
      return "";
    }
    List<String> keyed =
        key().stream()
            .filter(part -> part.text().equals(answer.part().text()))
            .map(part -> part.hints().move())
            .toList();
    return keyed.size() != 1 || keyed.contains(answer.part().hints().move())
        ? ""
        : "This is marked by the earlier answers, and the key has %s."
            .formatted(Text.quote(keyed.get(0)));
  }

  /** The board on which each of the {@link #answers} was given. */
  List<Board> boardsAnswered() {
    return Collections.nCopies(answers().size(), to(item).board(false));
  }

  /** The parts that are worth showing worked. */
  List<Question> worked() {
    return key();
  }

  /** The board once it has been answered rightly. */
  abstract Board solved();

  /** The marks as they were recorded, when the answer last changed. */
  Marks marks() {
    return marks;
  }

  void recordMarks(Marks earned) {
    marks = earned;
  }

  /**
   * The marks by today's rules. They are rounded down, so that only a perfect answer has them all:
   * to a whole mark, or to a hundredth in a question that is worth fewer than ten.
   */
  Marks markAfresh() {
    long step = item.outOf().isLessThan(Marks.IN_AN_EXAM) ? 1 : 100;
    long exact = (long) Math.max(0, item.outOf().hundredths() * score() + 1e-6);
    return exact == item.outOf().hundredths() ? item.outOf() : new Marks(exact / step * step);
  }

  /** A note if the recorded marks differ from those that today's rules give. Otherwise empty. */
  String changedRules() {
    return !isBegun() || marks.equals(markAfresh())
        ? ""
        : "The marks were recorded under the rules of an earlier version, and stand. Today these answers would earn %s."
            .formatted(markAfresh().counted());
  }
}
