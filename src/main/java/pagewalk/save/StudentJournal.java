package pagewalk.save;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pagewalk.save.SavedAttempt.Regrading;

/**
 * A student's journal as their teacher reads it. Only the attempts at the wanted puzzles are
 * parsed, which is what makes a large class's gradebook quick.
 */
public final class StudentJournal {
  /** Matches the start of a line as the game writes it. Any other line is parsed in full. */
  private static final Pattern OPENING =
      Pattern.compile(
          "\\{\"format\":[12],\"type\":\"\\w+\",\"attempt\":\"([\\w-]+)\""
              + "(?:,\"at\":\"[^\"]*\",\"puzzle\":\"([\\w./@-]+)\")?");

  private static final int OPENING_BYTES = 256;

  private final JournalFile file;
  private final Predicate<String> wanted;
  private final Set<String> unwanted = new HashSet<>();
  private final Progress progress = new Progress();

  private byte[] lastOpening = new byte[0];
  private boolean lastWasUnwanted;

  private int damaged;
  private boolean newer;

  private StudentJournal(Path folder, Predicate<String> wanted) {
    file = new JournalFile(folder);
    this.wanted = wanted;
  }

  /**
   * Reads the attempts whose "PACK/ID" is wanted. Any of format 1 are upgraded, and nothing else on
   * disk changes.
   */
  public static StudentJournal read(Path folder, Predicate<String> wanted) throws IOException {
    StudentJournal journal = new StudentJournal(folder, wanted);
    journal.file.peek().lines().forEach(journal::take);
    if (journal.newer) {
      throw new IOException("a newer pagewalk has written to it");
    }
    new JournalUpgrade(journal.file, Clocks.SYSTEM.calendar()).run(journal.progress, true);
    return journal;
  }

  /** Whether a folder has a journal. */
  public static boolean exists(Path folder) {
    return Files.exists(new JournalFile(folder).path());
  }

  /** Makes an empty journal, unless there is one. */
  public static void create(Path folder) throws IOException {
    new JournalFile(folder).withLock(channel -> {});
  }

  private void take(byte[] line) {
    if (line.length > 0 && line[line.length - 1] == '}' && isUnwanted(line)) {
      return;
    }
    Optional<JournalLine> record = JournalLine.read(line);
    newer |= record.filter(JournalLine::isNewer).isPresent();
    record.ifPresentOrElse(progress::apply, () -> damaged++);
  }

  /**
   * Whether the line belongs to an unwanted attempt. An attempt's move lines share a prefix, so
   * comparing with the previous line's prefix usually decides.
   */
  private boolean isUnwanted(byte[] line) {
    int length = lastOpening.length;
    if (length > 0
        && line.length > length
        && Arrays.equals(line, 0, length, lastOpening, 0, length)) {
      return lastWasUnwanted;
    }
    Matcher opening =
        OPENING.matcher(
            new String(line, 0, Math.min(line.length, OPENING_BYTES), StandardCharsets.ISO_8859_1));
    if (!opening.lookingAt()) {
      return false;
    }
    if (opening.group(2) != null && !wanted.test(opening.group(2))) {
      unwanted.add(opening.group(1));
    }
    lastOpening = Arrays.copyOf(line, opening.end());
    lastWasUnwanted = unwanted.contains(opening.group(1));
    return lastWasUnwanted;
  }

  /** Returns the wanted attempts, and any with no start line, in the order begun. */
  public List<SavedAttempt> attempts() {
    return progress.attempts().stream()
        .filter(attempt -> attempt.lacksStart() || wanted.test(attempt.key()))
        .toList();
  }

  /** How many lines could not be read. */
  public int damagedLines() {
    return damaged;
  }

  /**
   * Calls {@code regrade} on the attempts, with any moves made since they were read, and saves the
   * regradings.
   */
  public void regrade(Function<List<SavedAttempt>, List<Regrading>> regrade) throws IOException {
    Clock clock = Clocks.SYSTEM.calendar();
    file.withLock(
        channel -> {
          JournalFile.AppendedLines added = file.read(channel);
          added.lines().forEach(this::take);
          List<JournalLine> lines = new ArrayList<>();
          for (Regrading each : regrade.apply(attempts())) {
            JournalLine.Body body = new JournalLine.Regraded(each.problem(), each.entries());
            lines.add(JournalLine.of(each.attempt(), clock, body));
          }
          // End any truncated last line first, so that the first new line is not joined to it.
          file.append(channel, (added.tail().length > 0 ? "\n" : "") + JournalLine.text(lines));
        });
    file.sync();
  }
}
