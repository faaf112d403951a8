package pagewalk.machine.stream;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One policy's fault count for each number of frames, in increasing order of frames. */
public record Curve(List<Point> points) {
  /** How far below the straight line a knee must lie, as a fraction of the curve's total drop. */
  private static final double LEAST_BEND = 0.1;

  /** The faults with this many frames. */
  public record Point(int frames, long faults) {}

  /** The points with more faults than the next smaller memory (Belady's anomaly). */
  public List<Point> anomalies() {
    return IntStream.range(1, points.size())
        .filter(i -> points.get(i).faults() > points.get(i - 1).faults())
        .mapToObj(points::get)
        .toList();
  }

  /**
   * The knee, past which more frames help little: the point furthest below the straight line
   * between the curve's ends, on axes that may be logarithmic. A curve that stays above that line
   * has none.
   */
  public Optional<Point> knee(boolean logFrames, boolean logFaults) {
    Point first = points.get(0);
    Point last = points.get(points.size() - 1);
    Optional<Point> knee = Optional.empty();
    double deepest = LEAST_BEND;
    for (Point point : first.faults() > last.faults() ? points : List.<Point>of()) {
      double sag =
          share(point.faults(), first.faults(), last.faults(), logFaults)
              - share(point.frames(), first.frames(), last.frames(), logFrames);
      if (sag > deepest) {
        deepest = sag;
        knee = Optional.of(point);
      }
    }
    return knee;
  }

  private static double share(long value, long from, long to, boolean log) {
    return log
        ? Math.log((double) value / from) / Math.log((double) to / from)
        : (double) (value - from) / (to - from);
  }
}
