package pagewalk.cli.classroom;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagewalk.classroom.Accounts;
import pagewalk.cli.common.Subcommand;
import pagewalk.input.json.Json;
import pagewalk.ui.lines.Tables;
import picocli.CommandLine.Option;

/** A command for a teacher, which works on the folder of a class's data. */
abstract class ClassCommand extends Subcommand {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The class's folder. By default it is 'server' in the saves folder.")
  @Nullable Path data;

  Path folder() {
    return (data == null ? parent.savesFolder().resolve("server") : data).toAbsolutePath();
  }

  Accounts existingClass() {
    return Accounts.existing(folder()).warningTo(this::warn);
  }

  /** The folders of packs that the command names, and those of the class's last server. */
  List<Path> packFolders(Accounts accounts) {
    return Stream.concat(
            parent.packFolders().stream(), accounts.assignments().packFolders().stream())
        .map(folder -> folder.toAbsolutePath().normalize())
        .distinct()
        .toList();
  }

  /** Records or JSON objects with the same fields, as aligned text. */
  static String table(List<?> rows) {
    return String.join("\n", Tables.aligned(rows.stream().map(row -> Json.object(row)).toList()));
  }

  static String tableOfStudents(List<?> rows) {
    return rows.isEmpty() ? "Nobody has joined yet." : table(rows);
  }
}
