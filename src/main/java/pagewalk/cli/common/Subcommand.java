package pagewalk.cli.common;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.text.Text;
import pagewalk.ui.Host;
import pagewalk.ui.lines.LineIo;
import pagewalk.ui.lines.Tables;
import picocli.CommandLine.ParentCommand;

/** A command of {@code pagewalk}, with the shared options and the ways of writing its output. */
public abstract class Subcommand {
  @ParentCommand protected GameCommand parent;

  protected LineIo io() {
    return parent.io();
  }

  protected void say(String text) {
    io().say(text);
  }

  protected void warn(String text) {
    io().warn(text);
  }

  /**
   * Writes CSV for a spreadsheet. It is UTF-8 whatever the terminal's locale, unless --ascii is
   * given.
   */
  protected void writeCsv(List<? extends List<?>> rows) {
    Host host = parent.host();
    LineIo file = new LineIo(host.in(), host.out(), host.err(), false);
    file.say(rows.stream().map(this::csvLine).collect(Collectors.joining("\n")));
  }

  /** Strips control characters before escaping formulas, so that they cannot hide a formula. */
  private String csvLine(List<?> row) {
    Stream<String> cells = row.stream().map(String::valueOf).map(Text::clean);
    return Tables.quotedCsvLine((parent.ascii ? cells.map(Text::ascii) : cells).toList());
  }
}
