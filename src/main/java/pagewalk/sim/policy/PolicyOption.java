package pagewalk.sim.policy;

import java.util.function.IntFunction;

/** A point on which courses differ. {@code meaning} puts a value into words for the player. */
record PolicyOption(String name, int standard, int least, int most, IntFunction<String> meaning) {
  int parse(String value) {
    long number = value.matches("\\d{1,18}") ? Long.parseLong(value) : -1;
    if (number < least || number > most) {
      throw new IllegalArgumentException(
          "the option " + name + " takes a number from " + least + " to " + most);
    }
    return (int) number;
  }
}
