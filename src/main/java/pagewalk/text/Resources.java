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
    return read(path).map(bytes -> new String(bytes, UTF_8));
  }

  private static Optional<byte[]> read(String path) {
    // Asking the class would first search every module of the JDK.
    try (InputStream in = Resources.class.getModule().getResourceAsStream("pagewalk/" + path)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A file that the build always packs. */
  public static String text(String path) {
    return new String(bytes(path), UTF_8);
  }

  static byte[] bytes(String path) {
    return read(path).orElseThrow(() -> new IllegalStateException("the jar lacks " + path));
  }
}
