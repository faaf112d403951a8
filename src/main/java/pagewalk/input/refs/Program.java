package pagewalk.input.refs;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import pagewalk.machine.References;
import pagewalk.text.InputException;

/**
 * A program listing and the references that it makes. The references are computed from the listing,
 * so the two always agree.
 *
 * @param places where the program is at each reference
 */
public record Program(List<String> lines, References references, List<Place> places) {

  /**
   * A point in the program's run.
   *
   * @param line counted from 0
   * @param loops the state of the enclosing loops: "round 2 of 3, i = 0"
   */
  public record Place(int line, String loops) {}

  /**
   * Follows a listing of {@code array}, {@code repeat}, {@code for}, {@code read} and {@code write}
   * lines.
   *
   * @param most the most references allowed
   * @param seed seeds the numbers that the listing draws with {@code random(N)}
   * @param failure makes the exception from what is wrong with each line, counted from 0
   */
  public static Program follow(
      List<String> lines,
      int most,
      long seed,
      Function<Map<Integer, String>, InputException> failure) {
    return new ListingWalker(lines, most, seed).walk(failure);
  }
}
