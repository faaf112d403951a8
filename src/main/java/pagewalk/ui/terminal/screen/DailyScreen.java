package pagewalk.ui.terminal.screen;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pagewalk.game.Game;
import pagewalk.game.Help;
import pagewalk.game.daily.DailyRecord;
import pagewalk.game.daily.DailyResult;
import pagewalk.game.daily.Theme;
import pagewalk.puzzle.Grade;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;
import pagewalk.ui.terminal.Look;
import pagewalk.ui.terminal.io.Canvas;
import pagewalk.ui.terminal.io.Input;

/** A finished daily puzzle: the line to share, the last seven days, and what comes tomorrow. */
final class DailyScreen implements Screen {
  private static final int DAYS = 7;

  private final App app;
  private final Game game;
  private final DailyResult result;
  private final DailyRecord record;
  private final Buttons buttons;

  DailyScreen(App app, Game game, DailyResult result) {
    this.app = app;
    this.game = game;
    this.result = result;
    record = game.dailies().record();
    buttons =
        new Buttons(
            List.of(
                new Buttons.Button("Back to the map", app::back),
                new Buttons.Button("Quit and print the line", app::quit),
                new Buttons.Button(
                    "Play again", () -> app.play(game.dailies().open(result.date())))));
  }

  @Override
  public void draw(Canvas canvas) {
    Screen.header(
        canvas,
        "Daily · " + result.date(),
        List.of(Cell.of(Text.count(record.streak(), "day") + " in a row", Role.STAR)));
    drawWeek(
        canvas.part(0, 2, canvas.width(), 5).box("The last seven days", "✓ finished on the day"));
    // No border, so that selecting the line takes nothing else with it.
    canvas.put(1, 8, "Your line to share, which is printed again when you quit:", Role.QUIET);
    int y =
        canvas.putLines(
            1, 10, canvas.measurer().wrap(result.line(), Role.STRONG, canvas.width() - 2));
    boolean kept = record.isKept(record.today());
    String next =
        (kept ? "Tomorrow: " : "Still to play today: ")
            + Theme.of(record.today().plusDays(kept ? 1 : 0)).title();
    canvas.put(1, y + 1, next, Role.PLAIN);
    if (game.hasUnsaved()) {
      canvas.putRight(canvas.width() - 1, y + 1, "NOT SAVED", Role.BAD);
    }
    buttons.draw(canvas.part(1, y + 3, canvas.width() - 2, 1));
  }

  private void drawWeek(Canvas box) {
    int step = box.width() / DAYS;
    for (int place = 0; place < DAYS; place++) {
      LocalDate date = record.today().minusDays(DAYS - 1L - place);
      int x = place * step + (step - 5) / 2;
      String name = Text.capital(Text.id(date.getDayOfWeek()).substring(0, 3));
      box.put(
          x,
          0,
          name + " " + date.getDayOfMonth(),
          date.equals(result.date()) ? Role.CURRENT : Role.PLAIN);
      Optional<Integer> stars = record.stars(date);
      box.put(
          x + 1,
          1,
          stars.map(Grade::symbols).orElse(" · "),
          stars.isPresent() ? Role.STAR : Role.QUIET);
      box.put(x + 2, 2, record.isKept(date) ? "✓" : "", Role.GOOD);
    }
  }

  @Override
  public void handle(Input input) {
    if (!buttons.handle(input)) {
      app.handleCommon(input, () -> List.of(Help.page("daily")));
    }
  }

  @Override
  public List<KeyHint> keys(Look look) {
    return List.of(KeyHint.arrows(look, "choose"), KeyHint.enter("go"), KeyHint.of('q', "quit"));
  }
}
