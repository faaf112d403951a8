package pagewalk.kinds.common;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Reply;
import pagewalk.text.Text;

/** One step put to the player, with one right answer or several. {@code judge} changes nothing. */
public record Question(
    String text,
    List<Prompt.Choice> choices,
    int radix,
    Function<String, Reply> judge,
    Hints hints) {
  /** The same question, after a sentence that sets the scene. */
  public Question after(String opening) {
    return new Question(Text.sentences(opening, text), choices, radix, judge, hints);
  }

  /** The same question, whose right answer goes on to tell what happened next. */
  public Question then(String sequel) {
    return new Question(
        text,
        choices,
        radix,
        judge.andThen(
            reply -> reply.moved() ? Reply.right(Text.sentences(reply.message(), sequel)) : reply),
        hints);
  }

  public Prompt prompt(int step, String progress) {
    return new Prompt(step, progress, text, choices, radix);
  }

  /** Buttons for these moves. */
  public static List<Prompt.Choice> buttons(String... moves) {
    return Stream.of(moves).map(Prompt.Choice::of).toList();
  }

  /** Moves that are picked on the board. */
  public static List<Prompt.Choice> picks(List<String> moves) {
    return moves.stream().map(move -> new Prompt.Choice("", move)).toList();
  }
}
