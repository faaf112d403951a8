package pagewalk.cli.common;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import pagewalk.text.DurableFiles;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** Writes the files that commands create, without ever replacing one. */
public final class NewFiles {
  private NewFiles() {}

  /** Creates a file, or throws {@link InputException} if the path already exists. */
  public static void createOrRefuse(Path file, String text) {
    if (!create(file, text)) {
      throw new InputException(
          Text.clean(file.toString()) + " already exists, and is left as it is");
    }
  }

  /** Creates a file, or returns false if the path already exists. */
  public static boolean create(Path file, String text) {
    try {
      Path folder = file.toAbsolutePath().getParent();
      if (folder != null && !Files.exists(folder)) {
        DurableFiles.createFolders(folder);
      }
      DurableFiles.create(file, text);
      return true;
    } catch (IOException e) {
      if (e instanceof FileAlreadyExistsException
          && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        return false;
      }
      throw InputException.cannot("write it", file, e);
    }
  }
}
