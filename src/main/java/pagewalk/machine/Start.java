package pagewalk.machine;

import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * Memory as a run finds it, as in an exam question that starts from a table.
 *
 * @param pages in frames 0 up. Their times are no later than {@code time}
 * @param counters for each page, for policies that keep one
 * @param time the time of the reference before step 1
 */
public record Start(
    List<Resident> pages, List<OptionalLong> counters, OptionalInt hand, long time) {
  public static final Start EMPTY = new Start(List.of(), List.of(), OptionalInt.empty(), 0);
}
