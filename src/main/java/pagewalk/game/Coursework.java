package pagewalk.game;

import com.google.gson.JsonArray;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.assign.Assignment;
import pagewalk.assign.Quiz;
import pagewalk.assign.Work;
import pagewalk.assign.WorkStatus;
import pagewalk.pack.Homework;
import pagewalk.pack.Pack;
import pagewalk.pack.Section;
import pagewalk.puzzle.Grade;
import pagewalk.puzzle.Origin;
import pagewalk.puzzle.Puzzle;
import pagewalk.save.Journal;
import pagewalk.save.Recording;
import pagewalk.save.SavedAttempt;
import pagewalk.text.InputException;

/**
 * The work that a student's teacher has set: where it stands on the map, and which attempt comes
 * next.
 */
public final class Coursework {
  private final Optional<Membership> member;
  private final Journal journal;

  /**
   * As they were when the game began, by pack. Those not yet open are here too, to keep their packs
   * off the map.
   */
  private final Map<String, Work> set = new LinkedHashMap<>();

  private final Map<String, WorkStatus> statuses = new HashMap<>();
  private String statusesAt = "";

  Coursework(Optional<Membership> member, Journal journal) {
    this.member = member;
    this.journal = journal;
    all().forEach(work -> set.put(work.assignment().id(), work));
  }

  private List<Work> all() {
    return member.map(Membership::work).orElse(List.of());
  }

  private Clock clock() {
    return journal.clocks().calendar();
  }

  /** The open assignments first, and then the packs that are not set. */
  List<Pack> arrange(List<Pack> packs) {
    return Stream.concat(
            set.values().stream()
                .filter(this::isOpen)
                .map(
                    work ->
                        work.assignment().isQuiz()
                            ? new Pack(
                                work.assignment().id(),
                                work.assignment().title(),
                                work.assignment().brief(),
                                List.of(new Quiz(work, clock()).puzzle()))
                            : work.assignment().pack()),
            packs.stream().filter(pack -> !set.containsKey(pack.id())))
        .toList();
  }

  private boolean isOpen(Work work) {
    return !clock().instant().isBefore(work.assignment().terms().opens());
  }

  boolean covers(String key, Origin origin) {
    return origin == Origin.PACK && set.containsKey(key.substring(0, key.indexOf('/')));
  }

  /** The part of the map that a pack stands in. */
  public Section section(Pack pack) {
    return !Homework.holds(pack) && set.containsKey(pack.id()) ? Section.WORK : Section.of(pack);
  }

  /** Whether a puzzle is set, and not yet due. */
  boolean isPending(Puzzle puzzle) {
    return status(puzzle)
        .filter(status -> status.now().isBefore(status.marks().work().due()))
        .isPresent();
  }

  /** An exam would show the answers to set puzzles. */
  void refuseAsExam(Puzzle puzzle) {
    if (puzzle.origin() == Origin.EXAM
        && puzzle.json().get("puzzles") instanceof JsonArray own
        && all().stream()
            .anyMatch(work -> !Collections.disjoint(work.assignment().puzzles(), own.asList()))) {
      throw new InputException("That pack is set as work, so it cannot be sat as a mock exam.");
    }
  }

  /** The teacher may have changed it since the game began. */
  private Optional<Work> current(String packId) {
    return all().stream().filter(work -> work.assignment().id().equals(packId)).findFirst();
  }

  /**
   * Resumes the attempt in play, or starts the next.
   *
   * @throws InputException if there is none left
   */
  Session open(Puzzle puzzle, boolean afresh) {
    Assignment known = Objects.requireNonNull(set.get(puzzle.packId())).assignment();
    Work work =
        current(puzzle.packId())
            .filter(
                now ->
                    isOpen(now)
                        && now.assignment().isQuiz() == known.isQuiz()
                        && now.assignment().puzzles().equals(known.puzzles()))
            .orElseThrow(
                () ->
                    new InputException(
                        "Your teacher has changed or withdrawn this work. Connect again to see how"
                            + " it stands."));
    journal.refresh();
    statuses.clear();
    if (work.assignment().isQuiz()) {
      return quiz(work, afresh);
    }
    int used =
        (int)
            IntStream.iterate(
                    1,
                    number -> begun(puzzle, work.seed(puzzle.id(), number)).isPresent(),
                    number -> number + 1)
                .count();
    Optional<Recording> inPlay =
        journal
            .progress()
            .open(puzzle.progressKey())
            .filter(
                saved ->
                    saved.seed() == work.seed(puzzle.id(), used)
                        && (!afresh || saved.moves().isEmpty()))
            .map(saved -> Recording.resume(journal, saved.puzzleLike(puzzle), saved))
            .filter(recording -> !recording.attempt().isOver());
    int limit = work.assignment().terms().attempts();
    if (inPlay.isEmpty() && !work.allows(used + 1)) {
      throw new InputException(
          "There is no fresh attempt left at "
              + puzzle.title()
              + ": your teacher allows "
              + limit
              + ".");
    }
    int number = inPlay.isPresent() ? used : used + 1;
    Recording recording =
        inPlay.orElseGet(
            () -> Recording.begin(journal, puzzle.draw(work.seed(puzzle.id(), number))));
    return new Session(recording.unshared(), recording.attempt().puzzle().problem().notes())
        .noting(
            "Set work: attempt "
                + number
                + (limit > 0 ? " of " + limit : "")
                + ". "
                + (clock().instant().isAfter(work.due())
                    ? "It is past its due time, so it is marked as late."
                    : "Each hint lowers its top mark by one, and starting over uses an attempt."));
  }

  private Optional<Instant> begun(Puzzle puzzle, long seed) {
    return journal.progress().begun(puzzle.progressKey(), seed);
  }

  private Session quiz(Work work, boolean afresh) {
    String id = work.assignment().id();
    long seed = work.seed(Quiz.ID, 1);
    // If it is withdrawn during the sitting, the terms last seen stand.
    AtomicReference<Work> terms = new AtomicReference<>(work);
    Quiz quiz =
        new Quiz(
            () -> terms.updateAndGet(last -> current(id).orElse(last)),
            () -> journal.progress().begun(Quiz.progressKey(id), seed).orElseGet(clock()::instant),
            clock());
    Puzzle puzzle = quiz.puzzle();
    Optional<SavedAttempt> sitting =
        journal
            .progress()
            .of(puzzle.progressKey())
            .filter(saved -> saved.seed() == seed)
            .findFirst();
    if (sitting.isEmpty() && !clock().instant().isBefore(work.due())) {
      throw new InputException(
          "This quiz closed on " + Assignment.show(work.due(), clock().getZone()) + ".");
    }
    Session session =
        new Session(
                sitting
                    .map(saved -> Recording.resume(journal, quiz.resumed(saved), saved))
                    .orElseGet(() -> Recording.begin(journal, puzzle.draw(seed)))
                    .unshared(),
                List.of())
            .endingAt(quiz::ends);
    session.saveTime(1);
    if (afresh && session.attempt().isOver()) {
      throw new InputException("A quiz has one sitting, and yours is over.");
    }
    return session;
  }

  /** When a pack is due and the marks so far, if it is set as work. */
  public Optional<String> summary(Pack pack) {
    return status(pack)
        .map(
            status ->
                current(pack.id()).isEmpty() ? "Withdrawn." : status.summary(clock().getZone()));
  }

  /** Whether a puzzle is set as work, and so earns marks in place of stars. */
  public boolean covers(Puzzle puzzle) {
    return covers(puzzle.key(), puzzle.origin());
  }

  /** What a list shows beside a puzzle: its marks if it is set, and otherwise its stars. */
  public String score(Puzzle puzzle) {
    return status(puzzle)
        .map(status -> status.fraction(puzzle.id()))
        .orElseGet(() -> Grade.symbols(journal.progress().stars(puzzle.progressKey())));
  }

  /** Whether a puzzle may be begun afresh, as any may that is not set. */
  public boolean canRestart(Puzzle puzzle) {
    return status(puzzle).map(status -> status.canRestart(puzzle.id())).orElse(true);
  }

  /** Of the map's puzzles, the next set one to finish: in this one's pack, or else not yet due. */
  Optional<Puzzle> after(Puzzle puzzle, List<Puzzle> map) {
    List<Puzzle> order = new ArrayList<>(map.stream().filter(this::covers).toList());
    Collections.rotate(order, -order.stream().map(Puzzle::key).toList().indexOf(puzzle.key()) - 1);
    return Stream.concat(
            order.stream().filter(other -> other.packId().equals(puzzle.packId())),
            order.stream().filter(this::isPending))
        .filter(
            other ->
                !other.key().equals(puzzle.key()) && !status(other.packId()).isFinished(other.id()))
        .findFirst();
  }

  /** The marks for a pack, if it is set as work. */
  public Optional<WorkStatus> status(Pack pack) {
    return section(pack) == Section.WORK ? Optional.of(status(pack.id())) : Optional.empty();
  }

  /** The marks for a puzzle's pack, if it is set as work. */
  public Optional<WorkStatus> status(Puzzle puzzle) {
    return covers(puzzle) ? Optional.of(status(puzzle.packId())) : Optional.empty();
  }

  /**
   * Marking reads the whole journal, so it is done again only after a move or a change of terms.
   */
  private WorkStatus status(String packId) {
    String moves =
        journal.progress().latest().map(saved -> saved.id() + saved.moves().size()).orElse("");
    if (!moves.equals(statusesAt)) {
      statuses.clear();
      statusesAt = moves;
    }
    Instant now = clock().instant().truncatedTo(ChronoUnit.SECONDS);
    WorkStatus known = statuses.get(packId);
    if (known == null || !known.now().equals(now)) {
      Work work = current(packId).orElse(Objects.requireNonNull(set.get(packId)));
      known =
          new WorkStatus(
              known != null && known.marks().work().equals(work)
                  ? known.marks()
                  : member.orElseThrow().marks(work),
              now);
      statuses.put(packId, known);
    }
    return known;
  }
}
