package pagewalk.kinds.translate.raw;

import com.google.gson.JsonObject;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagewalk.input.json.Json;
import pagewalk.kinds.translate.AskedStep;
import pagewalk.kinds.translate.Base;
import pagewalk.kinds.translate.paging.AccessQuestions;
import pagewalk.kinds.translate.paging.LevelQuestions;
import pagewalk.kinds.translate.paging.PagedAccess;
import pagewalk.kinds.translate.paging.TableWalk;
import pagewalk.machine.mmu.Architecture;
import pagewalk.machine.mmu.Geometry;
import pagewalk.machine.mmu.Levels;
import pagewalk.machine.mmu.PageTable;
import pagewalk.machine.mmu.PhysicalMemory;
import pagewalk.machine.mmu.RawEntry;
import pagewalk.machine.mmu.RawPath;
import pagewalk.machine.mmu.RawTable;
import pagewalk.machine.mmu.ValidBit;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/**
 * A table of raw entries. The player finds each entry and decodes it, which opens the next table.
 *
 * @param words the addresses at which entries were given as words. With none, the tables show as
 *     bytes
 */
public record RawWalk(RawTable table, List<Long> words) implements TableWalk {
  /** The columns that tables side by side may take, so that they fit a small window. */
  private static final int ROW_COLUMNS = 80;

  /** A table's border, margins and gaps, and the line to the next. */
  private static final int TABLE_OVERHEAD = 11;

  private static final int LINK_COLUMNS = 3;
  private static final int MOST_TABLES = 3;

  /** Something to ask at one level. */
  private record Planned(AskedStep step, int level) {
    int indexesKnown() {
      return step == AskedStep.DECODE ? level + 1 : level;
    }
  }

  @Override
  public TableWalk over(PageTable changed) {
    return new RawWalk((RawTable) changed, words);
  }

  Architecture architecture() {
    return table.architecture();
  }

  boolean showsBytes() {
    return words.isEmpty();
  }

  RawPath path(PagedAccess context) {
    return table.walk(context.translation().page());
  }

  LevelQuestions levelQuestions(PagedAccess context) {
    List<String> names =
        IntStream.range(0, architecture().levels().count())
            .mapToObj(level -> RawWording.tableName(architecture(), level))
            .toList();
    return new LevelQuestions(architecture().levels(), context, names, architecture().levelNames());
  }

  @Override
  public Optional<Levels> levels(Geometry geometry) {
    return Optional.of(architecture().levels());
  }

  @Override
  public List<String> rules(ValidBit validBit) {
    return List.of(
        Text.sentences(
            RawWording.rules(architecture()),
            RawWording.sizes(architecture()),
            RawWording.bits(architecture())),
        "Each index picks an entry, at the table's address plus the index times the entry's size. "
            + RawWording.frameRule(architecture())
            + " That is the next table, or at the end the page, to which the offset is added.",
        architecture().isReal()
            ? "You may type 'page fault' whichever check fails."
            : "An entry that is not valid is a "
                + (validBit == ValidBit.MAPPED ? "'segfault'" : "'page fault'")
                + ", and a missing right is a 'protection fault'.",
        "Type 'dump', or press @, to browse all of memory.");
  }

  static boolean isGuided(PagedAccess context) {
    return Stream.of(AskedStep.INDEX, AskedStep.ENTRY, AskedStep.DECODE).anyMatch(context::isAsked);
  }

  /**
   * An entry's address has its index in it, so after the first walk the index is not asked as well.
   */
  private List<Planned> plan(PagedAccess context) {
    List<Planned> plan = new ArrayList<>();
    for (RawEntry entry : path(context).entries()) {
      if (context.isAsked(AskedStep.INDEX)
          && (context.earlierReads() == 0 || !context.isAsked(AskedStep.ENTRY))) {
        plan.add(new Planned(AskedStep.INDEX, entry.level()));
      }
      if (context.isAsked(AskedStep.ENTRY)) {
        plan.add(new Planned(AskedStep.ENTRY, entry.level()));
      }
      if (context.isAsked(AskedStep.DECODE) && !entry.isLast()) {
        plan.add(new Planned(AskedStep.DECODE, entry.level()));
      }
    }
    return plan;
  }

  private static int indexesKnown(List<Planned> plan, int step) {
    Planned planned = plan.get(step);
    return plan.contains(new Planned(AskedStep.INDEX, planned.level()))
            && planned.step() == AskedStep.ENTRY
        ? planned.level() + 1
        : planned.indexesKnown();
  }

  @Override
  public List<WalkStep> steps(PagedAccess context) {
    List<Planned> plan = plan(context);
    List<WalkStep> steps = new ArrayList<>();
    for (Planned planned : plan) {
      int level = planned.level();
      RawEntry entry = path(context).entries().get(level);
      RawEntryQuestions questions = new RawEntryQuestions(this, context, entry);
      boolean found =
          indexesKnown(plan, steps.size()) > level
              && (planned.step() == AskedStep.DECODE || !showsBytes());
      Question question =
          switch (planned.step()) {
            case INDEX -> questions.index();
            case ENTRY -> questions.address();
            default -> questions.decode();
          };
      steps.add(
          new WalkStep(
              question, () -> panels(context, level, found, true), planned.indexesKnown()));
    }
    return steps;
  }

  @Override
  public List<Panel.Field> fields(PagedAccess context, int stepsDone, boolean pageKnown) {
    List<Planned> plan = plan(context);
    int known =
        stepsDone < plan.size()
            ? indexesKnown(plan, stepsDone)
            : isGuided(context) || stepsDone > 0 ? path(context).entries().size() : 0;
    return levelQuestions(context).fields(known);
  }

  @Override
  public List<Panel> arrival(PagedAccess context) {
    List<RawEntry> entries = path(context).entries();
    return isGuided(context) && !entries.isEmpty()
        ? panels(context, entries.size() - 1, true, false)
        : whole(context);
  }

  /**
   * As many of the latest tables as fit side by side. {@code going} keeps room for those to come.
   */
  private List<Panel> panels(PagedAccess context, int level, boolean found, boolean going) {
    List<RawEntry> entries = path(context).entries();
    RawEntry current = entries.get(level);
    if (showsBytes()) {
      List<Long> addresses =
          new ArrayList<>(
              table
                  .memory()
                  .listed(current.table(), architecture().levels().bytes(level).longValue()));
      addresses.addAll(found ? HexDump.addresses(current) : List.of(current.table()));
      return List.of(
          HexDump.panel(
              "The "
                  + RawWording.tableName(architecture(), level)
                  + " at "
                  + context.show(current.table()),
              "the rest is 0",
              table.memory(),
              addresses,
              Optional.of(current).filter(any -> found)));
    }
    Deque<Panel> panels = new ArrayDeque<>();
    int room = ROW_COLUMNS + LINK_COLUMNS;
    for (int shown = level; shown >= 0 && panels.size() < MOST_TABLES; shown--) {
      Panel.Table panel =
          RawPanels.table(
              table, entries.get(shown), found || shown < level, shown < level, context.base());
      room -= width(panel);
      if (room < 0 && shown < level) {
        break;
      }
      panels.addFirst(panel);
    }
    for (int next = level + 1;
        going
            && next < architecture().levels().count()
            && panels.size() < MOST_TABLES
            && room >= ROW_COLUMNS / MOST_TABLES;
        next++) {
      panels.addLast(
          new Panel.Prose(
              Text.capital(RawWording.tableName(architecture(), next)),
              List.of(Cell.EMPTY, Cell.of("not reached yet", Role.QUIET))));
      room -= ROW_COLUMNS / MOST_TABLES;
    }
    return List.copyOf(panels);
  }

  private static int width(Panel.Table panel) {
    return TABLE_OVERHEAD
        + IntStream.range(0, panel.columns().size())
            .map(
                column ->
                    Math.max(
                        panel.columns().get(column).length(),
                        panel.rows().stream()
                            .mapToInt(row -> row.get(column).text().length())
                            .max()
                            .orElse(0)))
            .sum();
  }

  @Override
  public List<Panel> whole(PagedAccess context) {
    return List.of(
        showsBytes()
            ? HexDump.panel(
                "Memory, with the top table at " + context.show(table.root()),
                "the rest is 0",
                table.memory(),
                table.memory().listed(),
                Optional.empty())
            : RawPanels.words(
                table,
                Stream.concat(
                        words.stream(), table.paths().stream().map(path -> path.last().address()))
                    .distinct()
                    .sorted(Long::compareUnsigned)
                    .toList(),
                context.base()));
  }

  /** All of memory: the entries, and any data under them. */
  public Board dump(PagedAccess context) {
    Set<Long> inEntries =
        words.stream()
            .flatMap(address -> HexDump.addresses(table.entry(0, address, 0)).stream())
            .collect(Collectors.toSet());
    List<Long> data =
        showsBytes()
            ? List.of()
            : table.memory().listed().stream()
                .filter(address -> !inEntries.contains(address))
                .toList();
    return new Board(
        List.of(
            whole(context),
            data.isEmpty()
                ? List.of()
                : List.of(HexDump.panel("Data", "", table.memory(), data, Optional.empty()))));
  }

  @Override
  public List<Panel> footer(PagedAccess context, int reads) {
    if (context.translation().hit() && context.problem().isGuided()) {
      return List.of();
    }
    return List.of(
        reads > 0 && isGuided(context) && !showsBytes()
            ? RawPanels.entry(path(context).entries().get(reads - 1))
            : RawPanels.format(architecture(), showsBytes()));
  }

  @Override
  public String faultName(PagedAccess context) {
    return new RawAccessQuestions(this, context).faultMove();
  }

  @Override
  public AccessQuestions ending(PagedAccess context) {
    return new RawAccessQuestions(this, context);
  }

  @Override
  public boolean needsPage() {
    return false;
  }

  @Override
  public boolean namesFault(PagedAccess context) {
    RawPath path = path(context);
    return context.isAsked(AskedStep.DECODE)
        && !path.entries().isEmpty()
        && !path.last().isLast()
        && RawEntryQuestions.stopsHere(path.last());
  }

  @Override
  public String working(PagedAccess context) {
    RawPath path = path(context);
    return path.entries().isEmpty()
        ? ""
        : Text.sentences(
            "The walk reads "
                + path.entries().stream()
                    .map(entry -> RawWording.word(entry) + " at " + context.show(entry.address()))
                    .collect(Collectors.joining(", then "))
                + ".",
            RawWording.loop(path));
  }

  /**
   * What scripts are told: the check that failed, and the entries that differ in memory afterwards.
   */
  public JsonObject figures(PagedAccess context, PhysicalMemory after) {
    record Figures(@Nullable String reason, @Nullable Map<String, String> entries) {}
    RawPath path = path(context);
    Map<String, String> changed = new LinkedHashMap<>();
    for (RawEntry entry : path.entries()) {
      long word = after.word(entry.address(), architecture());
      if (word != entry.word()) {
        changed.put(Base.json(entry.address()), Base.json(word));
      }
    }
    return Json.object(
        new Figures(
            path.failures(context.translation().access()).stream()
                .map(failure -> Text.id(failure.cause()))
                .findFirst()
                .orElse(null),
            changed.isEmpty() ? null : changed));
  }
}
