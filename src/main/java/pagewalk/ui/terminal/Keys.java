package pagewalk.ui.terminal;

import java.time.Duration;
import java.util.Optional;

/** The characters that a terminal sends. */
public interface Keys {
  /** The input has ended. */
  int END = -1;

  /** The screen should be drawn afresh. */
  int WAKE = -2;

  /** The time ran out. */
  int NOTHING = -3;

  /** The next character or one of the above. With no timeout it blocks, and uses no CPU. */
  int read(Optional<Duration> timeout) throws InterruptedException;

  /** What must be shown over the last line until a key is pressed. */
  default Optional<String> warning() {
    return Optional.empty();
  }
}
