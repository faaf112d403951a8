package pagewalk.ui.terminal.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pagewalk.game.Coach;
import pagewalk.game.Game;
import pagewalk.game.Help;
import pagewalk.game.study.Mastery;
import pagewalk.game.study.Study;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;
import pagewalk.ui.terminal.Look;
import pagewalk.ui.terminal.figure.BarsFigure;
import pagewalk.ui.terminal.figure.Scroll;
import pagewalk.ui.terminal.io.Canvas;
import pagewalk.ui.terminal.io.Input;
import pagewalk.ui.terminal.io.TextMeasurer;

/** What has been achieved, the best thing to do next, and mastery by topic, best first. */
final class ProgressScreen implements Screen {
  private static final int BAR = 20;
  private static final int LEAP = 10;

  private final App app;
  private final Game game;
  private final Coach coach;
  private final Study study;
  private final List<Mastery> topics;
  private final Study.Advice advice;
  private final String achievements;
  private final boolean canUndo;

  /** An index into the topics, or -1 for the advice. */
  private int selected = -1;

  ProgressScreen(App app, Game game) {
    this.app = app;
    this.game = game;
    coach = game.coach();
    study = coach.study();
    topics =
        Stream.concat(
                study.tried().stream(),
                study.topics().stream().filter(topic -> topic.attempts() == 0))
            .toList();
    achievements = coach.achievements();
    canUndo = game.resets().canUndo();
    advice = study.next(coach.topics(List.of()));
  }

  @Override
  public void draw(Canvas canvas) {
    Screen.header(
        canvas,
        "Your progress" + coach.settings().examDate().map(day -> ", for " + day).orElse(""),
        List.of(Cell.of(topics.stream().filter(study::isDue).count() + " to review", Role.QUIET)));
    TextMeasurer measurer = canvas.measurer();
    int top =
        canvas.putLines(
                1,
                2,
                measurer.wrap(
                    (study.tried().isEmpty() ? "" : "★ ") + achievements,
                    Role.GOOD,
                    canvas.width() - 2))
            + 1;
    canvas.put(
        1,
        top,
        Cell.of(
            (selected < 0 ? "▸ " : "  ") + "Next: drill " + Coach.title(advice.topic()),
            Role.STRONG),
        selected < 0);
    int below =
        canvas.putLines(3, top + 1, measurer.wrap(advice.why(), Role.PLAIN, canvas.width() - 4));
    canvas.part(0, top, canvas.width(), below - top).onClick(() -> drill(-1));
    Canvas list =
        canvas
            .part(0, below + 1, canvas.width(), canvas.height() - below - 1)
            .box("What you know, best first", "from your recent answers");
    int first = Scroll.around(Math.max(0, selected), topics.size(), list.height());
    int barAt = Math.min(44, list.width() - BAR - 23);
    for (int y = 0; y < Math.min(list.height(), topics.size() - first); y++) {
      int index = first + y;
      Mastery topic = topics.get(index);
      list.put(
          0,
          y,
          Cell.of(
              list.measurer()
                  .pad((index == selected ? "▸ " : "  ") + Coach.title(topic.topic()), barAt - 1),
              topic.attempts() == 0 ? Role.QUIET : Role.PLAIN),
          index == selected);
      int filled = topic.percent() * BAR / 100;
      list.put(
          list.put(
              barAt,
              y,
              BarsFigure.BLOCK.repeat(filled),
              topic.isStrong() ? Role.GOOD : Role.CURRENT),
          y,
          "·".repeat(BAR - filled),
          Role.QUIET);
      list.putRight(
          barAt + BAR + 5, y, topic.attempts() == 0 ? "" : topic.percent() + "%", Role.STRONG);
      list.put(
          barAt + BAR + 7, y, study.when(topic), study.isDue(topic) ? Role.CHANGED : Role.QUIET);
      list.part(0, y, list.width(), 1).onClick(() -> drill(index));
    }
    Scroll.mark(list, 0, first > 0, first + list.height() < topics.size());
  }

  private List<Help> help() {
    return Stream.concat(
            Help.topic(selected < 0 ? advice.topic() : topics.get(selected).topic()).stream(),
            Stream.of(Help.page("study")))
        .toList();
  }

  private boolean canReset() {
    return game.resets().areAllowed() && (!game.isNew() || canUndo);
  }

  private Screen resetForm() {
    List<String> choices = List.of("keep it", "start afresh", "bring back the earlier one");
    FormScreen.Field choice =
        FormScreen.Field.choice("Your progress", choices.subList(0, canUndo ? 3 : 2), 0);
    return new FormScreen(
            app,
            "Reset your progress",
            "Starting afresh clears your stars, mastery, streak and homework. Your settings stay."
                + " The old progress is kept aside, and you can bring it back from here.",
            List.of(choice),
            "Keep it",
            () -> {
              switch (choice.chosen()) {
                case 0 -> app.back();
                case 1 -> app.showNewMap(game.resets().reset());
                default -> app.showNewMap(game.resets().undo());
              }
            })
        .doing(() -> Text.capital(choice.value()));
  }

  private void drill(int index) {
    app.play(coach.drill(index < 0 ? coach.topics(List.of()) : List.of(topics.get(index).topic())));
  }

  @Override
  public void handle(Input input) {
    switch (input.type()) {
      case UP, WHEEL_UP -> selected--;
      case DOWN, WHEEL_DOWN -> selected++;
      case PAGE_UP -> selected -= LEAP;
      case PAGE_DOWN -> selected += LEAP;
      case HOME -> selected = -1;
      case END -> selected = topics.size();
      case ENTER -> drill(selected);

      default -> {
        if (input.is('r') && canReset()) {
          app.push(resetForm());
        } else {
          app.handleCommon(input, this::help);
        }
      }
    }
    selected = Math.max(-1, Math.min(topics.size() - 1, selected));
  }

  @Override
  public List<KeyHint> keys(Look look) {
    List<KeyHint> keys =
        new ArrayList<>(List.of(KeyHint.upDown(look, "topic"), KeyHint.enter("drill")));
    if (canReset()) {
      keys.add(KeyHint.of('r', canUndo ? "reset, or undo a reset" : "reset progress"));
    }
    return keys;
  }
}
