package pagewalk.pack.exam;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.WorkedExample;
import pagewalk.puzzle.board.Board;

/** The answers to a question that is asked part by part. Each is marked as it is given. */
final class PartAnswers extends StudentAnswers {

  private final List<Answer> answers = new ArrayList<>();

  /** The share that each answer earns. */
  private final List<Double> credits = new ArrayList<>();

  private Exercise sitting;

  /** How many parts there are, once that has been counted. */
  private int length;

  PartAnswers(Exam.Item item) {
    super(item);

    sitting = item.sit();
  }

  @Override
  Optional<Question> part() {
    return sitting.question();
  }

  @Override
  Optional<String> progress() {
    if (isComplete() || !sitting.hasFixedLength()) {
      return Optional.empty();
    }
    if (length == 0) {
      length = key().size();
    }
    return length == 1
        ? Optional.empty()
        : Optional.of("part " + (answers.size() + 1) + " of " + length);
  }

  @Override
  Board board(boolean open) {
    return sitting.board();
  }

  @Override
  Reply answer(String move) {
    Optional<Question> part = sitting.question();
    if (part.isEmpty()) {
      return Reply.unreadable("This one is answered. Type 'undo' to change it, or 'skip'.");
    }
    Reply reply = part.get().markLeniently(move);
    if (reply.verdict() == Reply.Verdict.UNREADABLE) {
      return Reply.unreadable(reply.message());
    }
    Answer answer = new Answer(part.get(), move, reply);
    answers.add(answer);
    credits.add(reply.moved() ? 1 : Math.max(item().partByPart() ? 0 : -1, sitting.credit(move)));
    sitting.answer(move);
    return Reply.recorded(
        "Noted: "
            + answer.said()
            + (reply.reading().isEmpty() ? "" : ", read as " + reply.reading()));
  }

  @Override
  boolean undo() {
    if (answers.isEmpty()) {
      return false;
    }
    answers.remove(answers.size() - 1);
    credits.remove(answers.size());
    sitting = replayed();
    return true;
  }

  private Exercise replayed() {
    Exercise again = item().sit();
    answers.forEach(answer -> again.answer(answer.move()));
    return again;
  }

  @Override
  boolean isBegun() {
    return !answers.isEmpty();
  }

  @Override
  boolean isComplete() {
    return sitting.question().isEmpty();
  }

  @Override
  List<Answer> answers() {
    return answers;
  }

  /** The parts that were not answered count as they would have gone on from the answers given. */
  @Override
  double score() {
    double earned = credits.stream().mapToDouble(Double::doubleValue).sum();
    return earned / (answers.size() + WorkedExample.solve(replayed()).size());
  }

  @Override
  List<Question> key() {
    return WorkedExample.solve(item().sit());
  }

  @Override
  Board solved() {
    Exercise model = item().sit();
    WorkedExample.solve(model);
    return model.board();
  }
}
