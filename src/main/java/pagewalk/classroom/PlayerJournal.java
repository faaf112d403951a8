package pagewalk.classroom;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import pagewalk.save.SavedAttempt;
import pagewalk.save.StudentJournal;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/**
 * Tells a journal that has been lost from one that was never begun. A player's journal is made when
 * they first connect, and an empty file among the accounts records that it was.
 */
public record PlayerJournal(Accounts accounts, Account account) {
  private Path folder() {
    return accounts.saves(account);
  }

  private Path receipt() {
    return folder()
        .resolveSibling("../accounts/." + folder().getFileName() + ".journal")
        .normalize();
  }

  boolean isLost() {
    return !StudentJournal.exists(folder()) && (Files.exists(receipt()) || Files.exists(folder()));
  }

  void create() {
    try {
      if (Files.notExists(receipt())) {
        StudentJournal.create(folder());
        PrivateFiles.replace(receipt(), new byte[0]);
      }
    } catch (IOException diskIsFull) {
      // The first move will fail to save too, and will say so.
    }
  }

  /** The attempts at the wanted puzzles. {@code problems} is told of any damaged lines. */
  public List<SavedAttempt> attempts(Predicate<String> wanted, Consumer<String> problems) {
    StudentJournal journal = read(wanted);
    if (journal.damagedLines() > 0) {
      problems.accept(
          "%s's journal has %s. The rest of it is counted"
              .formatted(account.name(), Text.count(journal.damagedLines(), "damaged line")));
    }
    return journal.attempts();
  }

  /** Throws an {@link InputException} if it is lost or cannot be read. */
  StudentJournal read(Predicate<String> wanted) {
    if (isLost()) {
      throw new InputException(
          "%s's journal is missing from %s. Restore it from a backup"
              .formatted(account.name(), Text.clean(folder().toString())));
    }
    try {
      return StudentJournal.read(folder(), wanted);
    } catch (IOException e) {
      throw InputException.cannot("read " + account.name() + "'s journal", folder(), e);
    }
  }
}
