package pagewalk.save;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import pagewalk.text.DurableFiles;
import pagewalk.text.InputException;

/**
 * The journals that resets have archived, numbered from 1. Each method that changes them throws
 * {@code InputException} on failure.
 */
record OldJournals(Path journal) {
  private Path numbered(int number) {
    return journal.resolveSibling("journal-old-" + number + ".jsonl");
  }

  private int highest() {
    try (Stream<Path> files = Files.list(journal.toAbsolutePath().resolveSibling(""))) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> name.matches("journal-old-\\d{1,9}\\.jsonl"))
          .mapToInt(name -> Integer.parseInt(name.replaceAll("\\D", "")))
          .max()
          .orElse(0);
    } catch (IOException noFolder) {
      return 0;
    }
  }

  Optional<Path> newest() {
    return Optional.of(numbered(highest())).filter(Files::exists);
  }

  /** Archives the journal and returns its new path, unless it is missing or empty. */
  Optional<Path> add() {
    try {
      return Files.notExists(journal) || Files.size(journal) == 0
          ? Optional.empty()
          : Optional.of(DurableFiles.move(journal, numbered(highest() + 1)));
    } catch (IOException e) {
      throw InputException.cannot("put it aside", journal, e);
    }
  }

  /** Restores an archived journal. The current journal must be archived first. */
  void bringBack(Path old) {
    try {
      if (Files.exists(journal) && Files.size(journal) == 0) {
        Files.delete(journal);
      }
      DurableFiles.move(old, journal);
    } catch (IOException e) {
      throw InputException.cannot("bring it back", old, e);
    }
  }
}
