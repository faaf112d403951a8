package pagewalk.classroom;

import java.util.List;
import pagewalk.pack.Pack;

/** What the players of one class share. */
public final class Classroom {
  private final Accounts accounts;
  private final Leaderboard leaderboard;

  public Classroom(Accounts accounts) {
    this.accounts = accounts;
    this.leaderboard = new Leaderboard(accounts);
  }

  /**
   * A seat for a player who has proved who they are.
   *
   * @param known whether the teacher vouches for them, through the roster or through sshd
   */
  public Seat seat(Account account, List<Pack> packs, boolean known) {
    return new Seat(accounts, leaderboard, account, packs, known);
  }
}
