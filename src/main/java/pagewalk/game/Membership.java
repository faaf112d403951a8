package pagewalk.game;

import java.util.List;
import java.util.Optional;
import pagewalk.game.assign.Assignment;
import pagewalk.pack.Pack;
import pagewalk.puzzle.Puzzle;

/** A player's membership of a class. Each method throws {@code InputException} on a disk error. */
public interface Membership {
  /** A line of the leaderboard. Players with equal stars share a rank. */
  record Standing(int place, String name, int stars) {}

  String name();

  /** The players who have chosen to be listed, best first. */
  List<Standing> leaderboard();

  /** Every player's best score at a puzzle, sorted lowest first so the order identifies nobody. */
  List<Integer> scores(Puzzle puzzle);

  /** All the class's readable assignments, including unopened and withdrawn ones. */
  List<Assignment> assignments();

  /** A pack's assignment, if it has one. It is an error if its file cannot be read. */
  Optional<Assignment> assignment(String packId);

  /** An assignment's puzzles, which a server may share among its players. */
  Pack pack(Assignment assignment);

  /** The player's sections or groups. */
  List<String> groups();

  /** Whether the roster or sshd vouches for who the player is. */
  boolean isKnown();

  /** Whether the player's journal has gone from the server. */
  boolean hasLostJournal();

  void setListed(boolean listed);

  /** Makes a one-time code that lets another machine in, and says how to use it. */
  Help addMachine();

  /** Describes this player's rank, and who can see it. */
  default String describe(List<Standing> standings) {
    return standings.stream()
        .filter(standing -> standing.name().equals(name()))
        .findFirst()
        .map(own -> "You are number %s of %s.".formatted(own.place(), standings.size()))
        .orElse(
            "You are not on it. If you join, the class sees your name and your stars. Your teacher"
                + " sees your progress either way.");
  }
}
