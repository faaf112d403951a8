package pagewalk.ui.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import pagewalk.text.Text;

/**
 * Curves drawn in characters, each with a letter of its own. Where curves meet there is a star.
 *
 * @param series in rising order of x
 */
public record LineChart(Axis across, Axis up, List<Series> series) {
  /** An axis's name and range. The scale may be logarithmic if the range starts above 0. */
  public record Axis(String name, long least, long most, boolean log) {
    double share(long value) {
      if (most == least) {
        return 0;
      }
      return log
          ? Math.log((double) value / least) / Math.log((double) most / least)
          : (double) (value - least) / (most - least);
    }

    int place(long value, int room) {
      return (int) Math.round(share(value) * (room - 1));
    }

    String title() {
      return log ? name + ", log scale" : name;
    }

    /** Returns round values in the range, in ascending order, followed by the maximum. */
    List<Long> ticks(int wanted) {
      long step = 1;
      for (int i = 0; step * wanted < most - least; i++) {
        step = i % 3 == 1 ? step * 5 / 2 : step * 2;
      }
      Set<Long> ticks = new LinkedHashSet<>(List.of(least, most));
      for (long lead : log ? List.of(1L, 2L, 5L) : List.<Long>of()) {
        LongStream.iterate(lead, tick -> tick < most, tick -> tick * 10)
            .filter(tick -> tick > least)
            .forEach(ticks::add);
      }
      for (long tick = (least / step + 1) * step; !log && tick < most; tick += step) {
        ticks.add(tick);
      }
      return List.copyOf(ticks);
    }
  }

  /** A data point. A {@code flag} other than a space is drawn there, over everything else. */
  public record Dot(long x, long y, char flag) {}

  /** One curve. */
  public record Series(char letter, String name, List<Dot> dots) {}

  /** Draws the chart, about {@code width} columns wide and {@code rows} + 4 lines high. */
  public List<String> lines(int width, int rows) {
    int height = up.log() ? rows : (int) Math.min(rows, up.most() - up.least() + 1);
    int margin = Text.grouped(up.most()).length();
    int columns = width - margin - 3;
    char[][] grid = new char[height][columns];
    Arrays.stream(grid).forEach(row -> Arrays.fill(row, ' '));
    series.forEach(each -> draw(each, grid));
    series.stream()
        .flatMap(each -> each.dots().stream())
        .filter(dot -> dot.flag() != ' ')
        .forEach(
            dot -> grid[up.place(dot.y(), height)][across.place(dot.x(), columns)] = dot.flag());
    Map<Integer, Long> labels = new HashMap<>();
    up.ticks(height / 2).forEach(tick -> labels.putIfAbsent(up.place(tick, height), tick));
    List<String> lines = new ArrayList<>(List.of(up.title()));
    for (int row = height - 1; row >= 0; row--) {
      String label = labels.containsKey(row) ? Text.grouped(labels.get(row)) : "";
      String tick = label + (label.isEmpty() ? " │" : " ┤");
      lines.add(" ".repeat(margin - label.length()) + tick + new String(grid[row]));
    }
    lines.addAll(foot(across, margin, columns));
    return lines;
  }

  private void draw(Series one, char[][] grid) {
    int columns = grid[0].length;
    boolean sparse = one.dots().size() <= columns / 4;
    Set<List<Integer>> drawn = new HashSet<>();
    for (int i = 0; i < one.dots().size(); i++) {
      Dot to = one.dots().get(i);
      Dot from = one.dots().get(Math.max(0, i - 1));
      int x = across.place(from.x(), columns);
      int wide = across.place(to.x(), columns) - x;
      double y = up.share(from.y()) * (grid.length - 1);
      double tall = up.share(to.y()) * (grid.length - 1) - y;
      int steps = Math.max(1, Math.max(wide, (int) Math.ceil(Math.abs(tall))));
      for (int step = 1; step <= steps; step++) {
        int column = x + Math.round((float) wide * step / steps);
        int row = (int) Math.round(y + tall * step / steps);
        char there = grid[row][column];
        if (sparse && step < steps) {
          grid[row][column] = there == ' ' ? '·' : there;
        } else if (drawn.add(List.of(row, column))) {
          grid[row][column] = there == ' ' || there == '·' ? one.letter() : '*';
        }
      }
    }
  }

  /** An axis along the bottom, with as many labels as fit, and its name. */
  static List<String> foot(Axis axis, int margin, int columns) {
    char[] rule = "─".repeat(columns).toCharArray();
    StringBuilder labels = new StringBuilder(" ".repeat(margin + 3 + columns));
    for (long tick : axis.ticks(columns / (Text.grouped(axis.most()).length() + 5))) {
      String label = Text.grouped(tick);
      int place = axis.place(tick, columns);
      int start =
          Math.max(1, margin + 2 + Math.min(place - label.length() / 2, columns - label.length()));
      if (labels.substring(start - 1, start + label.length() + 1).isBlank()) {
        labels.replace(start, start + label.length(), label);
        rule[place] = '┬';
      }
    }
    return List.of(
        " ".repeat(margin) + " └" + new String(rule),
        labels.toString(),
        " ".repeat(Math.max(0, margin + 2 + columns - axis.title().length())) + axis.title());
  }

  /** Returns the legend: each curve's letter and name, and the meaning of the star. */
  public String legend() {
    return series.stream()
            .map(each -> each.letter() + " " + each.name())
            .collect(Collectors.joining("   "))
        + (series.size() > 1 ? "   * more than one" : "");
  }
}
