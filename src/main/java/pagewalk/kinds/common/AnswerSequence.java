package pagewalk.kinds.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.QuestionList;
import pagewalk.puzzle.board.Board;

/** An exercise in which the next question and the board are functions of the answers so far. */
public final class AnswerSequence implements Exercise {
  private final Function<List<String>, Optional<Question>> questionAfter;
  private final Function<List<String>, Board> boardAfter;
  private final List<Question> asked = new ArrayList<>();
  private final List<String> answers = new ArrayList<>();

  public AnswerSequence(
      Function<List<String>, Optional<Question>> questionAfter,
      Function<List<String>, Board> boardAfter) {
    this.questionAfter = questionAfter;
    this.boardAfter = boardAfter;
  }

  @Override
  public Optional<Step> step() {
    int number = answers.size() + 1;
    return questionAfter
        .apply(List.copyOf(answers))
        .map(
            question ->
                new Step(
                    number,
                    "part " + number,
                    question,
                    answer -> {
                      asked.add(question);
                      answers.add(answer);
                    }));
  }

  @Override
  public Board board() {
    return boardAfter.apply(List.copyOf(answers));
  }

  @Override
  public Ending ending() {
    return QuestionList.working(asked, board());
  }
}
