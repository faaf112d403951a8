package pagewalk.kinds.translate;

import java.util.List;
import java.util.function.Function;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Reply;

/** One step of a translation, put to the player. {@code judge} changes nothing. */
record Question(
    String text,
    List<Prompt.Choice> choices,
    int radix,
    Function<String, Reply> judge,
    Hints hints) {}
