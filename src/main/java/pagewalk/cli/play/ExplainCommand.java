package pagewalk.cli.play;

import static pagewalk.cli.common.UsageException.require;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import pagewalk.cli.common.GameCommand;
import pagewalk.pack.TableHomework;
import pagewalk.puzzle.Explanation;
import pagewalk.puzzle.Grade;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Solution;
import pagewalk.text.Text;
import pagewalk.ui.lines.BoardText;
import pagewalk.ui.lines.LineIo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code pagewalk explain}. */
@Command(
    name = "explain",
    description = "Decode a page-table entry, or a table that xv6 has printed.")
public final class ExplainCommand implements Runnable {
  @ParentCommand GameCommand parent;

  @Parameters(
      arity = "1..*",
      paramLabel = "ENTRY-OR-FILE",
      description =
          "An entry in hex, satp and its value, a file with what vmprint printed, or - for standard"
              + " input.")
  List<String> words = new ArrayList<>();

  @Mixin TableOptions table = new TableOptions();

  @Option(names = "--json", description = "Write JSON.")
  boolean json;

  @Override
  public void run() {
    String subject = String.join(" ", words);
    boolean piped = subject.equals("-");
    boolean typed =
        (TableHomework.isWord(subject) || TableHomework.isTable(subject))
            && !new File(subject).exists();
    require(typed || words.size() == 1, "explain takes one entry or one file");
    String source = piped ? "standard input" : typed ? "" : subject;
    String text =
        typed
            ? subject
            : TableOptions.naming(
                source,
                () ->
                    piped
                        ? TableHomework.read(parent.host().in())
                        : TableHomework.read(Path.of(subject)));
    LineIo io = parent.io();
    require(!table.given() || !TableHomework.isWord(text), "--access and --kernel go with a table");
    require(!table.kernel || !table.accesses.isEmpty(), "--kernel goes with --access");
    if (!table.given()) {
      show(TableOptions.naming(source, () -> TableHomework.explain(text, table.architecture)), io);
      return;
    }
    Puzzle walk =
        TableOptions.naming(
            source,
            () -> {
              io.warn(TableHomework.summary(text, table.architecture, table.accessList()));
              return TableHomework.puzzle(
                  text, table.architecture, table.accessList(), table.kernel);
            });
    Grade grade = Solution.of(walk).grade();
    if (json) {
      io.say(grade.figures());
    } else {
      grade
          .reviews()
          .get(0)
          .moments()
          .forEach(access -> io.say(Text.capital(access.mark().text()) + ". " + access.text()));
    }
  }

  private void show(Explanation explanation, LineIo io) {
    if (json) {
      io.say(explanation.figures());
    } else {
      io.say(BoardText.of(explanation.board()));
    }
  }
}
