package pagewalk.ssh.roster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pagewalk.classroom.Accounts;
import pagewalk.classroom.ClassList;
import pagewalk.classroom.ClassList.Entry;
import pagewalk.classroom.ClassList.Source;
import pagewalk.text.FileStamp;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** Keeps a class list up to date with the teacher's roster file. */
public final class Roster {
  private record Version(Source source, FileStamp stamp) {
    Version(Source source) {
      this(source, FileStamp.of(Path.of(source.file())));
    }
  }

  private final Accounts accounts;
  private final Consumer<String> log;
  private @Nullable Version tried;

  public Roster(Accounts accounts, Consumer<String> log) {
    this.accounts = accounts;
    this.log = log;
  }

  /** Reads a roster and remembers it. An omitted file or columns keep their previous values. */
  public void use(Optional<Path> file, Map<String, String> columns) {
    Optional<Source> before = accounts.classList().source();
    String path =
        file.map(given -> given.toAbsolutePath().toString())
            .or(() -> before.map(Source::file))
            .orElseThrow(() -> new InputException("--column needs a roster. Add --roster FILE."));
    read(
        new Source(
            path, columns.isEmpty() ? before.map(Source::columns).orElse(columns) : columns));
  }

  /** Reads the remembered roster, unless it is unchanged since this object last tried. */
  public void update() {
    Optional<Source> remembered = accounts.classList().source();
    remembered.filter(source -> !new Version(source).equals(tried)).ifPresent(this::read);
  }

  /** Calls {@link #update}, but logs an unusable roster instead of throwing. */
  public void refresh() {
    try {
      update();
    } catch (InputException e) {
      log.accept(
          String.valueOf(e.getMessage()).replaceAll("\\.$", "") + ". The last good roster stays.");
    }
  }

  private void read(Source source) {
    tried = new Version(source);
    Path file = Path.of(source.file());
    RosterNotes notes = new RosterNotes(file, log);
    List<Student> rows;
    try {
      String text = Text.decode(Files.readAllBytes(file));
      if (text.trim().contains("\0")) {
        throw notes.refusal(Text.NOT_TEXT);
      }
      rows = new RosterReader(accounts.classList(), notes).read(text, source.columns());
    } catch (IOException e) {
      throw InputException.cannot("read the roster", file, e);
    }
    long size = accounts.exclusively(() -> enrol(rows, source, notes));
    log.accept("the roster now has " + Text.count(size, "name"));
  }

  private long enrol(List<Student> rows, Source source, RosterNotes notes) {
    ClassList before = accounts.classList();
    Set<String> existing = accounts.names();
    List<Entry> entries = new Enrolment(rows, existing, before, notes).entries();
    // Sign out existing accounts that are new to the class list: whoever registered the name
    // earlier may not be the student who now owns it.
    entries.stream()
        .map(Entry::account)
        .filter(name -> existing.contains(name) && before.find(name).isEmpty())
        .forEach(accounts::signOut);
    accounts.keep(new ClassList(entries, Optional.of(source)));
    return entries.stream().filter(Entry::isOnRoster).count();
  }
}
