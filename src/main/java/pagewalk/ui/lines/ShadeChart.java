package pagewalk.ui.lines;

import java.util.ArrayList;
import java.util.List;

/** A heat map: rows of fractions from 0 to 1 drawn as shades, first row at the bottom. */
public record ShadeChart(String title, LineChart.Axis across, List<Row> rows) {
  /** A labelled row. All rows have the same length. */
  public record Row(String label, List<Double> shares) {}

  /** The shades from light to dark, for a legend. */
  public static String shades(boolean unicode) {
    return unicode ? "░▒▓█" : ".:+#";
  }

  /** Draws the chart, with each value {@code stretch} columns wide. */
  public List<String> lines(int stretch, boolean unicode) {
    int margin = rows.stream().mapToInt(row -> row.label().length()).max().orElse(0);
    List<String> lines = new ArrayList<>();
    for (Row row : rows) {
      StringBuilder line =
          new StringBuilder(" ".repeat(margin - row.label().length()) + row.label() + " ┤");
      for (double share : row.shares()) {
        int level = share == 1 ? 3 : (int) (3 * share);
        line.append(
            (share == 0 ? " " : shades(unicode).substring(level, level + 1)).repeat(stretch));
      }
      lines.add(0, line.toString());
    }
    lines.add(0, title);
    lines.addAll(LineChart.foot(across, margin, stretch * rows.get(0).shares().size()));
    return lines;
  }
}
