package pagewalk.cli.play;

import static pagewalk.cli.common.UsageException.require;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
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
      arity = "1..2",
      paramLabel = "ENTRY-OR-FILE",
      description =
          "An entry in hex, satp and its value, a file with what vmprint printed, or - for standard"
              + " input.")
  List<String> words = new ArrayList<>();

  @Option(
      names = "--architecture",
      paramLabel = "NAME",
      description = "Whose entry it is: sv39 (the default), sv32, sv48, x86-32 or x86-64.")
  @Nullable String architecture;

  @Mixin TableOptions table = new TableOptions();

  @Option(names = "--json", description = "Write JSON.")
  boolean json;

  @Override
  public void run() {
    String subject = String.join(" ", words);
    String machine = Objects.requireNonNullElse(architecture, TableHomework.ARCHITECTURES.get(0));
    OptionalLong satp =
        subject.matches("(?i)satp[ =:].*")
            ? TableHomework.entry(subject.replaceFirst("(?i)satp[ =:]+", ""))
            : OptionalLong.empty();
    if (satp.isPresent()) {
      show(TableHomework.explainSatp(satp.getAsLong(), machine), parent.io());
      return;
    }
    require(
        words.size() == 1 || words.get(0).equalsIgnoreCase("pte"),
        "explain takes one entry or one file");
    boolean piped = subject.equals("-");
    String source = piped ? "standard input" : subject;
    OptionalLong typed =
        piped || Files.exists(Path.of(subject))
            ? OptionalLong.empty()
            : TableHomework.entry(subject);
    String text =
        typed.isPresent()
            ? subject
            : TableOptions.naming(
                source,
                () ->
                    piped
                        ? TableHomework.read(parent.host().in())
                        : TableHomework.read(Path.of(subject)));
    OptionalLong entry = piped ? TableHomework.entry(text) : typed;
    LineIo io = parent.io();
    if (entry.isPresent()) {
      require(!table.given(), "--access and --kernel go with a table");
      show(TableHomework.explainEntry(entry.getAsLong(), machine), io);
      return;
    }
    require(
        architecture == null || architecture.equalsIgnoreCase(TableHomework.ARCHITECTURES.get(0)),
        "xv6 prints tables of sv39");
    require(!table.kernel || !table.accesses.isEmpty(), "--kernel goes with --access");
    if (!table.given()) {
      show(TableOptions.naming(source, () -> TableHomework.explainTable(text)), io);
      return;
    }
    Puzzle walk =
        TableOptions.naming(
            source,
            () -> {
              io.warn(TableHomework.summary(text));
              return TableHomework.puzzle(text, table.accessList(), table.kernel);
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
