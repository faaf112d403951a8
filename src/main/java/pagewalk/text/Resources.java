package pagewalk.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** Files packed into the jar. */
public final class Resources {
  private Resources() {}

  /** The UTF-8 file at this path under {@code pagewalk/}, if there is one. */
  public static Optional<String> find(String path) {

    // Class.getResourceAsStream would first search every module of the JDK.
    try (InputStream in = Resources.class.getModule().getResourceAsStream("pagewalk/" + path)) {
      return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a resource that must be in the jar. */
  public static String text(String path) {
    return find(path).orElseThrow(() -> new IllegalStateException("the jar lacks " + path));
  }
}
