package pagewalk.input.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A trace's first lines, keyed by line number from 1.
 *
 * @param lines the lines that are neither blank nor comments
 * @param comments the comment lines, without their #
 * @param whole whether the sample is the whole trace
 */
record Sample(
    NavigableMap<Integer, String> lines, NavigableMap<Integer, String> comments, boolean whole) {
  private static final int MOST_LINES = 200;

  /** Builds a sample from a trace's first bytes, ignoring the first {@code skipped} lines. */
  static Sample of(byte[] head, boolean ended, int skipped) {
    NavigableMap<Integer, String> lines = new TreeMap<>();
    NavigableMap<Integer, String> comments = new TreeMap<>();
    Iterator<String> all = new String(head, UTF_8).lines().iterator();
    for (int number = 1; all.hasNext() && lines.size() < MOST_LINES; number++) {
      String line = all.next();
      TraceLine marks = TraceLine.of(line);
      marks.skipSeparators();
      if (number <= skipped || marks.isOver()) {
        continue;
      }
      if (marks.isComment()) {
        comments.put(number, line.substring(line.indexOf('#') + 1));
      } else {
        lines.put(number, line);
      }
    }
    return new Sample(lines, comments, ended && !all.hasNext());
  }

  String line(int number) {
    return lines.getOrDefault(number, "");
  }

  List<String> linesAfter(int number) {
    return List.copyOf(lines.tailMap(number, false).values());
  }
}
