package pagewalk.ui.terminal.screen;

import java.util.function.Consumer;
import pagewalk.puzzle.Origin;
import pagewalk.puzzle.Puzzle;

/**
 * A screen for the monkey, and the way to it.
 *
 * @param variety which of the class's uses, or empty for any
 */
record Stage(
    Class<? extends Screen> screen, String variety, Outing.Place place, Consumer<Outing> open) {

  static Stage of(Class<? extends Screen> screen, Consumer<Outing> open) {
    return of(screen, "", open);
  }

  static Stage of(Class<? extends Screen> screen, String variety, Consumer<Outing> open) {
    return new Stage(screen, variety, Outing.Place.ANY, open);
  }

  Stage at(Outing.Place only) {
    return new Stage(screen, variety, only, open);
  }

  boolean isOnTop(App app) {
    return screen.isInstance(app.top()) && (variety.isEmpty() || variety.equals(varietyOf(app)));
  }

  private static String varietyOf(App app) {

    Puzzle puzzle = app.playing().orElseThrow().puzzle();
    return puzzle.origin() == Origin.DRILL ? "drill" : puzzle.kind().id();
  }

  @Override
  public String toString() {
    return (screen.getSimpleName() + " " + variety).strip();
  }
}
