package pagewalk.save;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** What the player has yet to be told about their saves. */
final class Notices {
  private final String where;
  private final List<String> waiting = new ArrayList<>();
  private final Set<String> told = new HashSet<>();
  private boolean failing;

  Notices(Path journal) {
    where = Text.clean(journal.toString());
  }

  synchronized List<String> take() {
    List<String> taken = List.copyOf(waiting);
    waiting.clear();
    return taken;
  }

  synchronized void tell(String notice) {
    waiting.add(notice);
  }

  /** Queues a notice once, for a problem that may persist. The first %s is the journal path. */
  synchronized void tellOnce(String sentence, Object... details) {
    String notice =
        sentence.formatted(Stream.concat(Stream.of(where), Stream.of(details)).toArray());
    if (told.add(notice)) {
      tell(Text.clean(notice));
    }
  }

  /** Queues a notice of a failed write, once for each series of consecutive failures. */
  synchronized void writeFailed(IOException cause) {
    if (!failing) {
      failing = true;
      tell(
          ("Cannot save to %s: %s. What was saved is safe. You can play on, and each move will try"
                  + " again.")
              .formatted(where, InputException.reason(cause)));
    }
  }

  synchronized void writeWorked() {
    if (failing) {
      failing = false;
      tell("Saving works again, and every move is now on disk.");
    }
  }
}
