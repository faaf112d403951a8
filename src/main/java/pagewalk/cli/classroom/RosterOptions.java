package pagewalk.cli.classroom;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pagewalk.ssh.roster.Roster;
import picocli.CommandLine.Option;

/** The options that name a class's roster and its columns. The class remembers both. */
final class RosterOptions {
  @Option(
      names = "--roster",
      paramLabel = "FILE",
      description = "Let in only the students in this file, such as a Moodle or Canvas export.")
  @Nullable Path file;

  @Option(
      names = "--column",
      paramLabel = "USE=HEADING",
      description =
          "Name a column of the roster. USE is username, email, id, name, first-name, last-name,"
              + " group or key.")
  Map<String, String> columns = new LinkedHashMap<>();

  boolean isGiven() {
    return file != null;
  }

  boolean isEmpty() {
    return file == null && columns.isEmpty();
  }

  void applyTo(Roster roster) {
    if (!isEmpty()) {
      roster.use(Optional.ofNullable(file), columns);
    }
  }
}
