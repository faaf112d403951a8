package pagewalk.ssh.roster;

import java.nio.file.Path;
import java.util.function.Consumer;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** Reports messages about a roster to the teacher, with the file name and line number. */
record RosterNotes(Path file, Consumer<String> log) {
  void add(int line, String message) {
    log.accept(place() + ":" + line + ": " + message);
  }

  void add(String message) {
    log.accept(place() + ": " + message);
  }

  InputException refusal(String message) {
    return new InputException(place() + ": " + message);
  }

  private String place() {
    return Text.clean(file.toString());
  }
}
