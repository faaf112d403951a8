package pagewalk.puzzle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Panel;
import pagewalk.text.Text;

/**
 * A problem as it is sat in an exam. Every readable answer is taken, right or wrong, and later
 * parts follow from it. Nothing shown depends on whether an answer was right.
 */
public interface Sitting {
  /** The title of a panel that only repeats the answers so far. */
  String OWN_ANSWERS = "Your answers";

  /** The part to answer next, or nothing once all are answered. */
  Optional<Question> part();

  Board board();

  /** The share of the part that a wrong answer earns in an exam. Below 0, it offsets guessing. */
  default double credit(String wrongAnswer) {
    return -AnswerGrid.penalty(part().orElseThrow());
  }

  /** Carries on from an answer to the part. */
  void record(String answer);

  /**
   * The whole task in words, for paper, where its parts cannot be listed because they depend on the
   * answers.
   */
  default Optional<String> task() {
    return Optional.empty();
  }

  /** Whether it has the same number of parts whatever the answers are. */
  default boolean hasFixedLength() {
    return task().isEmpty();
  }

  /** Parts that do not depend on each other, each with its board. */
  static Sitting of(List<Question> parts, IntFunction<Board> boardAt) {
    return new Sitting() {
      private int done;

      @Override
      public Optional<Question> part() {
        return parts.stream().skip(done).findFirst();
      }

      @Override
      public Board board() {
        return boardAt.apply(Math.min(done, parts.size() - 1));
      }

      @Override
      public void record(String answer) {
        done++;
      }
    };
  }

  /** Answers the rest rightly, and gives the parts that it answered. */
  default List<Question> solve() {
    List<Question> parts = new ArrayList<>();
    for (Optional<Question> part = part(); part.isPresent(); part = part()) {
      parts.add(part.get());
      record(Text.fold(part.get().hints().move()));
    }
    return parts;
  }

  /** Whether a panel only repeats the answers so far. */
  static boolean isOwnAnswers(Panel panel) {
    return panel.title().equals(OWN_ANSWERS);
  }
}
