package pagewalk.ui.lines;

import java.util.List;
import java.util.stream.Collectors;
import pagewalk.pack.exam.Paper;
import pagewalk.puzzle.Marks;
import pagewalk.puzzle.board.Panel;
import pagewalk.text.Resources;
import pagewalk.text.Text;

/** An exam or its key as one page of HTML to print. It needs no other file, and runs no script. */
public final class HtmlPaper {
  private final StringBuilder page = new StringBuilder();
  private final boolean key;

  private HtmlPaper(boolean key) {
    this.key = key;
  }

  public static void print(Paper paper, boolean key, LineIo io) {
    HtmlPaper html = new HtmlPaper(key);
    html.write(paper);
    io.say(html.page.toString());
  }

  /** All but printable ASCII is written as an entity, so that the page survives any locale. */
  private static String escaped(String text) {
    return Text.clean(text)
        .codePoints()
        .mapToObj(c -> c > '~' || "<>&\"'".indexOf(c) >= 0 ? "&#" + c + ";" : Character.toString(c))
        .collect(Collectors.joining());
  }

  private static String element(String tag, String style, String text) {
    return "<"
        + tag
        + (style.isEmpty() ? "" : " class=\"" + style + "\"")
        + ">"
        + escaped(text)
        + "</"
        + tag
        + ">";
  }

  private void line(String html) {
    page.append(html).append('\n');
  }

  private void write(Paper paper) {
    String title = paper.heading(key);
    line("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">");
    line(element("title", "", title));
    line("<style>\n" + Resources.text("paper.css") + "</style>\n</head>\n<body>");
    line(element("h1", "", title));
    Marks all = Marks.sum(paper.items().stream().map(Paper.Item::marks));
    if (!key) {
      line(
          "<p class=\"name\">Name <span class=\"rule\"></span> Marks <span class=\"rule"
              + " short\"></span> / "
              + all
              + "</p>");
    }
    line(element("p", "", paper.instructions() + " There are " + all + " marks in all."));
    for (int index = 0; index < paper.items().size(); index++) {
      question(index + 1, paper.items().get(index));
    }
    page.append("</body>\n</html>");
  }

  private void question(int number, Paper.Item item) {
    line(
        "<section>\n<h2>"
            + escaped(number + ". " + item.title())
            + element("span", "marks", item.marks().counted())
            + "</h2>");
    if (!item.task().isEmpty()) {
      line(element("p", "", item.task()));
    }
    line("<div class=\"givens\">");
    item.givens().forEach(this::given);
    line("</div>");
    (key ? item.solvedGrid() : item.grid())
        .ifPresent(
            grid ->
                table("grid", "", PrintedPanel.rows(grid).orElseThrow(), grid.headings().size()));
    if (key || item.listsParts()) {
      line("<ol type=\"a\">");
      item.decisions().forEach(part -> part(part, item.marksParts()));
      line("</ol>");
    } else if (item.grid().isEmpty()) {
      line("<div class=\"room\"></div>");
    }
    line("</section>");
  }

  private void given(Panel panel) {
    PrintedPanel.rows(panel)
        .ifPresentOrElse(
            rows -> table("", PrintedPanel.caption(panel), rows, 1),
            () -> {
              line("<div class=\"lines\">" + element("p", "caption", PrintedPanel.caption(panel)));
              PrintedPanel.lines(panel).forEach(text -> line(element("p", "", text)));
              line("</div>");
            });
  }

  private void table(String style, String caption, List<List<String>> rows, int headings) {
    line(
        "<table class=\""
            + style
            + "\">"
            + (caption.isEmpty() ? "" : element("caption", "", caption)));
    for (int row = 0; row < rows.size(); row++) {
      page.append("<tr>");
      for (int column = 0; column < rows.get(row).size(); column++) {
        String text = rows.get(row).get(column);
        boolean heading = row < headings || (column == 0 && !style.isEmpty());
        page.append(
            element(
                heading ? "th" : "td", text.isEmpty() && !style.isEmpty() ? "unused" : "", text));
      }
      line("</tr>");
    }
    line("</table>");
  }

  private void part(Paper.Part part, boolean withMarks) {
    String answer =
        key
            ? " "
                + element("strong", "", part.answer())
                + " "
                + element("span", "why", part.because())
            : part.choices().isEmpty()
                ? "<span class=\"rule answer\"></span>"
                : "<span class=\"choices\">"
                    + part.choices().stream()
                        .map(choice -> element("span", "choice", choice))
                        .collect(Collectors.joining(" "))
                    + "</span>";
    line(
        "<li>"
            + (withMarks ? element("span", "marks", "[" + part.marks().counted() + "]") : "")
            + escaped(part.text())
            + answer
            + "</li>");
  }
}
