package pagewalk.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.CopyOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/**
 * Creates and renames files so that they survive a power cut. A file's name is kept in its folder,
 * so syncing the file alone is not enough.
 */
public final class DurableFiles {
  private DurableFiles() {}

  /** Creates a folder and any missing parents. */
  public static void createFolders(Path folder) throws IOException {
    Path existing = folder.toAbsolutePath();
    while (existing != null && !Files.exists(existing)) {
      existing = existing.getParent();
    }
    Files.createDirectories(folder);
    for (Path made = folder.toAbsolutePath();
        made != null && !made.equals(existing);
        made = made.getParent()) {
      syncFolderOf(made);
    }
  }

  /** Writes a file that must not exist yet. If the write fails, no file is left. */
  public static void create(Path file, String text) throws IOException {
    OutputStream out =
        Files.newOutputStream(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.DSYNC);
    try (out) {
      out.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      Files.deleteIfExists(file);
      throw e;
    }
    syncFolderOf(file);
  }

  /** Renames a file or folder, and gives its new path. */
  public static Path move(Path from, Path to, CopyOption... options) throws IOException {
    Files.move(from, to, options);
    syncFolderOf(to);
    if (!Objects.equals(from.toAbsolutePath().getParent(), to.toAbsolutePath().getParent())) {
      syncFolderOf(from);
    }
    return to;
  }

  /** Syncs the folder that holds a file, if the system can. */
  public static void syncFolderOf(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null) {
      return;
    }
    try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
      channel.force(true);
    } catch (IOException unsupported) {
      // Windows and some network file systems cannot sync a folder, but the file itself is safe.
    }
  }
}
