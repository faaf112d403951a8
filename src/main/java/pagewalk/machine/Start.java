package pagewalk.machine;

import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * The initial memory of a run, as in an exam question that starts from a table.
 *
 * @param pages the resident pages, from frame 0 up. Their times are no later than {@code time}
 * @param counters each page's counter, for policies that have one
 * @param time the time of the reference before step 1
 */
public record Start(
    List<Resident> pages, List<OptionalLong> counters, OptionalInt hand, long time) {
  public static final Start EMPTY = new Start(List.of(), List.of(), OptionalInt.empty(), 0);
}
