package pagewalk.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that the commands for a class share. */
final class DataOption {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The class's folder. By default it is 'server' in the saves folder.")
  @Nullable Path data;

  Path folder(GameCommand parent) {
    return (data == null ? parent.savesFolder().resolve("server") : data).toAbsolutePath();
  }
}
