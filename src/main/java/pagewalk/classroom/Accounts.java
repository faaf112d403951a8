package pagewalk.classroom;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import pagewalk.json.JsonLine;
import pagewalk.json.Node;
import pagewalk.text.Decoding;
import pagewalk.text.DurableFiles;
import pagewalk.text.FileStamp;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/**
 * The players of a data folder, a file each. Nothing is kept in memory, so the server and the
 * teacher's commands see each other's changes at once. Failures are {@link InputException}s.
 */
public final class Accounts {
  private static final String SUFFIX = ".json";
  private static final String CLASS_LIST = "class.json";
  private static final Duration RESET_CODE_LIFE = Duration.ofDays(7);

  private final Path data;
  private final Path folder;
  private final Locker locker;
  private final Assignments assignments;
  private Consumer<String> warnings = warning -> {};
  private boolean warned;

  /** Waits for a file's lock, as {@link FileChannel#lock()} does. */
  interface Locker {
    void lock(FileChannel channel) throws IOException;
  }

  Accounts(Path data, Locker locker) {
    this.data = data;
    this.locker = locker;
    assignments = new Assignments(data);
    this.folder = data.resolve("accounts");
  }

  /** Opens a data folder, making it if need be. */
  public static Accounts create(Path data) {
    try {
      for (Path path : List.of(data, data.resolve("accounts"), data.resolve("players"))) {
        PrivateFiles.folder(path);
      }
      new Assignments(data).create();
      // Made now, so that it belongs to the server and not to whoever first changes an account.
      Files.write(data.resolve("accounts/.lock"), new byte[0]);
    } catch (IOException e) {
      throw PrivateFiles.failure(data, "keep a class's data here", e);
    }
    return new Accounts(data, FileChannel::lock);
  }

  /** Opens a data folder that a server has used. */
  public static Accounts existing(Path data) {
    if (Files.notExists(data.resolve("accounts"))) {
      throw new InputException(
          Text.clean(data.toString())
              + ": no class has been served from here. Give the --data that 'serve' was given.");
    }
    return new Accounts(data, FileChannel::lock);
  }

  /** Chooses who is told of trouble that does not stop a change. */
  public synchronized Accounts warningTo(Consumer<String> listener) {
    warnings = listener;
    return this;
  }

  /** The player with this name, which {@link Names} has passed. */
  public Optional<Account> find(String name) {
    return read(file(name)).map(json -> Account.read(name, json));
  }

  private static Optional<Node> read(Path file) {
    try {
      String text = Decoding.text(Files.readAllBytes(file));
      return Optional.of(Node.parse(file.toString(), text));
    } catch (NoSuchFileException none) {
      return Optional.empty();
    } catch (IOException e) {
      throw PrivateFiles.failure(file, "read it", e);
    }
  }

  /** Every player, by name. A file that cannot be read is reported and passed over. */
  public List<Account> all(Consumer<String> problems) {
    List<Account> all = new ArrayList<>();
    for (String name : names()) {
      try {
        find(name).ifPresent(all::add);
      } catch (InputException e) {
        problems.accept(String.valueOf(e.getMessage()));
      }
    }
    return all;
  }

  /** The name of every account, whether or not its file can be read. */
  public NavigableSet<String> names() {
    NavigableSet<String> names = new TreeSet<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
      for (Path file : files) {
        String name = String.valueOf(file.getFileName());
        Names.of(name.substring(0, name.length() - SUFFIX.length())).ifPresent(names::add);
      }
    } catch (IOException e) {
      throw PrivateFiles.failure(folder, "read it", e);
    }
    return names;
  }

  /** The students of the last roster served from here. It is empty if there has been none. */
  public ClassList classList() {
    return read(data.resolve(CLASS_LIST)).map(ClassList::read).orElse(ClassList.EMPTY);
  }

  /** The work that is set for these players. */
  public Assignments assignments() {
    return assignments;
  }

  /** Replaces the class list. */
  public void keep(ClassList list) {
    Path file = data.resolve(CLASS_LIST);
    try {
      PrivateFiles.replace(file, (JsonLine.of(list.toJson()) + "\n").getBytes(UTF_8));
    } catch (IOException e) {
      throw PrivateFiles.failure(file, "write it", e);
    }
  }

  /** Where a player's journal is. */
  public Path saves(Account account) {
    return data.resolve("players").resolve(account.name() + "-" + account.id());
  }

  /**
   * Saves what {@code edit} makes of the account as it now is, with no other change in between. If
   * it gives nothing, nothing is changed.
   */
  public Optional<Account> change(String name, UnaryOperator<Optional<Account>> edit) {
    return locked(
        () -> {
          Optional<Account> changed = edit.apply(find(name));
          if (changed.isPresent()) {
            PrivateFiles.replace(
                file(name), (JsonLine.of(changed.get().toJson()) + "\n").getBytes(UTF_8));
          }
          return changed;
        });
  }

  /** The player, who is added if new. For those whom a roster or sshd has vouched for. */
  public Account enrol(String name) {
    return find(name)
        .or(() -> change(name, now -> now.or(() -> Optional.of(Account.fresh(name)))))
        .orElseThrow();
  }

  /** Forgets a player's keys and password, and gives the one-time code that lets them back in. */
  public String reset(String name) {
    String code = Codes.fresh();
    Credentials only = Credentials.NONE.withCode(code, RESET_CODE_LIFE);
    if (change(name, now -> now.map(account -> account.reset(only))).isEmpty()) {
      throw unknown(name);
    }
    return locked(() -> announce(code));
  }

  /** Frees a name, and gives the folder to which its account and progress were moved. */
  public Path remove(String name) {
    return locked(
        () -> {
          Account account = find(name).orElseThrow(() -> unknown(name));
          Path kept = data.resolve("removed").resolve(name + "-" + account.id());
          PrivateFiles.folder(data.resolve("removed"));
          if (Files.exists(saves(account))) {
            DurableFiles.move(saves(account), kept);
          }
          DurableFiles.createFolders(kept);
          DurableFiles.move(file(name), kept.resolve(name + SUFFIX));
          return announce(kept);
        });
  }

  private <T> T announce(T result) throws IOException {
    PrivateFiles.replace(folder.resolve(".revoked"), new byte[0]);
    return result;
  }

  /** Changes whenever someone is reset or removed, so that a server need watch only this. */
  public FileStamp revocations() {
    return FileStamp.of(folder.resolve(".revoked"));
  }

  private interface Step<T> {
    T run() throws IOException;
  }

  /** The monitor keeps this process's threads apart, and the file lock other processes. */
  private synchronized <T> T locked(Step<T> step) {
    try (FileChannel channel =
        FileChannel.open(
            folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock(channel);
      return step.run();
    } catch (IOException e) {
      throw PrivateFiles.failure(folder, "change an account", e);
    }
  }

  private void lock(FileChannel channel) throws IOException {
    try {
      locker.lock(channel);
    } catch (IOException noLockService) {
      // Java gives no error number. An interrupt closes the channel, and a refusal does not.
      if (!channel.isOpen()) {
        throw noLockService;
      }
      if (!warned) {
        warned = true;
        warnings.accept(
            Text.clean(folder.toString())
                + ": this disk cannot lock files, so accounts are changed without a lock. If two"
                + " programs change one account at the same moment, one change could be lost.");
      }
    }
  }

  private Path file(String name) {
    return folder.resolve(Names.require(name) + SUFFIX);
  }

  /** The error for a name that is nobody's. */
  public static InputException unknown(String name) {
    return new InputException(
        "there is no player called " + Text.quote(name) + ". 'pagewalk players' lists them.");
  }
}
