package pagewalk.kinds.build;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import pagewalk.input.json.Node;
import pagewalk.machine.mmu.Architecture;
import pagewalk.machine.mmu.EntryFlag;
import pagewalk.machine.mmu.EntryFormat;
import pagewalk.machine.mmu.Levels;
import pagewalk.machine.mmu.Mmu;
import pagewalk.machine.mmu.Operation;
import pagewalk.machine.mmu.RawTable;
import pagewalk.machine.mmu.Translation;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/**
 * A multilevel table written entry by entry. The tables are in the lowest frames, with the top one
 * in frame 0, and must map the regions and nothing else.
 */
final class EntriesForm implements Form {
  private static final EntryFormat FORMAT =
      new EntryFormat(
          31,
          12,
          List.of(
              new EntryFormat.Bit(EntryFlag.VALID, 0, "V"),
                  new EntryFormat.Bit(EntryFlag.READ, 1, "R"),
              new EntryFormat.Bit(EntryFlag.WRITE, 2, "W"),
                  new EntryFormat.Bit(EntryFlag.EXECUTE, 3, "X")),
          0);

  private record Wanted(String label, Setting entry) {}

  private final Goal goal;
  private final Levels levels;
  private final Architecture architecture;
  private final int tables;
  private final Map<Long, Wanted> wanted = new LinkedHashMap<>();
  private final List<List<Cell>> needs = new ArrayList<>();
  private final Plan start;

  EntriesForm(Node puzzle, Goal goal) {
    this.goal = goal;
    levels = BuildFields.levels(puzzle);
    if (Set.copyOf(levels.bits()).size() > 1) {
      throw puzzle
          .field("levels")
          .error("each table fills a frame, so give every level the same bits");
    }
    architecture =
        Architecture.own(
            Accesses.GEOMETRY, levels, FORMAT, Architecture.ByteOrder.LITTLE_ENDIAN, false);
    tables = puzzle.field("tables").integer(2, BuildFields.MOST_TABLES);
    for (Region region :
        Region.read(puzzle, BuildFields.pages(levels), "pages", "at", "frame", "prot")) {
      Node node = Region.nodes(puzzle).get(region.index());
      long first = node.field("at").unsigned();
      int frame = node.field("frame").integer(tables, BuildFields.LAST_FRAME + 1 - region.pages());
      for (int page = 0; page < region.pages(); page++) {
        wanted.put(
            first + page,
            new Wanted(
                region.label(page), new Setting((long) frame + page, region.rights(), false)));
      }
      needs.add(
          List.of(
              region.chip(),
              Cell.of(region.range(first)),
              Cell.of(region.range(frame)),
              Cell.of(region.rights())));
    }
    start = goal == Goal.MEND ? given(puzzle.field("entries")) : Plan.EMPTY;
  }

  private Plan given(Node entries) {
    Plan plan = Plan.EMPTY;
    for (Node entry : entries.items()) {
      Words words = new Words(Text.fold(entry.text()));
      try {
        String key = key(words);
        if (plan.get(key).isPresent()) {
          throw new InputException("entry " + key + " is given twice");
        }
        plan = plan.with(key, setting(key, words));
        words.end();
      } catch (InputException wrong) {
        throw entry.error(String.valueOf(wrong.getMessage()));
      }
    }
    return plan;
  }

  @Override
  public Plan start() {
    return start;
  }

  @Override
  public String key(Words words) {
    return key(
        words.number("table", 0, tables - 1L), words.number("index", 0, levels.entries(0) - 1));
  }

  private static String key(long table, long index) {
    return table + " " + index;
  }

  @Override
  public Setting setting(String key, Words words) {
    return new Setting(
        words.number("frame", 0, BuildFields.LAST_FRAME), words.rights().orElse(""), false);
  }

  @Override
  public Optional<Plan> best() {
    if (goal == Goal.MEND) {
      // Only an entry on the way to the first wrong access can put that access right.
      Optional<Result.Failure> failure = run(start).failure();
      List<Setting> values =
          Stream.concat(
                  LongStream.range(0, tables).mapToObj(Setting::new),
                  wanted.values().stream().map(Wanted::entry))
              .toList();
      return failure.isEmpty()
          ? Optional.of(start)
          : failure.get().keys().stream()
              .flatMap(
                  key ->
                      Stream.concat(
                          Stream.of(start.without(key)),
                          values.stream().map(value -> start.with(key, value))))
              .filter(plan -> run(plan).works())
              .findFirst();
    }
    List<Map<Long, Setting>> below = new ArrayList<>();
    Map<Long, Setting> top = table(0, 0, below);
    below.add(0, top);
    Plan plan = Plan.EMPTY;
    for (int table = 0; table < below.size(); table++) {
      for (Map.Entry<Long, Setting> entry : below.get(table).entrySet()) {
        plan = plan.with(key(table, entry.getKey()), entry.getValue());
      }
    }
    return below.size() <= tables ? Optional.of(plan) : Optional.empty();
  }

  /**
   * The entries of a table. Those under it are added to {@code below}, where equal ones are one.
   */
  private Map<Long, Setting> table(int level, long firstPage, List<Map<Long, Setting>> below) {
    Map<Long, Setting> entries = new TreeMap<>();
    for (long index = 0; index < levels.entries(level); index++) {
      long page = firstPage + (index << levels.shift(level));
      if (level < levels.last()) {
        Map<Long, Setting> child = table(level + 1, page, below);
        if (!child.isEmpty()) {
          if (!below.contains(child)) {
            below.add(child);
          }
          entries.put(index, new Setting(below.indexOf(child) + 1L));
        }
      } else if (wanted.containsKey(page)) {
        entries.put(index, wanted.get(page).entry());
      }
    }
    return entries;
  }

  private Mmu mmu(Plan plan) {
    Map<Long, Long> words = new HashMap<>();
    for (long table = 0; table < tables; table++) {
      for (long index = 0; index < levels.entries(0); index++) {
        long address = Accesses.GEOMETRY.join(table, index * levels.entryBytes());
        plan.get(key(table, index))
            .ifPresent(
                entry ->
                    words.put(
                        address,
                        FORMAT.withFrame(Accesses.flags(FORMAT, entry.rights()), entry.number())));
      }
    }
    return new Mmu(
        Accesses.GEOMETRY,
        new RawTable(architecture, 0, Accesses.memory(words, architecture)),
        List.of());
  }

  @Override
  public Result run(Plan plan) {
    Mmu mmu = mmu(plan);
    Set<Long> used = new HashSet<>();
    Stream<Long> others =
        LongStream.range(0, BuildFields.pages(levels))
            .boxed()
            .filter(page -> !wanted.containsKey(page));
    for (long page : Stream.concat(wanted.keySet().stream(), others).toList()) {
      Wanted want = wanted.get(page);
      for (Operation operation :
          want == null ? List.of(Operation.READ) : List.of(Operation.values())) {
        Translation translation = mmu.translate(Accesses.to(1, operation, page));
        translation.reads().forEach(read -> used.add(read.table()));
        Optional<String> wrong =
            want == null ? stray(translation) : wrong(translation, want.entry());
        if (wrong.isPresent()) {
          String walk =
              translation.reads().stream()
                  .map(read -> "table " + read.table() + " entry " + read.index())
                  .collect(Collectors.joining(", then "));
          return Result.failed(
              new Result.Failure(
                  Accesses.name(
                      operation, "page " + page + (want == null ? "" : ", " + want.label())),
                  "The MMU read " + walk + ". " + wrong.get(),
                  translation.reads().stream()
                      .map(read -> key(read.table(), read.index()))
                      .toList()));
        }
      }
    }
    return Result.of(goal == Goal.MEND ? start.differences(plan).size() : used.size());
  }

  private static Optional<String> stray(Translation translation) {
    return translation.entry().valid()
        ? Optional.of(
            "It found frame " + translation.frame() + ", though the page must not be mapped.")
        : Optional.empty();
  }

  private static Optional<String> wrong(Translation translation, Setting want) {
    return translation.entry().valid() && translation.frame() != want.number()
        ? Optional.of(
            "It found frame "
                + translation.frame()
                + ", but the page is in frame "
                + want.number()
                + ".")
        : Accesses.wrongOutcome(translation, want.rights());
  }

  @Override
  public List<Panel> panels(Plan plan, Optional<Result> result) {
    List<String> columns =
        Stream.concat(
                Stream.of("table"),
                LongStream.range(0, levels.entries(0)).mapToObj(index -> "[" + index + "]"))
            .toList();
    List<List<Cell>> rows = new ArrayList<>();
    for (int table = 0; table < tables; table++) {
      List<Cell> row =
          new ArrayList<>(
              List.of(Cell.of(table == 0 ? "0 top" : String.valueOf(table), Role.STRONG)));
      for (long index = 0; index < levels.entries(0); index++) {
        row.add(cell(plan, key(table, index), result));
      }
      rows.add(row);
    }
    String bits = levels.bits().stream().map(String::valueOf).collect(Collectors.joining(" + "));
    return List.of(
        new Panel.Table(
            "To be mapped",
            "page number: " + bits + " bits",
            List.of("region", "pages", "frames", "rights"),
            List.copyOf(needs),
            -1),
        new Panel.Table("The tables", "→2 leads to table 2, in frame 2", columns, rows, -1));
  }

  private Cell cell(Plan plan, String key, Optional<Result> result) {
    boolean changed = goal == Goal.MEND && !plan.get(key).equals(start.get(key));
    String text =
        plan.get(key)
            .map(entry -> (entry.rights().isEmpty() ? "→" : "") + entry.words())
            .orElse("·");
    Role role = Result.role(result, key);
    return Cell.of(
        text + (changed ? "*" : ""),
        role == Role.BAD
            ? role
            : changed ? Role.CHANGED : plan.get(key).isEmpty() ? Role.QUIET : role);
  }

  @Override
  public List<String> program() {
    return List.of(
        "read, write and fetch from each region", "read every other page, which must fault");
  }

  @Override
  public String usage() {
    return "Type TABLE INDEX FRAME, and any rights: '0 2 1', '1 2 40 rw'. Or 'clear 1 2'.";
  }

  @Override
  public String rule() {
    return "Written in base "
        + levels.entries(0)
        + ", a page's "
        + levels.count()
        + " digits are its indexes, starting in table 0. An entry names the frame of the next"
        + " table, or at the last level the page's frame and rights.";
  }

  @Override
  public String look() {
    return goal == Goal.MEND
        ? "Run it, and check each entry on the way to the access that goes wrong. The fault need"
            + " not be in the last."
        : "Work out each page's indexes. Which pages go through the same table, and would any two"
            + " tables be alike?";
  }
}
