package pagewalk.save;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * This game's records on their way to the disk, oldest first. Each waits until it is written, and
 * is then remembered until it is synced, in case it has to be written again.
 */
final class PendingRecords {
  private record Entry(JournalLine record, String line) {}

  private final List<Entry> waiting = new ArrayList<>();
  private final List<Entry> unsynced = new ArrayList<>();

  void add(JournalLine record) {
    waiting.add(new Entry(record, record.text()));
  }

  boolean anyWaiting() {
    return !waiting.isEmpty();
  }

  List<JournalLine> waiting() {
    return waiting.stream().map(Entry::record).toList();
  }

  /** The waiting records as they are to be appended. */
  String lines() {
    return waiting.stream().map(entry -> entry.line() + "\n").collect(Collectors.joining());
  }

  void allWritten() {
    unsynced.addAll(waiting);
    waiting.clear();
  }

  /**
   * Returns whether a line read from the file is a waiting record that a failed write left there.
   * Only the oldest record is removed from the waiting list, since moves are replayed in order.
   */
  boolean found(byte[] line) {
    if (waiting.isEmpty()) {
      return false;
    }
    int place = waiting.stream().map(Entry::line).toList().indexOf(new String(line, UTF_8));
    if (place == 0) {
      unsynced.add(waiting.remove(0));
    }
    return place >= 0;
  }

  /** Whether the oldest waiting record starts with these bytes. */
  boolean startsWith(byte[] part) {
    if (waiting.isEmpty()) {
      return false;
    }
    byte[] line = waiting.get(0).line().getBytes(UTF_8);
    return part.length <= line.length && Arrays.equals(part, Arrays.copyOf(line, part.length));
  }

  List<JournalLine> unsynced() {
    return unsynced.stream().map(Entry::record).toList();
  }

  void synced(List<JournalLine> records) {
    unsynced.removeIf(entry -> records.contains(entry.record()));
  }

  /** Requeues the unsynced records after a failed sync, so that they are written again. */
  void syncFailed() {
    waiting.addAll(0, unsynced);
    unsynced.clear();
  }
}
