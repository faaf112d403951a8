package pagewalk.game;

import java.util.List;
import pagewalk.assign.StudentMarks;
import pagewalk.assign.Work;
import pagewalk.puzzle.Puzzle;

/** A player's place in a class. Each method throws {@code InputException} if the disk fails. */
public interface Membership {
  /** A line of the leaderboard. Players with equal stars share a place. */
  record Standing(int place, String name, int stars) {}

  String name();

  /** Those who have chosen to be listed, best first. */
  List<Standing> leaderboard();

  /** Every player's best score at a puzzle, lowest first, so that the order names nobody. */
  List<Integer> scores(Puzzle puzzle);

  /** The work that is set for this player now, open or not. */
  List<Work> work();

  /** This player's marks for some of that work. */
  StudentMarks marks(Work work);

  void setListed(boolean listed);

  /** Makes a one-time code that lets another machine in, and says how to use it. */
  Help addMachine();

  /** Where this player stands, and who can see it. */
  default String describe(List<Standing> standings) {
    return standings.stream()
        .filter(standing -> standing.name().equals(name()))
        .findFirst()
        .map(own -> "You are number " + own.place() + " of " + standings.size() + ".")
        .orElse(
            "You are not on it. If you join, the class sees your name and your stars. Your teacher"
                + " sees your progress either way.");
  }
}
