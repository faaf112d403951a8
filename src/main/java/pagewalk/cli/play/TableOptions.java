package pagewalk.cli.play;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import pagewalk.pack.TableHomework;
import pagewalk.text.InputException;
import pagewalk.text.Text;
import picocli.CommandLine.Option;

/** The options that go with a page table that xv6 has printed. */
final class TableOptions {
  @Option(
      names = "--access",
      paramLabel = "ACCESS",
      description = "With a table, an access to make, such as \"w 0x1008\". May be repeated.")
  List<String> accesses = new ArrayList<>();

  @Option(names = "--kernel", description = "With a table, make the accesses in kernel mode.")
  boolean kernel;

  @Option(
      names = "--architecture",
      paramLabel = "NAME",
      description = "Whose entry or table it is: sv39 (xv6's), sv32, sv48, x86-32 or x86-64.")
  String architecture = "";

  boolean given() {
    return kernel || !accesses.isEmpty();
  }

  String accessList() {
    return String.join(", ", accesses);
  }

  /** Does something with a file's text, and names the file in any error. */
  static <T> T reading(Path file, Function<String, T> action) {
    return naming(file.toString(), () -> action.apply(TableHomework.read(file)));
  }

  /** Names the source of a text, unless it is empty, in any error. */
  static <T> T naming(String source, Supplier<T> action) {
    try {
      return action.get();
    } catch (InputException e) {
      throw new InputException(
          (source.isEmpty() ? "" : Text.clean(source) + ": ") + e.getMessage());
    }
  }
}
