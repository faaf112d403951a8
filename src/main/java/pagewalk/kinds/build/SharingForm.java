package pagewalk.kinds.build;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import pagewalk.input.json.Node;
import pagewalk.kinds.common.Protection;
import pagewalk.machine.mmu.Access;
import pagewalk.machine.mmu.Entry;
import pagewalk.machine.mmu.LinearTable;
import pagewalk.machine.mmu.Mmu;
import pagewalk.machine.mmu.Operation;
import pagewalk.machine.mmu.Outcome;
import pagewalk.machine.mmu.Slot;
import pagewalk.machine.mmu.Translation;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.InputException;

/**
 * A linear table for each process, in which the player chooses frames, rights and copy-on-write. A
 * frame is loaded with what the first page that names it holds.
 */
final class SharingForm implements Form {
  private record Page(
      Slot slot, String process, String name, String holds, String rights, boolean shared) {
    String key() {
      return process + " " + name;
    }

    String label() {
      return process + "'s " + name;
    }

    /** Pages with the same owner must see each other's writes. */
    String owner() {
      return shared ? holds : key();
    }
  }

  private final List<String> processes = new ArrayList<>();
  private final List<Page> pages = new ArrayList<>();
  private final Plan start;

  SharingForm(Node puzzle) {
    Plan plan = Plan.EMPTY;
    for (Node node : Region.nodes(puzzle)) {
      BuildFields.allowInRegion(node, "process", "holds", "prot", "shared", "frame");
      String process = Region.word(node.field("process"));
      if (!processes.contains(process)) {
        processes.add(process);
      }
      String name = Region.word(node.field("name"));
      Page page =
          new Page(
              new Slot(processes.indexOf(process), of(process).size()),
              process,
              name,
              node.optional("holds").map(Region::word).orElse(name),
              Protection.read(node, "rw-"),
              node.flag("shared", false));
      if (!Operation.READ.isAllowedBy(page.rights())) {
        throw node.field("prot").error("the program reads every page, so this needs r");
      }
      for (Page other : pages) {
        if (other.key().equals(page.key())) {
          throw node.field("name").error(process + " has two regions named " + name);
        }
        if (other.holds().equals(page.holds()) && other.shared() != page.shared()) {
          throw node.error(
              "the pages that hold " + page.holds() + " must be all shared or all private");
        }
      }
      pages.add(page);
      if (node.optional("frame").isPresent()) {
        plan =
            plan.with(
                page.key(),
                new Setting(
                    node.field("frame").integer(0, BuildFields.LAST_FRAME), page.rights(), false));
      }
    }
    start = plan;
  }

  private List<Page> of(String process) {
    return pages.stream().filter(page -> page.process().equals(process)).toList();
  }

  @Override
  public Plan start() {
    return start;
  }

  /** Pages that hold different things need a frame each, and those that hold the same can share. */
  @Override
  public Optional<Plan> best() {
    Map<String, Long> frames = new HashMap<>();
    Plan plan = Plan.EMPTY;
    for (Page page : pages) {
      long frame =
          frames.computeIfAbsent(
              page.holds(),
              holds ->
                  LongStream.concat(
                          start.get(page.key()).stream().mapToLong(Setting::number),
                          LongStream.rangeClosed(0, BuildFields.LAST_FRAME))
                      .filter(free -> !frames.containsValue(free))
                      .findFirst()
                      .orElseThrow());
      boolean copies =
          !page.shared()
              && Operation.WRITE.isAllowedBy(page.rights())
              && pages.stream().filter(other -> other.holds().equals(page.holds())).count() > 1;
      plan =
          plan.with(
              page.key(),
              new Setting(frame, copies ? page.rights().replace('w', '-') : page.rights(), copies));
    }
    return Optional.of(plan);
  }

  @Override
  public String key(Words words) {
    String process = words.oneOf("process", processes);
    return process + " " + words.oneOf("page", of(process).stream().map(Page::name).toList());
  }

  @Override
  public Setting setting(String key, Words words) {
    long frame = words.number("frame", 0, BuildFields.LAST_FRAME);
    String rights =
        words
            .rights()
            .orElseThrow(
                () -> new InputException("after the frame come its rights, such as r, rw or rx"));
    return new Setting(frame, rights, words.skip("cow"));
  }

  /** A page that is wrongly writable shows only if it is written first, so both orders are run. */
  @Override
  public Result run(Plan plan) {
    List<Page> backwards = new ArrayList<>(pages);
    Collections.reverse(backwards);
    return new Machine(plan)
        .run(pages)
        .or(() -> new Machine(plan).run(backwards))
        .map(Result::failed)
        .orElseGet(
            () ->
                Result.of(
                    (int)
                        plan.settings().values().stream().map(Setting::number).distinct().count()));
  }

  /** The MMU, what each frame holds, and what each page ought to hold, during one run. */
  private final class Machine {
    private final Plan plan;
    private final Map<Long, String> memory = new HashMap<>();
    private final Map<String, String> expected = new HashMap<>();
    private long freeFrame = BuildFields.LAST_FRAME + 1L;
    private Mmu mmu;
    private boolean skippedCopy;

    Machine(Plan plan) {
      this.plan = plan;
      Map<Slot, Entry> entries = new HashMap<>();
      for (Page page : pages) {
        expected.put(page.owner(), page.holds());
        plan.get(page.key())
            .ifPresent(
                setting -> {
                  entries.put(page.slot(), Accesses.entry(setting.number(), setting.rights()));
                  memory.putIfAbsent(setting.number(), page.holds());
                });
      }
      mmu = new Mmu(Accesses.GEOMETRY, new LinearTable(entries), List.of());
    }

    Optional<Result.Failure> run(List<Page> order) {
      Optional<Result.Failure> failure = readAll();
      for (Page page : order) {
        failure =
            failure
                .or(() -> access(page, Operation.EXECUTE))
                .or(() -> access(page, Operation.WRITE))
                .or(this::readAll);
      }
      return failure;
    }

    private Optional<Result.Failure> readAll() {
      return pages.stream().flatMap(page -> access(page, Operation.READ).stream()).findFirst();
    }

    private Optional<Result.Failure> access(Page page, Operation operation) {
      Access access = Accesses.to(page.slot().pid(), operation, page.slot().page());
      Translation first = mmu.translate(access);
      if (operation == Operation.WRITE
          && first.outcome() == Outcome.PROTECTION_FAULT
          && plan.get(page.key()).filter(Setting::copyOnWrite).isPresent()) {
        memory.put(freeFrame, memory.getOrDefault(first.frame(), ""));
        String rights = first.entry().protection();
        mmu =
            mmu.with(
                page.slot(),
                Accesses.entry(freeFrame++, rights.charAt(0) + "w" + rights.charAt(2)));
      }
      Translation translation = mmu.translate(access);
      Optional<String> wrong = Accesses.wrongOutcome(translation, page.rights());
      if (wrong.isEmpty() && translation.outcome() == Outcome.OK) {
        String found = memory.getOrDefault(translation.frame(), "");
        String due = expected.getOrDefault(page.owner(), "");
        if (operation == Operation.WRITE) {
          String written = "what " + page.process() + " wrote to its " + page.name();
          memory.put(translation.frame(), written);
          skippedCopy =
              first.outcome() == Outcome.OK
                  && plan.get(page.key()).filter(Setting::copyOnWrite).isPresent();
          expected.put(page.owner(), written);
        } else if (!found.equals(due)) {
          String place =
              translation.frame() > BuildFields.LAST_FRAME
                  ? "its own copy"
                  : "frame " + translation.frame();
          wrong =
              Optional.of(
                  "It went to "
                      + place
                      + " and found "
                      + described(found)
                      + ". It should have found "
                      + described(due)
                      + "."
                      + (skippedCopy ? " The write did not fault, so cow made no copy." : ""));
        }
      }
      return wrong.map(
          story ->
              new Result.Failure(
                  Accesses.name(operation, page.label()), story, List.of(page.key())));
    }
  }

  private String described(String content) {
    return pages.stream().anyMatch(page -> page.holds().equals(content))
        ? "the original " + content
        : content;
  }

  @Override
  public List<Panel> panels(Plan plan, Optional<Result> result) {
    List<String> contents = pages.stream().map(Page::holds).distinct().toList();
    List<Panel> panels = new ArrayList<>();
    for (String process : processes) {
      List<List<Cell>> rows =
          of(process).stream()
              .map(
                  page ->
                      List.of(
                          Cell.of(page.name(), Result.role(result, page.key())),
                          Cell.of(page.holds()).in(Hue.page(contents.indexOf(page.holds()))),
                          Cell.of(page.rights() + (page.shared() ? " s" : "")),
                          plan.get(page.key())
                              .map(
                                  setting ->
                                      Cell.of(setting.words(), Result.role(result, page.key())))
                              .orElse(Cell.of("·", Role.QUIET))))
              .toList();
      panels.add(
          new Panel.Table(
              process,
              of(process).stream().anyMatch(Page::shared) ? "s: writes are shared" : "",
              List.of("page", "holds", "needs", "frame"),
              rows,
              -1));
    }
    return panels;
  }

  @Override
  public List<String> program() {
    return List.of(
        "fetch from and write to each page in turn", "after each write, read every page");
  }

  @Override
  public String usage() {
    String key = pages.get(pages.size() - 1).key();
    return "Set a frame and rights, as in '" + key + " 9 rw'. Add 'cow' for copy-on-write.";
  }

  @Override
  public String rule() {
    return "Entries that name one frame see the same bytes. If a write faults on an entry marked"
        + " cow, the kernel gives that page a writable copy. The frames in use before the"
        + " run are counted.";
  }

  @Override
  public String look() {
    return "Find the pages that hold the same thing. What should happen when one of them is"
        + " written?";
  }
}
