package pagewalk.game;

import pagewalk.pack.Pack;

/** A pack that the player has just finished, or has just won every star of. */
public record Milestone(Pack pack, int stars) {
  public int mostStars() {
    return Game.mostStars(pack);
  }

  public boolean isPerfect() {
    return stars == mostStars();
  }

  /**
   * The pack's own stars: one for finishing it, two for two thirds of its puzzles' stars, three for
   * all.
   */
  public int rating() {
    return isPerfect() ? 3 : 3 * stars >= 2 * mostStars() ? 2 : 1;
  }

  public String headline() {
    return pack.title() + (isPerfect() ? ": every star is yours" : ": complete");
  }
}
