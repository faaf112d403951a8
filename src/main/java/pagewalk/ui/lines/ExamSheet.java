package pagewalk.ui.lines;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagewalk.input.json.Json;
import pagewalk.pack.exam.Paper;
import pagewalk.puzzle.Marks;
import pagewalk.puzzle.board.Panel;

/** An exam for paper: the questions, or the key to them. */
public final class ExamSheet {
  private ExamSheet() {}

  /** As Markdown. */
  public static void print(Paper paper, boolean key, LineIo io) {
    io.say("# " + escaped(paper.heading(key)) + "\n");
    io.say((key ? "" : "Name: " + "\\_".repeat(30) + "\n\n") + paper.instructions());
    int number = 0;
    for (Paper.Item item : paper.items()) {
      io.say("\n## " + ++number + ". " + escaped(item.title()) + "\n");
      if (!item.task().isEmpty()) {
        io.say(escaped(item.task()) + "\n");
      }
      item.givens().forEach(panel -> io.say(block(panel) + "\n"));
      (key ? item.solvedGrid() : item.grid())
          .ifPresent(grid -> io.say(table(PrintedPanel.rows(grid).orElseThrow()) + "\n"));
      List<Paper.Part> parts = key || item.listsParts() ? item.decisions() : List.of();
      for (int index = 0; index < parts.size(); index++) {
        Paper.Part part = parts.get(index);
        String rest =
            key
                ? " **" + escaped(part.answer()) + "**. " + escaped(part.because())
                : part.choices().isEmpty()
                    ? ""
                    : escaped(" (" + String.join(", ", part.choices()) + ")");
        io.say(
            (index + 1)
                + ". "
                + escaped(part.text())
                + rest
                + (item.marksParts() ? escaped(" [" + part.marks().counted() + "]") : ""));
      }
      if (parts.isEmpty() || !item.marksParts()) {
        io.say(escaped("[" + item.marks().counted() + "]"));
      }
    }
  }

  /** As JSON. A sheet has no answers, and only the parts that do not depend on them. */
  public static void json(Paper paper, boolean key, LineIo io) {
    record Part(String text, @Nullable String answer, Marks marks) {}
    record Asked(String topic, String title, String task, List<String> givens, List<Part> parts) {}
    record Printed(long seed, List<Asked> questions) {}
    io.say(
        Json.object(
            new Printed(
                paper.seed(),
                paper.items().stream()
                    .map(
                        item ->
                            new Asked(
                                item.topic(),
                                item.title(),
                                item.task(),
                                Stream.concat(item.givens().stream(), item.grid().stream())
                                    .flatMap(panel -> BoardText.lines(panel).stream())
                                    .toList(),
                                item.parts().stream()
                                    .filter(any -> key || item.listsParts())
                                    .map(
                                        part ->
                                            new Part(
                                                part.text(),
                                                key ? part.answer() : null,
                                                part.marks()))
                                    .toList()))
                    .toList())));
  }

  private static String table(List<List<String>> rows) {
    List<List<String>> lines =
        new ArrayList<>(
            rows.stream().map(row -> row.stream().map(ExamSheet::escaped).toList()).toList());
    lines.add(1, Collections.nCopies(rows.get(0).size(), "---"));
    return lines.stream()
        .map(row -> "| " + String.join(" | ", row) + " |")
        .collect(Collectors.joining("\n"));
  }

  private static String block(Panel panel) {
    return escaped(PrintedPanel.caption(panel))
        + ":\n\n"
        + PrintedPanel.rows(panel)
            .map(ExamSheet::table)
            .orElseGet(
                () ->
                    PrintedPanel.lines(panel).stream()
                        .map(line -> "- " + escaped(line))
                        .collect(Collectors.joining("\n")));
  }

  private static String escaped(String text) {
    return text.replaceAll("[\\\\*_`|<\\[]", "\\\\$0");
  }
}
