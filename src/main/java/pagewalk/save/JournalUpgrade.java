package pagewalk.save;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import pagewalk.puzzle.Move;
import pagewalk.save.upgrade.Upgrade;
import pagewalk.text.InputException;

/**
 * Upgrades a journal's format 1 attempts by appending one line for each. Nothing is rewritten, so a
 * killed process or a full disk loses nothing: lines that did not reach the file are recomputed the
 * next time it is opened.
 */
final class JournalUpgrade {
  private final JournalFile file;
  private final Clock clock;

  /** Attempts whose puzzle this version cannot read. They stay in the journal as they are. */
  private final Set<String> failed = ConcurrentHashMap.newKeySet();

  private boolean unsaved;

  JournalUpgrade(JournalFile file, Clock clock) {
    this.file = file;
    this.clock = clock;
  }

  /** Upgrades in memory, and also on disk if that is allowed and works. Returns the lines added. */
  int run(Progress progress, boolean mayWrite) {
    List<JournalLine> lines =
        progress.attempts().stream().filter(this::isOld).toList().parallelStream()
            .flatMap(attempt -> lineFor(attempt).stream())
            .toList();
    if (!lines.isEmpty()) {
      lines.forEach(progress::apply);
      unsaved |= !(mayWrite && write(lines));
    }
    return lines.size();
  }

  private boolean isOld(SavedAttempt attempt) {
    return !attempt.hasProblem() && !attempt.lacksStart() && !failed.contains(attempt.id());
  }

  /** Whether some attempts are upgraded in memory only, or not at all. */
  boolean isIncomplete() {
    return unsaved || !failed.isEmpty();
  }

  private boolean write(List<JournalLine> lines) {
    try {
      boolean written = file.appendIfUnchanged(JournalLine.text(lines));
      file.sync();
      return written;
    } catch (IOException fullOrReadOnly) {
      return false;
    }
  }

  private Optional<JournalLine> lineFor(SavedAttempt attempt) {
    JsonObject spec = attempt.spec();
    List<SavedAttempt.Entry> entries = attempt.isExam() ? attempt.replayable() : attempt.entries();
    Optional<SavedAttempt.Finish> finish = attempt.finishes().stream().findFirst();
    Upgrade.Upgraded upgraded;
    try {
      upgraded =
          Upgrade.attempt(
              spec,
              attempt.seed(),
              entries.stream().map(SavedAttempt.Entry::move).toList(),
              finish.map(SavedAttempt.Finish::stars).orElse(0),
              finish.map(SavedAttempt.Finish::topics).orElse(List.of()));
    } catch (InputException unreadable) {
      failed.add(attempt.id());
      return Optional.empty();
    }
    List<JournalLine.Played> answers = new ArrayList<>();
    for (int index = 0; index < entries.size(); index++) {
      Move move = upgraded.moves().get(index);
      if (move.earned() != null) {
        answers.add(JournalLine.Played.of(entries.get(index).number(), move, Optional.empty()));
      }
    }
    JsonElement problem = upgraded.problem().equals(spec) ? null : upgraded.problem();
    return Optional.of(
        JournalLine.of(attempt.id(), clock, new JournalLine.Upgraded(problem, answers)));
  }
}
