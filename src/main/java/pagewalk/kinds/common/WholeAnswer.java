package pagewalk.kinds.common;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import pagewalk.input.quantity.Notation;
import pagewalk.input.quantity.Quantity;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.text.InputException;

/** Reads the answer to a prompt that asks for a whole number, and has it marked. */
public final class WholeAnswer {
  private WholeAnswer() {}

  /** ChoiceLabels a count, or asks again with the {@code advice} if the move is not plainly one. */
  public static Reply count(String move, String advice, LongFunction<Reply> mark) {
    long said;
    try {
      said = Quantity.read(move, Notation.COUNT).requireWhole();
    } catch (InputException unread) {
      return Reply.unreadable(unread.getMessage() + " " + advice);
    }
    return said < 0 || said > Integer.MAX_VALUE
        ? Reply.unreadable("That is too large. " + advice)
        : mark.apply(said).readAs(String.valueOf(said), move);
  }

  /** A question whose answer is a count, and which has no buttons. */
  public static Question question(
      String text, String advice, LongFunction<Reply> mark, Hints hints) {
    return new Question(text, List.of(), 10, move -> count(move, advice, mark), hints);
  }

  /** The number that a move plainly gives, if any. */
  public static OptionalLong find(String move, Notation notation) {
    try {
      return OptionalLong.of(Quantity.read(move, notation).requireWhole());
    } catch (InputException unread) {
      return OptionalLong.empty();
    }
  }
}
