package pagewalk.pack.exam;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.Marks;
import pagewalk.puzzle.Move;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.board.Board;

/**
 * A question of an exam, with what a student answered and how each answer is marked.
 *
 * @param givens the board before any answer
 * @param complete whether every part that needed an answer has one
 * @param changedRules says that today's rules would give other marks, or is empty
 */
public record MarkedQuestion(
    String title,
    Board givens,
    List<Part> parts,
    boolean complete,
    Marks marks,
    Marks outOf,
    String changedRules) {
  /**
   * An answer, and the board that it was given on. The reply has moved if the answer is right.
   *
   * @param carried says that it is marked by an earlier wrong answer, or is empty
   */
  public record Part(Board board, Question question, String said, Reply reply, String carried) {}

  /** The id of the confirmed mistake behind each answer that has one. */
  public Stream<String> confirmedMistakes() {
    return parts.stream().map(Part::reply).filter(Reply::confirmed).map(Reply::diagnosis);
  }

  /** The questions of a paper after these moves, whether or not it was handed in. */
  public static List<MarkedQuestion> of(Exam exam, List<Move> moves) {
    List<StudentAnswers> questions = exam.blankAnswers();
    List<Board> givens =
        questions.stream()
            .map(question -> question.item().withBrief(question.board(false)))
            .toList();
    moves.forEach(new ExamPosition(questions, 0)::restore);
    NamedMistakes mistakes = new NamedMistakes(questions);
    List<MarkedQuestion> marked = new ArrayList<>();
    for (StudentAnswers question : questions) {
      List<Part> parts = new ArrayList<>();
      // A table is one board throughout, but each part of any other question may bring its own.
      Optional<Exercise> sitting =
          question instanceof PartAnswers ? Optional.of(question.item().sit()) : Optional.empty();
      for (StudentAnswers.Answer answer : question.answers()) {
        Board board =
            sitting
                .map(Exercise::board)
                .map(question.item()::withBrief)
                .orElse(givens.get(marked.size()));
        parts.add(
            new Part(
                board,
                answer.part(),
                answer.said(),
                mistakes.replyTo(answer),
                question.carriedForward(answer)));
        sitting.ifPresent(again -> again.answer(answer.move()));
      }
      marked.add(
          new MarkedQuestion(
              question.item().title(),
              givens.get(marked.size()),
              parts,
              question.isComplete() || question.markAfresh().equals(question.item().outOf()),
              question.marks(),
              question.item().outOf(),
              question.changedRules()));
    }
    return marked;
  }
}
