package pagewalk.ssh;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.Consumer;
import pagewalk.text.Text;

/** The server's log. Each line starts with the time, and has no control characters. */
public record Log(Consumer<String> sink) {
  public void say(String message) {
    Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    message.lines().forEach(line -> sink.accept(now + " " + Text.clean(line)));
  }
}
