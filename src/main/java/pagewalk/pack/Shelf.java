package pagewalk.pack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import pagewalk.text.DurableFiles;
import pagewalk.text.InputException;
import pagewalk.text.Spelling;
import pagewalk.text.Text;

/**
 * The folder of packs that a player has added with {@code pagewalk add}. Any pack that is dropped
 * into it counts too.
 */
public record Shelf(Path folder) {
  /** A pack that has been added, and whether it replaced an earlier version. */
  public record Added(Pack pack, boolean replaced) {}

  /** The shelf that goes with a folder of saves. */
  public static Shelf in(Path saves) {
    return new Shelf(saves.resolve("packs"));
  }

  /** The folder, if it has been made. */
  public Optional<Path> existing() {
    return Optional.of(folder).filter(Files::isDirectory);
  }

  /** Copies a valid pack here, replacing any with the same id. An invalid one changes nothing. */
  public Added add(Path file) {
    String text = PackFile.text(file);
    Pack pack = PackReader.read(file.toString(), text);
    if (Library.isBuiltIn(pack.id())) {
      throw new InputException(
          "%s: a built-in pack has the id %s. Its author needs to choose another"
              .formatted(Text.clean(file.toString()), Text.quote(pack.id())));
    }
    List<Path> earlier = holding(pack.id());
    Path target = earlier.isEmpty() ? freeName(pack.id()) : earlier.get(0);
    try {
      DurableFiles.createFolders(folder);
      // Write and then rename, so that a game starting now never sees a half-written pack.
      Path part = folder.resolve("." + UUID.randomUUID() + ".part");
      try {
        DurableFiles.create(part, text);
        DurableFiles.move(
            part, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
      } finally {
        Files.deleteIfExists(part);
      }
    } catch (IOException e) {
      throw InputException.cannot("change this folder of packs", folder, e);
    }
    earlier.stream().skip(1).forEach(this::setAside);
    return new Added(pack, !earlier.isEmpty());
  }

  /** Takes a pack off the shelf. Its file is only renamed, since it may be the only copy. */
  public Path remove(String id) {
    List<Path> files = holding(id);
    if (files.isEmpty()) {
      List<String> ids = files().stream().map(Shelf::idOf).toList();
      throw new InputException(
          Library.isBuiltIn(id)
              ? Text.quote(id) + " is built in, and cannot be removed"
              : ids.isEmpty() ? "no pack has been added" : Spelling.unknown("added pack", id, ids));
    }
    return files.stream().map(this::setAside).toList().get(0);
  }

  private Path setAside(Path file) {
    try {
      return DurableFiles.move(
          file, Path.of(file + ".removed"), StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw InputException.cannot("change this folder of packs", folder, e);
    }
  }

  private List<Path> files() {
    return existing().map(Library::files).orElse(List.of());
  }

  /** Returns the files with this pack id. A file with no readable id is matched by its name. */
  private List<Path> holding(String id) {
    return files().stream().filter(file -> idOf(file).equalsIgnoreCase(id)).toList();
  }

  private static String idOf(Path file) {
    String id = Draft.read(file).id();
    return id.isEmpty() ? String.valueOf(file.getFileName()).replaceFirst("(?i)\\.json$", "") : id;
  }

  private Path freeName(String id) {
    String stem =
        Text.ascii(id)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]", "-")
            .replaceFirst("^(?=-|(con|prn|aux|nul|com\\d|lpt\\d)$)", "pack");
    return Stream.iterate(1, number -> number + 1)
        .map(number -> folder.resolve(stem + (number == 1 ? "" : "-" + number) + ".json"))
        .filter(path -> !Files.exists(path))
        .findFirst()
        .orElseThrow();
  }
}
