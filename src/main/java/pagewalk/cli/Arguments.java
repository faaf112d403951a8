package pagewalk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Gets back the arguments that Java garbles when the locale is not UTF-8. */
final class Arguments {
  private Arguments() {}

  /** On Linux the original bytes can still be read, so a pasted arrow survives LC_ALL=C. */
  static String[] repair(String[] args) {
    if (!String.join("", args).contains("\uFFFD")) {
      return args;
    }
    try {
      String[] all =
          new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8).split("\0", -1);
      int end = all.length - 1;
      return end < args.length ? args : Arrays.copyOfRange(all, end - args.length, end);
    } catch (IOException notLinux) {
      return args;
    }
  }
}
