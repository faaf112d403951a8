package pagewalk.ui.terminal.screen;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import pagewalk.game.Coach;
import pagewalk.game.Game;
import pagewalk.game.Help;
import pagewalk.game.Milestone;
import pagewalk.pack.Pack;
import pagewalk.pack.exam.Exam;
import pagewalk.puzzle.Grade;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;
import pagewalk.ui.terminal.Look;
import pagewalk.ui.terminal.io.Canvas;
import pagewalk.ui.terminal.io.Input;

/** A finished pack: its stars are counted in, puzzle by puzzle, and then come three ways on. */
final class FinaleScreen implements Screen {
  private static final List<String> STAR =
      List.of("     ██     ", "    ████    ", "████████████", "  ████████  ", " ███    ███ ");
  private static final int STAR_PITCH = 16;
  private static final Duration COUNTING = Duration.ofMillis(1800);
  private static final int EXAM_QUESTIONS = 5;
  private static final int TALLEST = 24;

  private final App app;
  private final Game game;
  private final Milestone milestone;
  private final List<Puzzle> puzzles;
  private final Buttons buttons;
  private int counted;

  FinaleScreen(App app, Game game, Milestone milestone) {
    this.app = app;
    this.game = game;
    this.milestone = milestone;
    puzzles = milestone.pack().puzzles();
    List<Buttons.Button> ways = new ArrayList<>();
    ways.add(
        game.packAfter(milestone.pack())
            .map(
                pack ->
                    new Buttons.Button(
                        "Next: " + pack.title(),
                        () -> app.play(game.open(game.nextIn(pack.puzzles())))))
            .orElse(new Buttons.Button("Back to the map", app::back)));
    List<String> topics = Coach.topicsOf(milestone.pack());
    if (!topics.isEmpty()) {
      ways.add(new Buttons.Button("Exam on this pack", () -> sit(topics)));
    }
    puzzles.stream()
        .filter(puzzle -> game.stars(puzzle) < Grade.MOST_STARS)
        .min(Comparator.comparingInt(game::stars))
        .ifPresent(
            puzzle ->
                ways.add(
                    new Buttons.Button(
                        "Replay " + puzzle.title(), () -> app.play(game.open(puzzle)))));
    buttons = new Buttons(ways);
  }

  private void sit(List<String> topics) {
    Coach coach = game.coach();
    app.play(
        coach.sit(
            coach.exam(
                coach.topics(topics), EXAM_QUESTIONS, EXAM_QUESTIONS * Exam.MINUTES_A_QUESTION),
            OptionalLong.empty()));
  }

  private boolean isCounting() {
    return counted < puzzles.size();
  }

  @Override
  public void draw(Canvas whole) {
    Canvas canvas =
        whole.part(0, Math.max(0, (whole.height() - TALLEST) / 3), whole.width(), TALLEST);
    int stars = puzzles.stream().limit(counted).mapToInt(game::stars).sum();
    int rating =
        isCounting()
            ? Math.min(milestone.rating(), 3 * stars / milestone.mostStars())
            : milestone.rating();
    centre(canvas, 0, milestone.headline(), Role.STRONG);
    for (int star = 0; star < Grade.MOST_STARS; star++) {
      for (int y = 0; y < STAR.size(); y++) {
        int x = (canvas.width() - STAR.get(0).length()) / 2 + (star - 1) * STAR_PITCH;
        canvas.put(
            x,
            2 + y,
            star < rating ? STAR.get(y) : STAR.get(y).replace('█', '░'),
            star < rating ? Role.STAR : Role.QUIET);
      }
    }
    centre(canvas, 8, stars + " of " + milestone.mostStars() + " stars", Role.STAR);
    int height = Math.min(canvas.height() - 12, (puzzles.size() + 1) / 2 + 2);
    drawPuzzles(canvas.part(0, 9, canvas.width(), height).box("", ""));
    if (!isCounting()) {
      List<Pack> course = game.course();
      long done = course.stream().filter(game::isFinished).count();
      centre(
          canvas,
          9 + height,
          done == course.size()
              ? "That was the last pack. You know virtual memory."
              : done + " of " + Text.count(course.size(), "pack") + " complete",
          Role.GOOD);
      int x = Math.max(1, (canvas.width() - buttons.width(canvas.measurer(), canvas.width())) / 2);
      buttons.draw(canvas.part(x, 11 + height, canvas.width() - x - 1, 1));
    }
  }

  /** In two columns. Of a pack too long for them, the last ones counted. */
  private void drawPuzzles(Canvas area) {
    int first = Math.max(0, counted - 2 * area.height());
    int column = (area.width() + 3) / 2;
    for (int index = first; index < counted; index++) {
      int stars = game.stars(puzzles.get(index));
      Canvas line =
          area.part(
              (index - first) / area.height() * column,
              (index - first) % area.height(),
              column - 3,
              1);
      line.put(
          line.put(0, 0, Grade.symbols(stars), Role.STAR) + 2,
          0,
          line.measurer().cut(puzzles.get(index).title(), line.width() - 5),
          Role.PLAIN);
    }
  }

  private static void centre(Canvas canvas, int y, String text, Role role) {
    String fitted = canvas.measurer().cut(text, canvas.width() - 2);
    canvas.put((canvas.width() - canvas.measurer().width(fitted)) / 2, y, fitted, role);
  }

  @Override
  public void handle(Input input) {
    if (isCounting()) {
      counted = puzzles.size();
      return;
    }
    if (input.is('n')) {
      buttons.press(0);
    } else if (!buttons.handle(input)) {
      app.handleCommon(input, () -> ReadingScreen.withGeneral(List.of(Help.page("game"))));
    }
  }

  @Override
  public Optional<Duration> nextTick() {
    return isCounting() ? Optional.of(COUNTING.dividedBy(puzzles.size())) : Optional.empty();
  }

  @Override
  public void tick() {
    counted = Math.min(puzzles.size(), counted + 1);
  }

  @Override
  public List<KeyHint> keys(Look look) {
    return isCounting()
        ? List.of(KeyHint.SKIP)
        : List.of(KeyHint.arrows(look, "choose"), KeyHint.enter("go"), KeyHint.of('n', "next"));
  }
}
