package pagewalk.kinds.translate.raw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.input.json.Json;
import pagewalk.kinds.translate.Base;
import pagewalk.machine.mmu.Architecture;
import pagewalk.machine.mmu.EntryFlag;
import pagewalk.machine.mmu.EntryFormat;
import pagewalk.machine.mmu.Geometry;
import pagewalk.machine.mmu.Operation;
import pagewalk.machine.mmu.RawEntry;
import pagewalk.machine.mmu.RawPath;
import pagewalk.machine.mmu.RawTable;
import pagewalk.puzzle.Explanation;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.InputException;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** Explains a raw entry, or a whole table. */
public final class RawExplainer {
  /** What xv6 maps in its top pages, from the top down. Only the last is a user page. */
  private static final List<String> XV6_TOP_PAGES =
      List.of("trampoline", "trapframe", "USYSCALL page");

  /** Pages that follow each other in both spaces, with the same flags. */
  private record Run(RawPath first, long bytes) {}

  private RawExplainer() {}

  private static List<String> flags(RawEntry entry) {
    return entry.architecture().format().bits().stream()
        .filter(bit -> entry.has(bit.flag()))
        .map(EntryFormat.Bit::name)
        .toList();
  }

  /**
   * One entry. Nothing says at which level it stood, so it is read at the lowest where it makes
   * sense, or as a large page if it has x86's PS bit.
   */
  public static Explanation ofEntry(Architecture architecture, long word, List<String> notes) {
    RawEntry last = new RawEntry(architecture, architecture.levels().last(), 0, 0, word);
    RawEntry above = new RawEntry(architecture, last.level() - 1, 0, 0, word);
    RawEntry entry = last.isLeaf() && !last.has(EntryFlag.LARGE) ? last : above;
    List<Cell> lines =
        new ArrayList<>(
            List.of(
                Cell.of(
                    "Read as a page-table entry of "
                        + architecture.title()
                        + ". Flags set: "
                        + (flags(entry).isEmpty() ? "none" : String.join(" ", flags(entry)))
                        + ".")));
    if (entry.defect().isPresent()) {
      lines.add(
          Cell.of(
              "It "
                  + RawWording.fault(entry.defect().get(), entry, Operation.READ)
                  + ", so any access through it faults.",
              Role.BAD));
      OtherReadings.of(architecture, word).forEach(line -> lines.add(Cell.of(line, Role.STRONG)));
    } else {
      lines.add(
          Cell.of(
              "Its frame is "
                  + Numbers.hex(entry.frame())
                  + ", which starts at "
                  + Numbers.hex(entry.target())
                  + ".",
              Role.STRONG));
      lines.add(
          Cell.of(
              entry.isLeaf()
                  ? rights(entry)
                  : "With no R, W or X, it points to the next level's table."));
    }
    if (last.isLeaf() && last.defect().isEmpty()) {
      lines.add(Cell.of(OtherReadings.level(entry.isLast() ? above : last)));
    }
    notes.forEach(note -> lines.add(Cell.of(note, Role.CHANGED)));
    record Figures(
        String architecture,
        String entry,
        boolean usable,
        boolean leaf,
        String frame,
        String address,
        List<String> flags,
        List<String> notes) {}
    return new Explanation(
        "One entry",
        Board.of(RawPanels.entry(entry), new Panel.Prose("What it says", lines)),
        Json.object(
            new Figures(
                architecture.id(),
                Base.json(word),
                entry.defect().isEmpty(),
                entry.isLeaf(),
                Base.json(entry.frame()),
                Base.json(entry.target()),
                flags(entry),
                notes)));
  }

  private static String rights(RawEntry leaf) {
    Function<Boolean, String> allowed =
        kernel -> {
          List<String> uses =
              Stream.of(Operation.values())
                  .filter(use -> leaf.refusals(use, kernel).isEmpty())
                  .map(Text::id)
                  .toList();
          return uses.isEmpty() ? "may not use it" : "may " + Text.list(uses, "and") + " it";
        };
    String guard =
        !leaf.has(EntryFlag.USER)
            ? ""
            : leaf.architecture().family() == Architecture.Family.X86
                ? " while SMAP and SMEP are off"
                : " while SUM is 0";
    return "It maps a "
        + (leaf.isLast() ? "" : RawWording.size(leaf) + " ")
        + "page. User mode "
        + allowed.apply(false)
        + ", and the kernel "
        + allowed.apply(true)
        + guard
        + ". "
        + (leaf.has(EntryFlag.DIRTY)
            ? "It is marked as written."
            : leaf.has(EntryFlag.ACCESSED)
                ? "It is marked as used, but not as written."
                : "It is not marked as used.");
  }

  /** Everything that a printed table maps. {@code notes} say how it was read. */
  public static Explanation ofTable(RawTable table, List<String> notes) {
    Geometry geometry = table.architecture().geometry();
    List<Run> runs = runs(table);
    List<List<Cell>> rows = new ArrayList<>();
    record Mapping(String virtual, String physical, long bytes, List<String> flags) {}
    List<Mapping> mappings = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (int index = 0; index < runs.size(); index++) {
      Run run = runs.get(index);
      RawEntry leaf = run.first().last();
      long virtual = geometry.join(run.first().page(), 0);
      rows.add(
          List.of(
              Cell.of(Numbers.hex(virtual), Role.STRONG),
              Cell.of(indexes(run.first())),
              Cell.of(Numbers.hex(leaf.target())).in(Hue.FRAME),
              Cell.of(Numbers.bytes(run.bytes())),
              Cell.of(
                  String.join(
                      table.architecture().family() == Architecture.Family.X86 ? " " : "",
                      flags(leaf))),
              leaf.defect().isPresent()
                  ? Cell.of("a bad entry", Role.BAD)
                  : Cell.of(use(runs, index), Role.QUIET)));
      leaf.defect()
          .ifPresent(
              cause ->
                  faults.add(
                      "The entry for "
                          + Numbers.hex(virtual)
                          + " faults: it "
                          + RawWording.fault(cause, leaf, Operation.READ)
                          + "."));
      mappings.add(
          new Mapping(Base.json(virtual), Base.json(leaf.target()), run.bytes(), flags(leaf)));
    }
    long tables =
        1
            + table.paths().stream()
                .map(RawPath::last)
                .filter(RawEntry::leadsOn)
                .map(RawEntry::target)
                .distinct()
                .count();
    Stream<String> remarks =
        Stream.concat(
            Stream.of(
                Text.count(tables, "table")
                    + " of 4 KB, with the top one at "
                    + Numbers.hex(table.root())
                    + legend(table.architecture())
                    + ", A accessed, D dirty. Indexes are in decimal, from the top table down."),
            Stream.concat(faults.stream(), notes.stream()));
    return new Explanation(
        "Your page table",
        Board.of(
            new Panel.Table(
                "What it maps",
                "",
                List.of("virtual", "indexes", "physical", "size", "flags", "probably"),
                rows,
                -1),
            new Panel.Prose("Notes", remarks.map(Cell::of).toList())),
        Json.object(
            Json.field("root", Base.json(table.root())),
            Json.field("tables", tables),
            Json.field("mappings", mappings),
            Json.field("notes", notes)));
  }

  private static String legend(Architecture architecture) {
    return architecture.family() == Architecture.Family.X86
        ? ". P present, R/W writable, U/S user, PS large page, NX no execute"
        : ". V valid, R read, W write, X execute, U user";
  }

  /** In decimal, as vmprint has them. */
  private static String indexes(RawPath path) {
    return path.entries().stream()
        .map(entry -> String.valueOf(entry.index()))
        .collect(Collectors.joining("/"));
  }

  private static List<Run> runs(RawTable table) {
    List<Run> runs = new ArrayList<>();
    for (RawPath path : table.paths()) {
      RawEntry entry = path.last();
      if (entry.leadsOn() || !entry.has(EntryFlag.VALID)) {
        continue;
      }
      long bytes = 1L << table.architecture().offsetBits(entry.level());
      Run before = runs.isEmpty() ? null : runs.get(runs.size() - 1);
      if (before != null
          && flags(before.first().last()).equals(flags(entry))
          && before.first().last().target() + before.bytes() == entry.target()
          && table.architecture().geometry().join(path.page() - before.first().page(), 0)
              == before.bytes()) {
        runs.set(runs.size() - 1, new Run(before.first(), before.bytes() + bytes));
      } else {
        runs.add(new Run(path, bytes));
      }
    }
    return runs;
  }

  /** What xv6 keeps in a page with such flags at such a place. */
  private static String use(List<Run> runs, int index) {
    RawPath path = runs.get(index).first();
    RawEntry leaf = path.last();
    IntPredicate isUsers =
        at -> at >= 0 && at < runs.size() && runs.get(at).first().last().has(EntryFlag.USER);

    if (leaf.architecture().family() == Architecture.Family.X86) {
      return isUsers.test(index) ? "a user page" : "a kernel page";
    }
    long halfPages = 1L << (leaf.architecture().geometry().pageBits() - 1);
    long fromTop = halfPages - 1 - (path.page() & (halfPages - 1));
    if (fromTop < XV6_TOP_PAGES.size()
        && isUsers.test(index) == (fromTop == XV6_TOP_PAGES.size() - 1)) {
      return "the " + XV6_TOP_PAGES.get((int) fromTop);
    }
    if (isUsers.test(index)) {
      return leaf.has(EntryFlag.EXECUTE)
          ? leaf.has(EntryFlag.WRITE) ? "user code and data" : "user code"
          : leaf.has(EntryFlag.WRITE) ? "user data or stack" : "read-only user data";
    }
    return isUsers.test(index - 1) && isUsers.test(index + 1)
        ? "a guard page"
        : leaf.has(EntryFlag.EXECUTE) ? "kernel code" : "kernel data";
  }

  /** What RISC-V's satp register says when it holds this word. */
  public static Explanation ofSatp(Architecture architecture, long word, List<String> notes) {
    String reading =
        OtherReadings.satp(architecture, word)
            .orElseThrow(
                () ->
                    new InputException(
                        Numbers.hex(word)
                            + " is not a satp value that turns on paging for "
                            + architecture.title()));
    return new Explanation(
        "satp",
        Board.of(
            new Panel.Prose(
                "satp " + Numbers.hex(word),
                Stream.concat(Stream.of(Text.capital(reading)), notes.stream())
                    .map(Cell::of)
                    .toList())),
        Json.object(Json.field("reading", reading), Json.field("notes", notes)));
  }
}
