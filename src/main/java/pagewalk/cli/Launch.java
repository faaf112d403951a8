package pagewalk.cli;

import java.util.List;
import java.util.Optional;
import pagewalk.pack.Library;

/**
 * The jar's entry point. The commonest calls take a {@link Shortcut}, and the rest go to {@link
 * Main}.
 */
public final class Launch {
  private Launch() {}

  public static void main(String[] args) {
    if (args.length == 0 || !List.of("sim", "plot", "cut").contains(args[0])) {
      Library.prefetch();
    }
    // No option has such a type, and looking for them loads a hundred classes.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(run(Host.real(), Arguments.repair(args)));
  }

  static int run(Host host, String... args) {
    Optional<Shortcut> shortcut = Shortcut.of(host, args);
    return shortcut.isPresent() ? shortcut.get().run() : Main.run(host, args);
  }
}
