package pagewalk.ssh;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import pagewalk.pack.Library;
import pagewalk.pack.Pack;
import pagewalk.text.InputException;

/** The packs for new games, parsed once for all players and reloaded when they change. */
final class ServedPacks {
  private final Log log;
  private Library library;
  private volatile List<Pack> packs;
  private List<String> reported = List.of();

  ServedPacks(Library library, Log log) {
    this.library = library;
    this.log = log;
    this.packs = library.packs();
    report(library.problems());
  }

  List<Pack> packs() {
    return packs;
  }

  synchronized void refresh() {
    try {
      library = library.reloaded();
    } catch (InputException e) {
      report(List.of(String.valueOf(e.getMessage())));
      return;
    }
    report(library.problems());
    List<Pack> before = packs;
    packs = library.packs();
    Set<Pack> known = Collections.newSetFromMap(new IdentityHashMap<>());
    known.addAll(before);
    packs.stream()
        .filter(pack -> !known.contains(pack))
        .forEach(pack -> log.say("loaded the pack " + pack.id()));
  }

  private void report(List<String> problems) {
    problems.stream()
        .filter(problem -> !reported.contains(problem))
        .forEach(problem -> log.say(problem + "\nIts last good version stays, if there was one."));
    reported = problems;
  }
}
