package pagewalk.kinds.translate.paging;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pagewalk.kinds.translate.AccessSteps;
import pagewalk.kinds.translate.Request;
import pagewalk.kinds.translate.TranslateProblem;
import pagewalk.kinds.translate.raw.RawWalk;
import pagewalk.machine.mmu.DemandPager;
import pagewalk.machine.mmu.Geometry;
import pagewalk.machine.mmu.Mmu;
import pagewalk.machine.mmu.Operation;
import pagewalk.machine.mmu.Outcome;
import pagewalk.machine.mmu.PhysicalCache;
import pagewalk.machine.mmu.Slot;
import pagewalk.machine.mmu.Tlb;
import pagewalk.machine.mmu.Translation;
import pagewalk.machine.policy.Trait;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.text.Text;

/** Makes a problem's accesses on a paged machine, one after another. */
final class PagedRun {
  /** After more uses than this, the order is shown as it stands and not as it began. */
  private static final int MOST_HISTORY = 12;

  private final PagedMachine machine;
  private final TranslateProblem problem;
  private final Map<Integer, OptionalLong> given;
  private final Map<Long, Tlb.Line> everCached = new HashMap<>();
  private final Set<Slot> faulted = new HashSet<>();

  /** The pages used since the start, or under FIFO those loaded. */
  private final List<Slot> history = new ArrayList<>();

  private Mmu mmu;
  private Optional<DemandPager> pager;
  private Optional<PhysicalCache> cache;
  private int reads;
  private boolean switchSeen;

  PagedRun(PagedMachine machine, TranslateProblem problem, Map<Integer, OptionalLong> given) {
    this.machine = machine;
    this.problem = problem;
    this.given = given;
    mmu = machine.start();
    pager = machine.onFault().map(setup -> new DemandPager(setup, machine.start()));
    cache = machine.cache();
  }

  private void reset() {
    mmu = machine.start();
    pager = machine.onFault().map(setup -> new DemandPager(setup, machine.start()));
    cache = machine.cache();
    everCached.clear();
    faulted.clear();
    history.clear();
  }

  List<AccessSteps> accesses() {
    List<AccessSteps> accesses = new ArrayList<>();
    List<Request> requests = problem.requests();
    int[] forwards =
        IntStream.range(0, requests.size())
            .filter(index -> requests.get(index).backwards().isEmpty())
            .toArray();
    List<Panel> atStart = List.of();
    for (Request request : requests) {
      int index = accesses.size();
      if (machine.independent()) {
        reset();
      }
      mmu.tlb(request.access().operation())
          .ifPresent(tlb -> tlb.lines().forEach(line -> everCached.put(line.slot().page(), line)));
      Optional<Mmu> beforeSwitch = Optional.of(mmu).filter(any -> request.switched());
      mmu = request.switched() ? mmu.afterSwitch() : mmu;
      PagedAccess context = context(request);
      atStart = index == 0 ? context.onFault() : atStart;
      if (request.backwards().isPresent()) {
        accesses.add(new PagedReverse(context, context.on(machine.start()), request).steps());
      } else {
        PagedAccessSteps.Place place =
            new PagedAccessSteps.Place(
                index == forwards[0],
                index == forwards[forwards.length - 1],
                beforeSwitch,
                !switchSeen,
                atStart);
        accesses.add(
            new PagedAccessSteps(make(context, Optional.ofNullable(given.get(index))), place));
      }
      switchSeen |= request.switched();
    }
    return accesses;
  }

  private PagedAccess context(Request request) {
    Translation translation = mmu.translate(request.access());
    Optional<Tlb.Line> stale =
        Optional.ofNullable(everCached.get(translation.page())).filter(line -> !translation.hit());
    String name =
        problem.describe(
            request,
            machine.tableWalk() instanceof RawWalk raw && raw.table().architecture().isReal()
                ? 1
                : mmu.geometry().addressBits());
    return new PagedAccess(
        problem,
        machine.tableWalk().over(mmu.table()),
        mmu,
        translation,
        name,
        stale,
        faulted.contains(translation.slot()),
        reads,
        pager.stream().map(this::onFault).toList());
  }

  /** {@code said} is the address or the fault that a student wrongly gave, if they did. */
  private MadeAccess make(PagedAccess context, Optional<OptionalLong> said) {
    Translation first = context.translation();
    Optional<ServedFault> served =
        pager
            .filter(
                any -> first.outcome() == Outcome.PAGE_FAULT && mmu.table().canPlace(first.slot()))
            .map(known -> serve(known, context, said));
    PagedAccess last = served.map(ServedFault::retry).orElse(context);
    OptionalLong physical = last.translation().physical();
    if (physical.isEmpty()) {
      faulted.add(first.slot());
    } else if (served.isEmpty()) {
      pager.ifPresent(known -> known.use(first));
    }
    if (served.isPresent()
        || (physical.isPresent()
            && machine.onFault().filter(setup -> setup.policy().isLru()).isPresent())) {
      history.add(first.slot());
    }
    OptionalLong sought = said.filter(address -> isSlip(address, physical)).orElse(physical);
    Optional<CacheLookup> lookup =
        cache
            .filter(any -> sought.isPresent())
            .map(known -> new CacheLookup(known, sought.getAsLong(), problem.base()));
    MadeAccess made =
        new MadeAccess(context, served, lookup, sought, last.mmu().after(first.access()));
    lookup.ifPresent(
        found ->
            cache =
                Optional.of(
                    found
                        .cache()
                        .after(
                            found.address(),
                            first.access().operation() == Operation.WRITE,
                            made.memory())));
    reads += first.reads().size();
    mmu = made.after();
    return made;
  }

  private ServedFault serve(DemandPager known, PagedAccess context, Optional<OptionalLong> said) {
    List<Slot> byLoad = known.byLoad();
    List<Slot> byUse = known.byUse();
    OptionalLong chosen =
        said.orElse(OptionalLong.empty()).stream().map(context.geometry()::page).findFirst();
    DemandPager.Service service = known.serve(mmu, context.translation(), chosen);
    return new ServedFault(
        service,
        context.on(service.mmu()),
        machine.onFault().orElseThrow().policy(),
        byLoad,
        byUse);
  }

  private String pages(List<Slot> slots) {
    return slots.isEmpty()
        ? "none"
        : slots.stream()
            .map(
                slot ->
                    problem.base().show(slot.page())
                        + (problem.hasSeveralProcesses() ? " pid " + slot.pid() : ""))
            .collect(Collectors.joining(", "));
  }

  /** What a player needs to serve a fault, short of the victim itself. */
  private Panel onFault(DemandPager known) {
    DemandPager.Setup setup = machine.onFault().orElseThrow();
    boolean lru = setup.policy().isLru();
    boolean recent = !history.isEmpty() && history.size() <= MOST_HISTORY;
    List<Slot> order = recent ? setup.order() : lru ? known.byUse() : known.byLoad();
    String victims =
        !setup.policy().has(Trait.QUOTES_TIMES)
            ? setup.policy().shortTitle()
                + ", from the hand round: "
                + pages(known.fromHand())
                + ". "
                + setup.policy().ruleWithTiesSettled()
            : setup.policy().title()
                + ", oldest first"
                + (recent ? " at the start: " : ": ")
                + pages(order)
                + "."
                + (recent
                    ? (lru ? " Used since: " : " Loaded since: ") + pages(history) + "."
                    : "");
    String free =
        known.free().isEmpty()
            ? "No frame is free."
            : "Free frames, in order: "
                + known.free().stream().map(problem.base()::show).collect(Collectors.joining(", "))
                + ".";
    return new Panel.Prose("On a fault", List.of(Cell.of(Text.sentences(free, victims))));
  }

  /**
   * An address with neither the right frame nor the right offset is a guess, and nothing is carried
   * forward from it.
   */
  private boolean isSlip(OptionalLong said, OptionalLong right) {
    Geometry geometry = mmu.geometry();
    return said.isEmpty()
        || right.isEmpty()
        || geometry.page(said.getAsLong()) == geometry.page(right.getAsLong())
        || geometry.offset(said.getAsLong()) == geometry.offset(right.getAsLong());
  }
}
