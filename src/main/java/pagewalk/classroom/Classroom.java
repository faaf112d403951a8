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

  /** A seat for a player who has proved who they are. */
  public Seat seat(Account account, List<Pack> packs) {
    return new Seat(accounts, leaderboard, account, packs);
  }
}
