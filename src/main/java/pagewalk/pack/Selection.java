package pagewalk.pack;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pagewalk.puzzle.Puzzle;
import pagewalk.text.InputException;
import pagewalk.text.Spelling;
import pagewalk.text.Text;

/** What a name on the command line picks: a pack, and perhaps just one of its puzzles. */
public record Selection(Pack pack, Optional<Puzzle> only) {
  /** Matches FILE.json or FILE.json#ID. */
  public static final Pattern FILE = Pattern.compile("(?is)(.*\\.json)(?:#(.*))?");

  /** Finds PACK, PACK/ID, FILE.json or FILE.json#ID. */
  public static Selection of(String name, List<Pack> packs) {
    Matcher file = FILE.matcher(name);
    if (file.matches()) {
      return within(
          PackReader.read(Path.of(file.group(1))), Objects.requireNonNullElse(file.group(2), ""));
    }
    return inPacks(name, packs, "PACK/ID or FILE.json#ID, or add a folder of packs with --packs");
  }

  /** Finds PACK or PACK/ID, and never opens a file. */
  public static Selection among(String name, List<Pack> packs) {
    return inPacks(name, packs, "PACK/ID, since a server opens no files");
  }

  private static Selection inPacks(String name, List<Pack> packs, String forms) {
    String[] parts = name.split("/", 2);
    String id = parts.length == 2 ? parts[1] : "";
    // The player's homework may share its id with a teacher's pack.
    List<Pack> named = packs.stream().filter(pack -> pack.id().equalsIgnoreCase(parts[0])).toList();
    if (!named.isEmpty()) {
      Optional<Pack> holder =
          named.stream().filter(pack -> pack.puzzle(id).isPresent()).findFirst();
      return within(holder.orElse(named.get(0)), id);
    }
    List<String> ids = packs.stream().map(Pack::id).toList();
    String meant =
        Spelling.nearest(parts[0], ids)
            .map(near -> "Did you mean " + Text.quote(near) + "? ")
            .orElse("");
    throw new InputException(
        "there is no pack called %s. %sName a puzzle as %s. The packs are %s"
            .formatted(Text.quote(parts[0]), meant, forms, Text.list(ids, "and")));
  }

  private static Selection within(Pack pack, String id) {
    if (!id.isEmpty() && pack.puzzle(id).isEmpty()) {
      String ids = Text.list(pack.puzzles().stream().map(Puzzle::id).toList(), "and");
      throw new InputException(
          "%s has no puzzle called %s. It has %s".formatted(pack.id(), Text.quote(id), ids));
    }
    return new Selection(pack, pack.puzzle(id));
  }

  /** The one puzzle, or all of the pack's. */
  public List<Puzzle> puzzles() {
    return only.map(List::of).orElse(pack.puzzles());
  }
}
