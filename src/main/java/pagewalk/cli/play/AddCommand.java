package pagewalk.cli.play;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import pagewalk.cli.author.CheckCommand;
import pagewalk.cli.common.Subcommand;
import pagewalk.pack.Pack;
import pagewalk.pack.Shelf;
import pagewalk.text.InputException;
import pagewalk.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code pagewalk add}. */
@Command(name = "add", description = "Put a teacher's pack on your map, or a newer version of one.")
public final class AddCommand extends Subcommand implements Runnable {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE-OR-FOLDER",
      description = "A pack, or a folder of them.")
  List<Path> places = new ArrayList<>();

  @Override
  public void run() {
    Shelf shelf = Shelf.in(parent.savesFolder());
    List<String> refusals = new ArrayList<>();
    for (Path file : CheckCommand.files(places)) {
      try {
        Shelf.Added added = shelf.add(file);
        Pack pack = added.pack();
        String what =
            Text.quote(pack.title()) + ", with " + Text.count(pack.puzzles().size(), "puzzle");
        String verb = added.replaced() ? "Updated" : "Added";
        say("%s %s. It is on the map, or: pagewalk play %s".formatted(verb, what, pack.id()));
      } catch (InputException e) {
        refusals.add(e.getMessage() + "\nThat pack was not added.");
      }
    }
    if (!refusals.isEmpty()) {
      throw new InputException(String.join("\n", refusals));
    }
  }
}
