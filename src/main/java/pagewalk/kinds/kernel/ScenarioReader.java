package pagewalk.kinds.kernel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pagewalk.input.json.Errors;
import pagewalk.input.json.Node;
import pagewalk.input.refs.PageName;
import pagewalk.kinds.common.CommonFields;
import pagewalk.kinds.common.Protection;
import pagewalk.kinds.common.TlbReader;
import pagewalk.machine.mmu.Operation;
import pagewalk.puzzle.Limits;
import pagewalk.text.Text;

/**
 * Reads a {@code kernel} puzzle's machine and script, and checks that every instruction can run.
 */
final class ScenarioReader {
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}]{1,8}");
  private static final Pattern OPERAND = Pattern.compile("(?:(r|w|x|read|write|execute) )?(\\S+)");
  private static final int MOST_PAGES = 256;
  private static final int MOST_PID = 99;
  private static final int DEAREST_WRITE = 1000;

  private final Errors errors = new Errors();
  private final Node puzzle;
  private final int frames;
  private final Map<String, Page> pages = new LinkedHashMap<>();
  private final Map<Integer, Page> resident = new TreeMap<>();
  private final Map<Page, Integer> lastUsed = new HashMap<>();
  private final Set<Page> dirty = new HashSet<>();
  private final Set<Page> pinned = new HashSet<>();

  ScenarioReader(Node puzzle) {
    this.puzzle = puzzle;
    this.frames = puzzle.field("frames").integer(1, Limits.FRAMES);
  }

  Scenario read() {
    return errors.finish(this::scenario);
  }

  private Scenario scenario() {
    errors.checkEach(puzzle.field("pages").items(), this::declare);
    Optional<Scenario.Pool> pool =
        puzzle.optional("pool").flatMap(node -> errors.read(() -> pool(node)));
    List<Instruction> script =
        script(puzzle.field("run"), pool.map(Scenario.Pool::refill).orElse(0));
    return new Scenario(
        frames,
        List.copyOf(pages.values()),
        residentByLastUse(),
        dirty,
        script,
        puzzle.optional("tlb").map(TlbReader::shape),
        pool,
        puzzle.flag("emulate", false),
        puzzle.optional("writeCost").map(cost -> cost.integer(0, DEAREST_WRITE)).orElse(0));
  }

  private void declare(Node node) {
    node.allowFields(KernelFields.PAGE);
    String name = name(node.field("page"), node.field("page").figure());
    List<Integer> pids =
        node.optional("pid")
            .map(
                pid ->
                    CommonFields.oneOrMore(pid).stream()
                        .map(each -> each.integer(0, MOST_PID))
                        .distinct()
                        .toList())
            .orElse(List.of(1));
    if (pids.isEmpty()) {
      throw node.field("pid").error("name at least one process");
    }
    Page page =
        new Page(
            pages.size(),
            name,
            pids,
            Protection.read(node, "rw-"),
            node.optional("from")
                .map(from -> from.oneOf(Page.Origin.class))
                .orElse(Page.Origin.SWAP),
            node.flag("cow", false));
    if (pages.put(name, page) != null) {
      throw node.field("page")
          .error("this page is listed twice. To share it, give it a list such as \"pid\": [1, 2]");
    }
    Optional<Node> frame = node.optional("frame");
    if (frame.isPresent() && resident.put(frame.get().integer(0, frames - 1), page) != null) {
      throw frame.get().error("another page is in this frame");
    }
    if (node.flag("modified", false)) {
      if (frame.isEmpty()) {
        throw node.field("modified").error("only a page in a frame can be modified");
      }
      dirty.add(page);
    }
    Optional<Node> used = node.optional("used");
    if (used.isPresent() && frame.isEmpty()) {
      throw used.get().error("only a page in a frame has a time of last use");
    }
    used.ifPresent(time -> lastUsed.put(page, time.integer(0, Limits.REFERENCES)));
  }

  private Map<Integer, Page> residentByLastUse() {
    Map<Integer, Page> ordered = new LinkedHashMap<>();
    resident.entrySet().stream()
        .sorted(Comparator.comparing(held -> lastUsed.getOrDefault(held.getValue(), 0)))
        .forEach(held -> ordered.put(held.getKey(), held.getValue()));
    return ordered;
  }

  private String name(Node place, String text) {
    if (!NAME.matcher(text).matches()) {
      throw place.error(Text.quote(text) + " cannot name a page. Use up to 8 letters and digits");
    }
    if (pages.size() >= MOST_PAGES) {
      throw place.error("there are more than " + MOST_PAGES + " pages, the limit");
    }
    return PageName.of(text);
  }

  private Scenario.Pool pool(Node node) {
    node.allowFields(KernelFields.POOL);
    int least = node.field("least").integer(1, frames);
    if (frames - resident.size() < least) {
      throw node.field("least").error("fewer frames than this are free at the start");
    }
    return new Scenario.Pool(
        least, node.optional("refill").map(refill -> refill.integer(least, frames)).orElse(least));
  }

  private List<Instruction> script(Node list, int keptFree) {
    if (list.items().size() > Limits.REFERENCES) {
      throw list.error("there are more than " + Limits.REFERENCES + " steps, the limit");
    }
    List<Instruction> script = new ArrayList<>();
    int pid = 1;
    for (Node item : list.items()) {
      String text = errors.read(() -> Text.fold(item.figure())).orElse("");
      if (text.matches("switch \\d{1,2}")) {
        pid = Integer.parseInt(text.substring("switch ".length()));
        continue;
      }
      int running = pid;
      errors.check(
          () -> {
            Instruction instruction = instruction(item, text, running);
            checkRoom(item, instruction, keptFree);
            script.add(instruction);
          });
    }
    if (script.isEmpty() && errors.isEmpty()) {
      throw list.error("there is nothing to run");
    }
    return List.copyOf(script);
  }

  private Instruction instruction(Node item, String text, int pid) {
    if (text.equals("tick")) {
      if (!puzzle.flag("emulate", false)) {
        throw item.error("a tick matters only with \"emulate\": true");
      }
      return new Instruction(pid, Instruction.Type.TICK, List.of());
    }
    if (text.matches("(un)?pin \\S+")) {
      Instruction.Operand buffer = operand(item, "w " + text.substring(text.indexOf(' ') + 1));
      if (buffer.page().copyOnWrite()) {
        throw item.error("a copy-on-write page cannot be pinned");
      }
      return new Instruction(
          pid,
          text.startsWith("pin") ? Instruction.Type.PIN : Instruction.Type.UNPIN,
          List.of(buffer));
    }
    return new Instruction(
        pid,
        Instruction.Type.RUN,
        Stream.of(text.split(",", -1)).map(part -> operand(item, part.strip())).toList());
  }

  private Instruction.Operand operand(Node item, String text) {
    Matcher parts = OPERAND.matcher(text);
    if (!parts.matches()) {
      throw item.error(
          Text.quote(item.text())
              + " is not a step. Write \"r A\", \"w B\", \"r A, w B\", \"switch 2\", \"pin A\","
              + " \"unpin A\" or \"tick\"");
    }
    // As in a page table, a page that is not listed is not mapped.
    Page page =
        pages.computeIfAbsent(
            name(item, parts.group(2)),
            name -> new Page(pages.size(), name, List.of(), "---", Page.Origin.SWAP, false));
    return new Instruction.Operand(
        Operation.named(Objects.requireNonNullElse(parts.group(1), "r")), page);
  }

  private void checkRoom(Node item, Instruction instruction, int keptFree) {
    Set<Page> held = new HashSet<>(pinned);
    instruction.accesses().forEach(operand -> held.add(operand.page()));
    long copies =
        instruction.accesses().stream()
                .anyMatch(
                    operand ->
                        operand.page().copyOnWrite() && operand.operation() == Operation.WRITE)
            ? 1
            : 0;
    long needed = held.size() + copies + keptFree;
    if (needed > frames) {
      throw item.error(
          "this step needs "
              + needed
              + " frames at once, counting pinned pages, copies and the pool, and there "
              + (frames == 1 ? "is 1" : "are " + frames));
    }
    if (instruction.type() == Instruction.Type.PIN) {
      pinned.add(instruction.operands().get(0).page());
    } else if (instruction.type() == Instruction.Type.UNPIN
        && !pinned.remove(instruction.operands().get(0).page())) {
      throw item.error("this page is not pinned");
    }
  }
}
