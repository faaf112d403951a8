package pagewalk.pack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pagewalk.text.InputException;
import pagewalk.text.Resources;
import pagewalk.text.Text;

/** The built-in packs and the user's. A broken pack is reported, and never stops the others. */
public final class Library {
  private final List<Pack> packs = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  /** The built-in packs, then those in these folders or files. */
  public Library(List<Path> places) {
    for (String name : Resources.text("packs.txt").lines().toList()) {
      packs.add(PackReader.read(name, Resources.text("puzzles/" + name)));
    }
    places.stream().flatMap(place -> files(place).stream()).distinct().forEach(this::add);
  }

  private static List<Path> files(Path place) {
    if (Files.isRegularFile(place)) {
      return List.of(place);
    }
    try (Stream<Path> files = Files.list(place)) {
      // Editors and macOS leave hidden companions, such as ._pack.json, beside real files.
      return files
          .filter(file -> String.valueOf(file.getFileName()).matches("(?is)[^.].*\\.json"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new InputException(
          Text.clean(place.toString())
              + ": cannot read this folder of packs: "
              + InputException.reason(e));
    }
  }

  private void add(Path file) {
    try {
      Pack pack = PackReader.read(file);
      if (packs.stream().anyMatch(other -> other.id().equalsIgnoreCase(pack.id()))) {
        throw new InputException(
            Text.clean(file.toString())
                + ": another pack already has the id "
                + Text.quote(pack.id()));
      }
      packs.add(pack);
    } catch (InputException e) {
      problems.add(e.getMessage());
    }
  }

  public List<Pack> packs() {
    return List.copyOf(packs);
  }

  /** Why each pack that was left out was left out. */
  public List<String> problems() {
    return List.copyOf(problems);
  }
}
