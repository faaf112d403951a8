package pagewalk.machine.policy;

import java.util.List;
import java.util.function.IntFunction;

/**
 * A point on which courses differ.
 *
 * @param words the names of its values, if they are not numbers
 * @param meaning puts a value into words for the player
 */
record PolicyOption(
    String name,
    int standard,
    int least,
    int most,
    List<String> words,
    IntFunction<String> meaning) {
  static final PolicyOption LOAD =
      new PolicyOption("load", 1, 0, 1, value -> "A page loads with R = " + value + ".");
  static final PolicyOption TICK =
      new PolicyOption(
          "tick",
          4,
          1,
          Integer.MAX_VALUE,
          value ->
              "The timer ticks after every "
                  + (value == 1 ? "reference." : value + " references."));

  PolicyOption(String name, int standard, int least, int most, IntFunction<String> meaning) {
    this(name, standard, least, most, List.of(), meaning);
  }

  static PolicyOption words(String name, List<String> words, IntFunction<String> meaning) {
    return new PolicyOption(name, 0, 0, words.size() - 1, words, meaning);
  }

  int parse(String value) {
    long number =
        !words.isEmpty()
            ? words.indexOf(value)
            : value.matches("\\d{1,18}") ? Long.parseLong(value) : -1;
    if (number < least || number > most) {
      throw new IllegalArgumentException(
          "the option "
              + name
              + " takes "
              + (words.isEmpty()
                  ? "a number from " + least + " to " + most
                  : String.join(" or ", words)));
    }
    return (int) number;
  }

  String show(int value) {
    return words.isEmpty() ? String.valueOf(value) : words.get(value);
  }
}
