package pagewalk.pack;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pagewalk.json.Json;
import pagewalk.json.JsonException;
import pagewalk.kinds.translate.raw.RawExplainer;
import pagewalk.kinds.translate.reader.ArchitectureReader;
import pagewalk.kinds.translate.reader.Vmprint;
import pagewalk.kinds.translate.reader.VmprintReader;
import pagewalk.puzzle.Explanation;
import pagewalk.puzzle.Limits;
import pagewalk.puzzle.Puzzle;
import pagewalk.sim.mmu.Architecture;
import pagewalk.sim.mmu.EntryFlag;
import pagewalk.sim.mmu.Geometry;
import pagewalk.sim.mmu.RawPath;
import pagewalk.sim.mmu.RawTable;
import pagewalk.text.Decoding;
import pagewalk.text.InputException;
import pagewalk.text.Numbers;
import pagewalk.text.Spelling;
import pagewalk.text.Text;

/** Makes a puzzle or an explanation of a page table, or of one entry, that a student has pasted. */
public final class TableHomework {
  /** The machines whose entries can be explained, with xv6's first. */
  public static final List<String> ARCHITECTURES =
      Stream.concat(Stream.of(Architecture.SV39), Architecture.REAL.stream())
          .map(Architecture::id)
          .distinct()
          .toList();

  /** As many entries as a pack's reader takes. */
  private static final int MOST_ENTRIES = 20_000;

  private static final Pattern ENTRY =
      Pattern.compile(
          "(?:[. ]*+\\w++: ?)?(?:pte[ =:]*+)?(?:0x)?([0-9a-f][0-9a-f_ ]{0,24}?)h?(?:["
              + " ,]+pa\\b[^:]*)?");
  private static final Pattern ACCESS =
      Pattern.compile("(?:(?:r|w|x|read|write|execute|physical|mode) +)?[^\\s,;]+");

  /** As in the figures of a sum: pte=4B is a size, although 4B is hex too. */
  private static final Pattern ENTRY_SIZE =
      Pattern.compile("(?i)\\bpte *= *[1-9]\\d? *(?:b|bytes?|bits?)?\\b");

  private TableHomework() {}

  /** The one entry that a text holds. Entries are hex, with or without 0x. */
  public static OptionalLong entry(String text) {
    Matcher entry = ENTRY.matcher(Text.fold(text));
    return entry.matches() ? Numbers.inRadix(entry.group(1), 16) : OptionalLong.empty();
  }

  /** Whether a text can only be an entry, and no reference string. */
  public static boolean isEntry(String text) {
    return entry(text).isPresent()
        && !ENTRY_SIZE.matcher(text).find()
        && Text.fold(text).matches("0x\\w+|.*pte.*");
  }

  public static boolean isTable(String text) {
    return !isEntry(text) && VmprintReader.isMeant(ENTRY_SIZE.matcher(text).replaceAll(""));
  }

  /** The text of a file that should hold a printout. */
  public static String read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in);
    } catch (IOException e) {
      throw new InputException(InputException.reason(e));
    }
  }

  /** The same from a stream, which is left open. */
  public static String read(InputStream in) {
    try {
      byte[] bytes = in.readNBytes(Limits.PACK_BYTES + 1);
      if (bytes.length > Limits.PACK_BYTES) {
        throw new InputException("the file is larger than 8 MB, the limit");
      }
      return Decoding.text(bytes);
    } catch (IOException e) {
      throw new InputException(InputException.reason(e));
    }
  }

  public static Explanation explainEntry(long word, String architectureName) {
    Architecture architecture = architecture(architectureName);
    if (architecture.levels().entryBytes() == Integer.BYTES && word >>> Integer.SIZE != 0) {
      throw new InputException(
          Numbers.hex(word)
              + " does not fit in an entry of "
              + architecture.title()
              + ", which has 32 bits");
    }
    return RawExplainer.ofEntry(architecture, word);
  }

  public static Explanation explainSatp(long word, String architectureName) {
    return RawExplainer.ofSatp(architecture(architectureName), word);
  }

  private static Architecture architecture(String name) {
    return ArchitectureReader.named(name)
        .orElseThrow(
            () -> new InputException(Spelling.unknown("architecture", name, ARCHITECTURES)));
  }

  public static Explanation explainTable(String printout) {
    Vmprint read = VmprintReader.read(printout);
    return RawExplainer.ofTable(read.table(), read.notes());
  }

  /** How a printout was read, in a few sentences. */
  public static String summary(String printout) {
    Vmprint read = VmprintReader.read(printout);
    long pages = read.table().slots().size();
    return Text.sentences(
        "An Sv39 table at "
            + Numbers.hex(read.root())
            + " that maps "
            + Text.count(pages, "page")
            + ".",
        String.join(" ", read.notes()));
  }

  /**
   * A walk through a printed table. With no accesses given, a few are picked that end in different
   * ways.
   */
  public static Puzzle puzzle(String printout, String accesses, boolean kernel) {
    Vmprint read = VmprintReader.read(printout);
    if (read.entries().size() > MOST_ENTRIES) {
      throw new InputException(
          "this table has more than "
              + Text.grouped(MOST_ENTRIES)
              + " entries, the limit for a walk. Keep the lines of the pages that you want");
    }
    Map<String, String> entries = new LinkedHashMap<>();
    read.entries().forEach((address, word) -> entries.put(Numbers.hex(address), Numbers.hex(word)));
    record Machine(String architecture, String mode, String root, Map<String, String> entries) {}
    record Spec(String kind, Machine machine, List<String> ask, List<String> accesses) {}
    List<String> chosen =
        accesses.isBlank()
            ? someAccesses(read.table())
            : ACCESS.matcher(Text.fold(accesses)).results().map(MatchResult::group).toList();
    JsonObject spec =
        Json.object(
            new Spec(
                "translate",
                new Machine(
                    Architecture.SV39.id(),
                    kernel ? "kernel" : "user",
                    Numbers.hex(read.root()),
                    entries),
                List.of("index", "decode", "reason"),
                chosen));
    try {
      return Homework.puzzle(spec, "xv6: the table at " + Numbers.hex(read.root()));
    } catch (JsonException e) {
      throw new InputException(e.diagnostics().get(0).message());
    }
  }

  private static List<String> someAccesses(RawTable table) {
    Geometry geometry = table.architecture().geometry();
    List<RawPath> pages = table.paths().stream().filter(RawPath::isMapped).toList();
    Predicate<RawPath> writable = path -> path.last().has(EntryFlag.WRITE);
    BiFunction<String, RawPath, String> access =
        (use, path) ->
            use
                + " "
                + Numbers.hex(
                    geometry.join(
                        path.page(),
                        path.last().target() / geometry.pageSize() % geometry.pageSize()
                            & -Long.BYTES));
    List<String> accesses =
        Stream.of(
                pages.stream().limit(1).map(path -> access.apply("r", path)),
                pages.stream()
                    .skip(1)
                    .filter(writable)
                    .limit(1)
                    .map(path -> access.apply("w", path)),
                pages.stream()
                    .skip(Math.max(1, pages.size() - 1))
                    .map(path -> access.apply("r", path)))
            .flatMap(each -> each)
            .distinct()
            .toList();
    return accesses.isEmpty() ? List.of("r 0x0") : accesses;
  }
}
