package pagewalk.game.assign;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pagewalk.input.json.Json;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.MarkSheet;
import pagewalk.puzzle.Marks;
import pagewalk.puzzle.Move;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Reply;
import pagewalk.save.Regrading;
import pagewalk.save.SavedAttempt;

/**
 * Marks a student's saved answers again, against an assignment's corrected puzzles. An answer that
 * the correction does not bear on keeps the marks that it had.
 */
public final class Regrade {
  private final Work work;
  private final Map<String, JsonObject> corrected = new HashMap<>();

  private Regrade(Work work) {
    this.work = work;
    work.assignment().puzzles().forEach(puzzle -> corrected.put(Assignment.idOf(puzzle), puzzle));
  }

  /** What must be recorded for each attempt whose problem is not the assignment's. */
  public static List<Regrading> of(Work work) {
    Regrade regrade = new Regrade(work);
    return work.assignment().isQuiz()
        ? work
            .sitting()
            .map(CountedAttempt::saved)
            .filter(SavedAttempt::hasProblem)
            .flatMap(regrade::quiz)
            .stream()
            .toList()
        : work.assignment().puzzleIds().stream()
            .flatMap(id -> regrade.homework(id).stream())
            .toList();
  }

  /** The work as it would be once these are recorded. */
  public static Work applied(Work work, List<Regrading> regradings) {
    List<CountedAttempt> attempts = new ArrayList<>(work.attempts());
    for (Regrading regrading : regradings) {
      attempts.replaceAll(
          attempt ->
              attempt.saved().id().equals(regrading.attempt())
                  ? new CountedAttempt(
                      attempt.puzzle(), attempt.number(), attempt.saved().after(regrading))
                  : attempt);
    }
    return new Work(work.assignment(), work.student(), work.groups(), attempts);
  }

  /** A generated problem keeps its numbers. Only what it is worth can be corrected. */
  private JsonObject correctedForm(JsonObject set, String id) {
    JsonObject puzzle = corrected.getOrDefault(id, set);
    if (set.has("renumber")) {
      // The saved moves name holes in this way.
      puzzle = Json.object(puzzle, Json.field("renumber", set.get("renumber")));
    }
    return puzzle.has("generator") ? withWorthOf(puzzle, set) : puzzle;
  }

  private static JsonObject withWorthOf(JsonObject puzzle, JsonObject set) {
    JsonObject same = set.deepCopy();
    same.remove("marks");
    return puzzle.has("marks") ? Json.object(same, Json.field("marks", puzzle.get("marks"))) : same;
  }

  /** By how much a puzzle's worth has changed. */
  private double scale(JsonElement before, JsonElement after) {
    Marks usual = work.assignment().usualWorth();
    return (double) Marks.worth(after.getAsJsonObject(), usual).hundredths()
        / Marks.worth(before.getAsJsonObject(), usual).hundredths();
  }

  private static SavedAttempt.Entry earning(SavedAttempt.Entry entry, Marks marks) {
    return new SavedAttempt.Entry(
        entry.number(), entry.move().marked(entry.move().question(), marks), entry.at());
  }

  private Optional<Regrading> quiz(SavedAttempt sitting) {
    JsonArray before = sitting.problem().getAsJsonArray();
    JsonArray after = new JsonArray();
    List<String> ids = work.assignment().puzzleIds();
    before.forEach(set -> after.add(correctedForm(set.getAsJsonObject(), ids.get(after.size()))));
    if (after.equals(before)) {
      return Optional.empty();
    }
    MarkSheet oldKey = sitting.puzzle().problem().start().markSheet().orElseThrow();
    MarkSheet newKey = sitting.puzzleWith(after).problem().start().markSheet().orElseThrow();
    List<SavedAttempt.Entry> entries = new ArrayList<>(sitting.entries());
    entries.replaceAll(
        entry -> {
          Move move = entry.move();
          int index = move.question() - 1;
          if (index < 0 || index >= after.size() || after.get(index).equals(before.get(index))) {
            return entry;
          }
          Move unmarked = new Move(move.text(), move.verdict(), move.question(), null, move.ends());
          oldKey.restore(unmarked);
          newKey.restore(unmarked);
          Marks now = newKey.earned().get(index);
          return now.equals(oldKey.earned().get(index))
                  && scale(before.get(index), after.get(index)) == 1
              ? entry
              : earning(entry, now);
        });
    return Optional.of(new Regrading(sitting.id(), after, entries));
  }

  /** A puzzle's attempts are regraded together, since hints and wrong answers carry over. */
  private List<Regrading> homework(String id) {
    List<Regrading> rescaled = new ArrayList<>();
    List<Regrading> remarked = new ArrayList<>();
    List<List<Move>> earlier = new ArrayList<>();
    boolean verdictsChange = false;
    for (SavedAttempt saved :
        work.attemptsAt(id).map(CountedAttempt::saved).filter(SavedAttempt::hasProblem).toList()) {
      JsonObject after = correctedForm(saved.problem().getAsJsonObject(), id);
      if (after.equals(saved.problem())) {
        earlier.add(saved.moves());
        continue;
      }
      Puzzle puzzle = saved.puzzleWith(after);
      double scale = scale(saved.problem(), after);
      List<SavedAttempt.Entry> scaled =
          saved.entries().stream()
              .map(
                  entry ->
                      entry.move().earned() == null
                          ? entry
                          : earning(entry, entry.move().marks().times(scale)))
              .toList();
      Attempt again = Attempt.forMarks(puzzle, earlier);
      if (puzzle.varies() || again.isMarkedByStars()) {
        // There is no key to correct, so the attempt keeps its own problem.
        JsonObject own = withWorthOf(after, saved.problem().getAsJsonObject());
        if (!own.equals(saved.problem())) {
          rescaled.add(new Regrading(saved.id(), own, scaled));
          remarked.add(new Regrading(saved.id(), own, scaled));
        }
        continue;
      }
      List<SavedAttempt.Entry> entries = new ArrayList<>();
      verdictsChange |= replay(saved, again, entries);
      rescaled.add(new Regrading(saved.id(), after, scaled));
      remarked.add(new Regrading(saved.id(), after, entries));
      earlier.add(entries.stream().map(SavedAttempt.Entry::move).toList());
    }
    return verdictsChange ? remarked : rescaled;
  }

  /**
   * Plays a student's hints and answers at each part, until one is right by the corrected key. If
   * they went on with an answer that is now wrong, the right one is supplied. Says whether any
   * verdict changed.
   */
  private static boolean replay(
      SavedAttempt saved, Attempt again, List<SavedAttempt.Entry> entries) {
    Attempt then = new Attempt(saved.puzzle());
    boolean changed = false;
    for (SavedAttempt.Entry entry : saved.replayable()) {
      int depth = then.answers();
      Move old = entry.move();
      then.restore(old);
      if (depth != again.answers() || again.isOver() || Attempt.goesBack(old.text())) {
        continue;
      }
      if (!old.verdict().equals(Move.SUPPLIED)) {
        Reply reply = again.play(old.text());
        changed |= !reply.verdict().word().equals(old.verdict());
        collect(again, entries, entry.at());
      }
      if (then.answers() > again.answers()) {
        again.supplyAnswer();
        collect(again, entries, entry.at());
      }
    }
    return changed;
  }

  private static void collect(Attempt again, List<SavedAttempt.Entry> entries, Instant at) {
    if (again.history().size() > entries.size()) {
      entries.add(
          new SavedAttempt.Entry(entries.size() + 1, again.history().get(entries.size()), at));
    }
  }
}
