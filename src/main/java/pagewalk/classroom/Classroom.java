package pagewalk.classroom;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import pagewalk.game.Membership;
import pagewalk.pack.Pack;
import pagewalk.puzzle.Origin;
import pagewalk.puzzle.Puzzle;
import pagewalk.save.Tally;

/** What the players of one class share: the leaderboard, and everyone's scores. */
public final class Classroom {
  private final Accounts accounts;

  /** A tally for each saves folder. Each call reads only what was appended to the journal. */
  private final Map<Path, Tally> tallies = new HashMap<>();

  public Classroom(Accounts accounts) {
    this.accounts = accounts;
  }

  /**
   * Creates a seat for an authenticated player.
   *
   * @param known whether the roster or sshd has verified the player's identity
   */
  public Seat seat(Account account, List<Pack> packs, boolean known) {
    return new Seat(accounts, this, account, packs, known);
  }

  /** The leaderboard: stars earned in these packs by players who chose to be listed, best first. */
  synchronized List<Membership.Standing> standings(List<Pack> packs) {
    List<Tally.Played> puzzles =
        packs.stream()
            .flatMap(pack -> pack.puzzles().stream())
            .map(puzzle -> new Tally.Played(puzzle.key(), Origin.PACK))
            .toList();
    NavigableMap<Integer, List<String>> byStars = new TreeMap<>(Comparator.reverseOrder());
    for (Account account : everyone().stream().filter(Account::listed).toList()) {
      Map<Tally.Played, Integer> best = tally(account).starsByPuzzle();
      int stars = puzzles.stream().mapToInt(puzzle -> best.getOrDefault(puzzle, 0)).sum();
      byStars.computeIfAbsent(stars, any -> new ArrayList<>()).add(account.name());
    }
    List<Membership.Standing> standings = new ArrayList<>();
    byStars.forEach(
        (stars, names) -> {
          int place = standings.size() + 1;
          names.forEach(name -> standings.add(new Membership.Standing(place, name, stars)));
        });
    return standings;
  }

  /** The best score of each player who has one, listed or not, lowest first. */
  synchronized List<Integer> scores(Puzzle puzzle) {
    return everyone().stream()
        .flatMap(own -> tally(own).bestScore(puzzle).stream())
        .sorted()
        .toList();
  }

  private List<Account> everyone() {
    List<Account> all = accounts.all(problem -> {});
    tallies.keySet().retainAll(all.stream().map(accounts::saves).collect(Collectors.toSet()));
    return all;
  }

  private Tally tally(Account account) {
    Tally tally = tallies.computeIfAbsent(accounts.saves(account), Tally::new);
    try {
      tally.refresh();
    } catch (IOException unreadable) {
      // Use the stars last read. The player's own game reports the error.
    }
    return tally;
  }
}
