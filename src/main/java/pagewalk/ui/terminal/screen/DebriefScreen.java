package pagewalk.ui.terminal.screen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import pagewalk.game.Coach;
import pagewalk.game.DrillSitting;
import pagewalk.game.Game;
import pagewalk.game.Help;
import pagewalk.game.Milestone;
import pagewalk.game.Retries;
import pagewalk.game.Scores;
import pagewalk.game.Session;
import pagewalk.game.assign.WorkStatus;
import pagewalk.game.daily.DailyResult;
import pagewalk.puzzle.Grade;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Review;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;
import pagewalk.ui.terminal.Look;
import pagewalk.ui.terminal.figure.BoardLayout;
import pagewalk.ui.terminal.io.Canvas;
import pagewalk.ui.terminal.io.Input;
import pagewalk.ui.terminal.io.TextMeasurer;

/** A finished puzzle: the stars, each decision with its cost, the rivals, and where to go next. */
final class DebriefScreen implements Screen {
  private static final int LEAST_LIST_ROWS = 5;

  private final App app;
  private final Game game;
  private final Session session;
  private final Grade grade;
  private final Optional<Milestone> milestone;
  private final Optional<DrillSitting> sitting;
  private final Buttons actions;
  private final TopicNotes notes;
  private final BoardScroll scroll = new BoardScroll();
  private final Optional<DailyResult> daily;
  private final Optional<WorkStatus> work;
  private final boolean canRestart;

  /** For each step that has been looked at, why a retry from it would gain nothing, or empty. */
  private final Map<Integer, String> retryWarnings = new HashMap<>();

  private int tab;

  /** Whether the last frame had to leave out some of the board. */
  private boolean cramped;

  /** An index into the review's moments, or -1 for the whole puzzle. */
  private int selected;

  private final BoardView view;

  DebriefScreen(App app, Game game, Session session) {
    this.app = app;
    this.game = game;
    this.session = session;
    this.grade = Scores.grade(game, session);
    notes = new TopicNotes(session.puzzle());
    sitting = game.coach().drillDone(session);
    milestone = game.milestones().reached(session.puzzle());
    daily = game.dailies().result(session.puzzle());
    work = game.coursework().status(session.puzzle());
    canRestart = game.coursework().canRestart(session.puzzle());
    Buttons.Button next = new Buttons.Button(nextLabel(), this::next);
    Buttons.Button again =
        new Buttons.Button(
            session.puzzle().varies() ? "Another like it" : "Play again", this::again);
    actions = new Buttons(canRestart ? List.of(next, again) : List.of(next));
    // Start at the first thing to learn from, if there is one.
    selected = moments().stream().map(moment -> moment.mark().role()).toList().indexOf(Role.BAD);
    view = new BoardView(board());
  }

  private List<Review.Moment> moments() {
    return grade.reviews().get(tab).moments();
  }

  private Optional<Review.Moment> moment() {
    return selected >= 0 ? Optional.of(moments().get(selected)) : Optional.empty();
  }

  private Board board() {
    return grade
        .reviews()
        .get(tab)
        .boardAt()
        .apply(moment().map(Review.Moment::step).orElse(Review.OVERVIEW));
  }

  @Override
  public int width(TextMeasurer measurer) {
    return view.stageWidth(measurer);
  }

  @Override
  public void draw(Canvas whole) {
    BoardLayout layout = view.layout(whole);
    Canvas canvas = notes.drawBelow(whole, layout.height() + 2 * LEAST_LIST_ROWS);
    String id = session.puzzle().id();
    Screen.header(
        canvas,
        game.heading(session.puzzle()),
        List.of(
            Cell.of(
                work.map(status -> status.earned(id)).orElse(Grade.symbols(grade.stars())),
                Role.STAR),
            Cell.of(grade.headline(), grade.stars() > 1 ? Role.GOOD : Role.STRONG)));
    TextMeasurer measurer = canvas.measurer();
    int width = canvas.width();

    MomentList list = new MomentList(moments(), selected, width - 4, measurer);
    int room = canvas.height() - 2;
    int leastList = Math.max(list.leastHeight() + 2, Math.min(LEAST_LIST_ROWS, list.height() + 2));
    List<Cell> lesson =
        measurer.first(
            measurer.wrap(
                Text.sentences(
                    work.map(status -> status.explain(id)).orElse(""), session.puzzle().debrief()),
                Role.PLAIN,
                width - 2),
            room - layout.leastHeight() - list.leastHeight() - 2,
            width - 2);
    room -= lesson.size();
    int listRows =
        Math.min(
            list.height() + 2,
            Math.max(
                Math.min(leastList, Math.max(list.leastHeight() + 2, room - layout.snugHeight())),
                room - layout.height()));
    listRows = Math.min(listRows, Math.max(3, room - 3));
    cramped = layout.leastHeight() > room - listRows;
    layout
        .cutTo(room - listRows)
        .draw(canvas.part(0, 1, width, room - listRows), scroll.selection("", move -> {}));
    Canvas listArea = canvas.part(0, 1 + room - listRows, width, listRows);
    list.draw(listArea.box("", retryWarning()), this::click);
    drawTabs(listArea);
    drawActions(canvas.part(1, canvas.putLines(1, 1 + room, lesson), width - 2, 1));
  }

  /** Those that fit, from far enough along to include the chosen one. */
  private void drawTabs(Canvas box) {
    Canvas area = box.part(0, 0, box.width() - 2, 1);
    int[] widths =
        grade.reviews().stream()
            .mapToInt(review -> area.measurer().width(review.title()) + 3)
            .toArray();
    int first = 0;
    while (first < tab && 1 + Arrays.stream(widths, first, tab + 1).sum() > area.width()) {
      first++;
    }
    area.put(1, 0, first > 0 ? "◂" : "", Role.CURRENT);
    int x = 2;
    for (int i = first; i < widths.length; i++) {
      if (i > tab && x + widths[i] - 1 > area.width()) {
        box.put(area.width(), 0, "▸", Role.CURRENT);
        return;
      }
      int index = i;
      String title = grade.reviews().get(i).title();
      boolean marked = i == tab && grade.reviews().size() > 1;
      int end =
          area.put(
              x,
              0,
              marked ? "[" + title + "]" : " " + title + " ",
              i == tab ? Role.CURRENT : Role.QUIET);
      area.part(x, 0, end - x, 1).onClick(() -> showTab(index));
      x = end + 1;
    }
  }

  private void drawActions(Canvas line) {
    int end =
        game.hasUnsaved()
            ? line.putRight(line.width(), 0, "NOT SAVED", Role.BAD) - 1
            : line.width();
    actions.draw(line.part(0, 0, end, 1));
  }

  @Override
  public void handle(Input input) {
    int count = moments().size() + 1;
    switch (input.type()) {
      case UP, WHEEL_UP -> select((selected + count) % count - 1);
      case DOWN, WHEEL_DOWN -> select((selected + 2) % count - 1);
      case LEFT, RIGHT, ENTER -> actions.handle(input);
      case TAB -> showTab(tab + 1);
      case BACK_TAB -> showTab(tab - 1);

      case RESTART -> again();
      case ESCAPE -> milestone.ifPresentOrElse(this::celebrate, app::back);
      default -> {
        if (input.is('n') || (input.is('d') && Coach.isExam(session.puzzle()))) {
          next();
        } else if (input.is('r')) {
          again();
        } else if (input.is('<')) {
          retry();
        } else if (input.is('b')) {
          app.push(
              new BoardScreen(
                  app,
                  moment().map(Review.Moment::place).map(Text::capital).orElse("The board"),
                  board()));
        } else if (input.is('q')) {
          app.quit();
        } else if (input.is('?')) {
          help();
        } else {
          scroll.handle(input);
        }
      }
    }
  }

  private void help() {
    List<Help> pages = new ArrayList<>(Help.about(session.puzzle()));
    if (!session.puzzle().debrief().isEmpty()) {
      pages.add(1, new Help("The idea", List.of(session.puzzle().debrief())));
    }
    app.read(ReadingScreen.withGeneral(session.puzzle(), pages));
  }

  private void select(int index) {
    selected = index;
    view.show(board());
    scroll.reset();
  }

  private void click(int index) {
    if (index == selected && moments().get(index).retry()) {
      retry();
    } else {
      select(index);
    }
  }

  /** Stays at the same step, so that a rival's choice can be set against the player's. */
  private void showTab(int index) {
    int step = moment().map(Review.Moment::step).orElse(0);
    tab = Math.floorMod(index, grade.reviews().size());
    int first =
        (int)
            Math.min(
                moments().stream().filter(moment -> moment.step() < step).count(),
                moments().size() - 1);
    select(
        IntStream.range(0, moments().size())
            .filter(
                at ->
                    moments().get(at).step() == step && moments().get(at).mark().role() == Role.BAD)
            .findFirst()
            .orElse(first));
  }

  private String retryWarning() {
    return moment()
        .filter(Review.Moment::retry)
        .map(
            moment ->
                retryWarnings.computeIfAbsent(
                    moment.step(),
                    step -> Retries.warning(game, session, "retry " + step).orElse("")))
        .orElse("");
  }

  private void retry() {
    if (moment().filter(Review.Moment::retry).isPresent()) {
      Reply reply = session.play("retry " + moments().get(selected).step());
      if (reply.moved()) {
        app.show(session, new PlayScreen(app, game, session).saying(reply));
      }
    }
  }

  private String nextLabel() {
    if (daily.isPresent()) {
      return "Your line and streak";
    }
    if (milestone.isPresent()) {
      return milestone.get().isPerfect() ? "★ A perfect pack ★" : "★ Pack complete ★";
    }
    return Coach.isExam(session.puzzle())
        ? "Drill the weakest"
        : Coach.isDrill(session.puzzle())
            ? sitting.isPresent() ? "See what you gained" : "Next drill"
            : game.after(session.puzzle())
                .map(next -> "Next: " + next.title())
                .orElse("Back to the map");
  }

  private void celebrate(Milestone reached) {
    game.milestones().celebrated(reached);
    app.show(session, new FinaleScreen(app, game, reached));
  }

  private void next() {
    if (milestone.isPresent()) {
      celebrate(milestone.get());
    } else if (daily.isPresent()) {
      app.show(session, new DailyScreen(app, game, daily.get()));
    } else if (Coach.isExam(session.puzzle())) {
      app.play(game.coach().drill(Coach.weakest(grade)));
    } else if (sitting.isPresent()) {
      app.show(session, new SittingScreen(app, game.coach(), sitting.get()));
    } else if (Coach.isDrill(session.puzzle())) {
      app.play(game.coach().drill());
    } else {
      game.after(session.puzzle()).ifPresentOrElse(next -> app.play(game.open(next)), app::back);
    }
  }

  private void again() {
    if (canRestart) {
      app.play(game.again(session));
    }
  }

  @Override
  public List<KeyHint> keys(Look look) {
    List<KeyHint> keys =
        new ArrayList<>(List.of(KeyHint.enter("go"), KeyHint.upDown(look, "review")));
    if (cramped) {
      keys.add(KeyHint.of('b', "whole board"));
    }
    if (moment().filter(Review.Moment::retry).isPresent()) {
      keys.add(KeyHint.of('<', "retry here"));
    }
    if (grade.reviews().size() > 1) {
      String following = grade.reviews().get((tab + 1) % grade.reviews().size()).title();
      keys.add(
          new KeyHint("Tab", following.replaceFirst("^(Your|The) ", ""), Input.of(Input.Type.TAB)));
    }
    keys.add(
        Coach.isExam(session.puzzle())
            ? KeyHint.of('d', "drill weakest")
            : KeyHint.of('n', "next"));
    if (canRestart) {
      keys.add(KeyHint.of('r', "again"));
    }
    scroll.key().ifPresent(keys::add);
    return keys;
  }
}
