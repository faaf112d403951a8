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

  /** Reads a character, END, WAKE or NOTHING. With no timeout it blocks, and uses no CPU. */
  int read(Optional<Duration> timeout) throws InterruptedException;

  /** A warning to show over the last line until a key is pressed. */
  default Optional<String> warning() {
    return Optional.empty();
  }
}
