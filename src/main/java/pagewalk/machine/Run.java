package pagewalk.machine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A reference string played one step at a time, with a record of each step. */
public final class Run {
  private final References references;
  private final Pager pager;
  private final List<RunStep> steps = new ArrayList<>();

  private final Start start;
  private final Snapshot opening;

  public Run(Policy.Factory factory, int frameCount, References references) {
    this(factory, frameCount, references, Start.EMPTY);
  }

  public Run(Policy.Factory factory, int frameCount, References references, Start start) {
    this.references = references;
    this.start = start;
    this.pager = new Pager(factory, frameCount, references, start);
    this.opening = Snapshot.of(pager.frames(), pager.policy());
  }

  /** A run that the policy has played to the end. */
  public static Run complete(Policy.Factory factory, int frameCount, References references) {
    return new Run(factory, frameCount, references).finish();
  }

  /** Plays the remaining references, leaving the victims to the policy, and returns this run. */
  public Run finish() {
    while (!isOver()) {
      advance();
    }
    return this;
  }

  /** Replays the run so far, with the same victims, under another policy. */
  public Run seenBy(Policy.Factory other) {
    Run shadow = new Run(other, frames().count(), references, start);
    steps.forEach(step -> shadow.advance(step.frame()));
    return shadow;
  }

  /** Plays the next reference, leaving any victim to the policy. */
  public RunStep advance() {
    return advance(needsVictim() ? policy().victim(incoming()) : Frames.NONE);
  }

  /** Plays the next reference, evicting from this frame if a victim is needed. */
  public RunStep advance(int victimFrame) {
    int page = incoming();
    boolean fault = !isHit();
    Optional<Resident> victim =
        needsVictim() ? Optional.of(memory().get(victimFrame)) : Optional.empty();
    String reason =
        victim.isPresent() && policy().allows(victimFrame, page)
            ? policy().reason(victimFrame)
            : "";
    int written = writeBacks();
    int frame = pager.use(page, references.isWrite(done()), victimFrame);
    Snapshot beforeTick = Snapshot.of(frames(), policy());
    pager.finish();
    RunStep step =
        new RunStep(
            done() + 1,
            page,
            fault,
            frame,
            victim,
            reason,
            writeBacks() - written,
            beforeTick,
            Snapshot.of(frames(), policy()));
    steps.add(step);
    return step;
  }

  /** How many references have been played, which is also the index of the next. */
  public int done() {
    return steps.size();
  }

  public boolean isOver() {
    return done() == references.size();
  }

  /** The page of the next reference. */
  public int incoming() {
    return references.page(done());
  }

  /** Whether the next reference hits. */
  public boolean isHit() {
    return frames().frameOf(incoming()) != Frames.NONE;
  }

  /** Whether the next reference faults with every frame taken. */
  public boolean needsVictim() {
    return !isHit() && frames().isFull();
  }

  /** Every frame that the policy allows as the next victim. */
  public List<Integer> victims() {
    return IntStream.range(0, frames().count())
        .filter(frame -> policy().allows(frame, incoming()))
        .boxed()
        .toList();
  }

  /** The filled frames now. */
  public List<Resident> memory() {
    return memoryAfter(done());
  }

  /** The filled frames after this many references. */
  public List<Resident> memoryAfter(int count) {
    return stateAfter(count).memory();
  }

  /** Memory and the policy's bookkeeping now. */
  public Snapshot state() {
    return stateAfter(done());
  }

  public Snapshot stateAfter(int count) {
    return count == 0 ? opening : steps.get(count - 1).after();
  }

  /** Whether the policy's timer ticks after this step. */
  public boolean ticksAfter(int step) {
    return policy().tick() > 0 && step % policy().tick() == 0;
  }

  /** Whether any page is ever dirty: written by a reference, or dirty at the start. */
  public boolean hasWrites() {
    return references.hasWrites() || opening.memory().stream().anyMatch(Resident::dirty);
  }

  /** Whether each frame filled only once: memory started empty and no frame was freed. */
  public boolean fillsOnce() {
    return opening.memory().isEmpty() && !hasReleasedPages();
  }

  /** Whether the policy has evicted a page whose frame was not needed, as the working set does. */
  public boolean hasReleasedPages() {
    return steps.stream().anyMatch(step -> !step.released().isEmpty());
  }

  /** Names a step: "step 4", or "time 84" in a run that starts from a table of times. */
  public String when(int step) {
    return frames().when(frames().origin() + step);
  }

  /** The name of the page that is now in a frame. */
  public String nameIn(int frame) {
    return references.name(frames().pageIn(frame));
  }

  public String nameOf(Resident page) {
    return references.name(page.page());
  }

  public List<String> namesOf(List<Resident> pages) {
    return pages.stream().map(this::nameOf).toList();
  }

  /** The name of the next reference's page. */
  public String incomingName() {
    return references.name(incoming());
  }

  public List<RunStep> steps() {
    return Collections.unmodifiableList(steps);
  }

  /** The steps that evicted a page. */
  public List<RunStep> evictions() {
    return steps.stream().filter(step -> step.victim().isPresent()).toList();
  }

  public int faults() {
    return (int) pager.faults();
  }

  public int writeBacks() {
    return (int) pager.writeBacks();
  }

  /** Faults, plus the price of each write-back, over the first {@code count} references. */
  public int cost(int count, int writeCost) {
    return steps.stream()
        .limit(count)
        .mapToInt(step -> (step.fault() ? 1 : 0) + step.writeBacks() * writeCost)
        .sum();
  }

  public References references() {
    return references;
  }

  public Frames frames() {
    return pager.frames();
  }

  public Policy policy() {
    return pager.policy();
  }
}
