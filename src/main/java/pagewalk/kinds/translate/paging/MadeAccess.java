package pagewalk.kinds.translate.paging;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pagewalk.input.json.Json;
import pagewalk.kinds.translate.Base;
import pagewalk.kinds.translate.Outcomes;
import pagewalk.kinds.translate.raw.RawWalk;
import pagewalk.machine.mmu.AccessTimes;
import pagewalk.machine.mmu.Mmu;
import pagewalk.machine.mmu.Operation;
import pagewalk.machine.mmu.Outcome;
import pagewalk.machine.mmu.PhysicalMemory;
import pagewalk.machine.mmu.RawTable;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;

/**
 * An access on a paged machine, from its first lookup to its byte.
 *
 * @param sought the physical address that went on to the cache and to memory
 * @param after the machine as the access leaves it
 */
record MadeAccess(
    PagedAccess context,
    Optional<ServedFault> served,
    Optional<CacheLookup> cache,
    OptionalLong sought,
    Mmu after) {
  PagedMachine machine() {
    return (PagedMachine) context.problem().machine();
  }

  /** The try that settled it, which after a served fault is the second. */
  PagedAccess last() {
    return served.map(ServedFault::retry).orElse(context);
  }

  PhysicalMemory memory() {
    return after.table() instanceof RawTable raw ? raw.memory() : PhysicalMemory.EMPTY;
  }

  /** The byte that is read from memory, if it is known and no cache gave it. */
  Optional<Integer> memoryByte() {
    return !isRead() || cache.filter(CacheLookup::hit).isPresent()
        ? Optional.empty()
        : memory().find(sought.getAsLong()).stream().boxed().findFirst();
  }

  private boolean isRead() {
    return sought.isPresent() && context.translation().access().operation() != Operation.WRITE;
  }

  /** The byte that is read, if it is known. */
  Optional<Integer> value() {
    return cache
        .filter(any -> isRead())
        .flatMap(lookup -> lookup.cache().read(lookup.address()))
        .or(this::memoryByte);
  }

  Map<AccessTimes.Part, Integer> counts(AccessTimes times) {
    return times.counts(
        context.translation(),
        served.map(ServedFault::service),
        last().translation(),
        cache.map(CacheLookup::hit),
        context.tlb().isPresent());
  }

  Optional<BigDecimal> time() {
    return machine().times().map(times -> times.total(counts(times)));
  }

  Optional<Question> timeQuestion() {
    return machine().times().map(times -> new CostQuestions(context).time(times, this::counts));
  }

  /** Asks for the physical address. While faults are served, "page fault" is not yet an answer. */
  Question address(Function<AccessQuestions, Question> form) {
    Question plain = form.apply(last().tableWalk().ending(last()));
    if (!machine().servesFaults() || last().translation().outcome() == Outcome.PAGE_FAULT) {
      return plain;
    }
    Question question =
        new Question(
            plain.text(),
            plain.choices(),
            plain.radix(),
            move ->
                Outcomes.isPageFault(context.reworded(move))
                        && (served.isPresent() || last().translation().outcome() == Outcome.OK)
                    ? Reply.unreadable(
                        "Any page fault is served here. Give the address that the access reaches"
                            + " then.")
                    : plain.judge().apply(move),
            plain.hints(),
            plain.distractors());
    return served
        .map(fault -> new ServedFaultQuestions(context, fault).withWrongFrames(question))
        .orElse(question);
  }

  /** What scripts are told of it. */
  JsonObject figures() {
    record Served(boolean faulted, @Nullable String evicted, boolean wroteBack) {}
    record Cached(String cache, String cacheSet, String cacheTag, String cacheOffset) {}

    List<Object> figures = new ArrayList<>();
    served
        .map(ServedFault::service)
        .ifPresent(
            service ->
                figures.add(
                    new Served(
                        true,
                        service.victim().map(slot -> Base.json(slot.page())).orElse(null),
                        service.wroteBack())));
    if (last().tableWalk() instanceof RawWalk raw) {
      figures.add(raw.figures(last(), memory()));
    }
    cache.ifPresent(
        lookup ->
            figures.add(
                new Cached(
                    lookup.hit() ? "hit" : "miss",
                    Base.json(lookup.cache().set(lookup.address())),
                    Base.json(lookup.cache().tag(lookup.address())),
                    Base.json(lookup.cache().offset(lookup.address())))));
    value().ifPresent(value -> figures.add(Json.field("byte", Base.json(value))));
    time()
        .ifPresent(
            time ->
                figures.add(
                    Json.field(
                        "nanoseconds", new BigDecimal(time.stripTrailingZeros().toPlainString()))));
    return Json.object(figures.toArray());
  }
}
