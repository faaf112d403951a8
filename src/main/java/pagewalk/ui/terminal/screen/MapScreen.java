package pagewalk.ui.terminal.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.game.Game;
import pagewalk.game.Help;
import pagewalk.game.Membership;
import pagewalk.game.assign.WorkStatus;
import pagewalk.pack.Pack;
import pagewalk.pack.Section;
import pagewalk.puzzle.Grade;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Role;
import pagewalk.ui.terminal.Look;
import pagewalk.ui.terminal.figure.BarsFigure;
import pagewalk.ui.terminal.figure.Scroll;
import pagewalk.ui.terminal.io.Canvas;
import pagewalk.ui.terminal.io.Input;

/** "Continue", then the packs and their puzzles, with stars or marks. Nothing is locked. */
final class MapScreen implements Screen {
  private static final int PACKS_WIDTH = 34;
  private static final int ABOUT_ROWS = 4;
  private static final int ROOMY = 96;
  private static final int BAR = 12;

  private enum Focus {
    STUDY,
    CONTINUE,
    PACKS,
    PUZZLES
  }

  /** A line of the list of packs: a pack by its index, or with none the heading of a section. */
  private record PackRow(Section section, int index) {
    boolean isHeading() {
      return index < 0;
    }
  }

  private final App app;
  private final Game game;
  private Focus focus = Focus.CONTINUE;
  private final StudyBar study;
  private int studyIndex;
  private int packIndex;
  private int puzzleIndex;
  private String news = "";

  MapScreen(App app, Game game) {
    this.app = app;
    this.game = game;
    this.study = new StudyBar(app, game, this::tell);
    game.upNext().ifPresent(this::select);
  }

  /** Says something under the lists, until the next key. */
  void tell(String said) {
    news = said;
  }

  /**
   * Makes this the puzzle that the player comes back to. Once it is over, Enter goes on from it.
   */
  void pointAt(Puzzle puzzle, boolean over) {
    select(puzzle);
    // Set work stays in view, with its marks.
    focus = over && !game.coursework().covers(puzzle) ? Focus.CONTINUE : Focus.PUZZLES;
  }

  private void select(Puzzle puzzle) {
    packIndex = game.pack(puzzle).map(game.packs()::indexOf).orElse(0);
    puzzleIndex =
        Math.max(0, pack().puzzles().stream().map(Puzzle::id).toList().indexOf(puzzle.id()));
  }

  private Pack pack() {
    return game.packs().get(packIndex);
  }

  private Puzzle puzzle() {
    return pack().puzzles().get(puzzleIndex);
  }

  @Override
  public void draw(Canvas canvas) {
    int earned = game.course().stream().mapToInt(game::stars).sum();
    int all = game.course().stream().mapToInt(MapScreen::mostStars).sum();
    Screen.header(
        canvas,
        "pagewalk: you are the operating system",
        List.of(
            Cell.of(game.membership().map(Membership::name).orElse(""), Role.QUIET),
            Cell.of("★ " + earned + " of " + all, Role.STAR)));
    // A short window gives up its blank lines before any pack.
    List<PackRow> rows = packRows();
    int gap = canvas.height() >= rows.size() + 7 + ABOUT_ROWS ? 1 : 0;
    study.draw(canvas.part(0, 1, canvas.width(), 1), focus == Focus.STUDY ? studyIndex : -1);
    String next =
        game.upNext()
            .map(
                puzzle ->
                    "Continue   "
                        + game.heading(puzzle)
                        + (game.isInPlay(puzzle) ? " (in play)" : ""))
            .orElse("Every star is yours. Pick any puzzle to play it again.");
    row(
        canvas.part(1, 2 + gap, canvas.width() - 2, 1),
        next,
        List.of(),
        focus == Focus.CONTINUE,
        focus == Focus.CONTINUE,
        this::carryOn);
    int longest =
        Math.max(
            rows.size(),
            game.packs().stream().mapToInt(pack -> pack.puzzles().size()).max().orElse(0));
    int top = 3 + gap;
    int height = Math.min(longest + 2, canvas.height() - top - gap - ABOUT_ROWS);
    int split = PACKS_WIDTH + (canvas.width() >= ROOMY ? BAR + 2 : 0);
    drawPacks(canvas.part(0, top, split, height).box("Packs", ""), rows);
    drawPuzzles(canvas.part(split, top, canvas.width() - split, height).box(pack().title(), ""));
    int below = top + height + gap;
    drawAbout(canvas.part(1, below, canvas.width() - 2, ABOUT_ROWS));
    below += ABOUT_ROWS + 1;
    if (focus == Focus.PUZZLES || focus == Focus.CONTINUE) {
      Canvas rest = canvas.part(0, below, canvas.width(), canvas.height() - below - 1);
      about().ifPresent(puzzle -> new TopicNotes(puzzle).draw(rest));
    }
  }

  private Optional<Puzzle> about() {
    return focus == Focus.CONTINUE ? game.upNext() : Optional.of(puzzle());
  }

  private List<PackRow> packRows() {
    List<PackRow> rows = new ArrayList<>();
    List<Pack> packs = game.packs();
    for (int index = 0; index < packs.size(); index++) {
      Section section = game.coursework().section(packs.get(index));
      if (index == 0 || section != rows.get(rows.size() - 1).section()) {
        rows.add(new PackRow(section, -1));
      }
      rows.add(new PackRow(section, index));
    }
    return rows;
  }

  private void drawPacks(Canvas list, List<PackRow> rows) {
    drawList(
        list,
        rows.size(),
        rows.stream().map(PackRow::index).toList().indexOf(packIndex),
        (line, at) -> {
          PackRow row = rows.get(at);
          if (row.isHeading()) {
            line.put(0, 0, row.section().title(), Role.CURRENT);
          } else {
            drawPack(line, row.index());
          }
        });
  }

  private void drawPack(Canvas line, int index) {
    Pack pack = game.packs().get(index);
    Optional<WorkStatus> work = game.coursework().status(pack);
    int stars = game.stars(pack);
    double earned = work.map(WorkStatus::share).orElse((double) stars / mostStars(pack));
    Role role = earned == 0 ? Role.QUIET : Role.STAR;
    List<Cell> status = new ArrayList<>();
    status.add(Cell.of(work.map(WorkStatus::fraction).orElse(stars + "/" + mostStars(pack)), role));
    status.add(Cell.of(game.isFinished(pack) ? "✓" : " ", Role.GOOD));
    if (line.width() > PACKS_WIDTH) {
      int filled = (int) Math.ceil(earned * BAR - 1e-9);
      status.add(Cell.of(BarsFigure.BLOCK.repeat(filled) + "·".repeat(BAR - filled), role));
    }
    boolean chosen = index == packIndex && (focus == Focus.PACKS || focus == Focus.PUZZLES);
    row(
        line,
        pack.title(),
        status,
        chosen,
        chosen && focus == Focus.PACKS,
        () -> {
          focus = Focus.PACKS;
          openPack(index);
        });
  }

  private void drawPuzzles(Canvas list) {
    drawList(
        list,
        pack().puzzles().size(),
        puzzleIndex,
        (line, index) -> {
          Puzzle puzzle = pack().puzzles().get(index);
          List<Cell> status =
              List.of(
                  Cell.of(game.isInPlay(puzzle) ? "in play" : "", Role.CHANGED),
                  Cell.of(
                      game.coursework().score(puzzle),
                      game.isFinished(puzzle) ? Role.STAR : Role.QUIET));
          boolean chosen = index == puzzleIndex && focus == Focus.PUZZLES;
          row(
              line,
              (index < 9 ? " " : "") + (index + 1) + "  " + puzzle.title(),
              status,
              chosen,
              chosen,
              () -> app.play(game.open(puzzle)));
        });
  }

  private static void drawList(
      Canvas list, int total, int selected, BiConsumer<Canvas, Integer> drawRow) {
    int first = Scroll.around(selected, total, list.height());
    for (int index = first; index < Math.min(total, first + list.height()); index++) {
      drawRow.accept(
          list.part(0, index - first, list.width() - (total > list.height() ? 2 : 0), 1), index);
    }
    Scroll.mark(list, 0, first > 0, first + list.height() < total);
  }

  private static void row(
      Canvas line, String text, List<Cell> status, boolean marked, boolean lit, Runnable click) {
    int end = line.width();
    for (int i = status.size() - 1; i >= 0; i--) {
      end = line.putRight(end, 0, status.get(i).text(), status.get(i).role()) - 1;
    }
    line.put(
        0,
        0,
        Cell.of(
            line.measurer().pad((marked ? "▸ " : "  ") + text, end),
            marked ? Role.STRONG : Role.PLAIN),
        lit);
    line.onClick(click);
  }

  private void drawAbout(Canvas area) {
    List<Cell> lines = new ArrayList<>();
    if (!news.isEmpty()) {
      area.putLines(0, 0, area.measurer().wrap("✓ " + news, Role.GOOD, area.width()));
      return;
    }
    Optional<Puzzle> about = about();
    (focus == Focus.CONTINUE ? about.flatMap(game::pack) : Optional.of(pack()))
        .filter(any -> focus != Focus.STUDY)
        .map(game.coursework()::summary)
        .filter(summary -> !summary.isEmpty())
        // The state of the work, and the latest change to its marks.
        .map(summary -> Stream.of(summary.get(0), summary.get(summary.size() - 1)).distinct())
        .orElseGet(Stream::empty)
        .forEach(status -> lines.addAll(area.measurer().wrap(status, Role.CHANGED, area.width())));
    if (focus == Focus.STUDY) {
      lines.addAll(area.measurer().wrap(StudyBar.ABOUT.get(studyIndex), Role.PLAIN, area.width()));
    } else if (focus == Focus.PACKS || about.isEmpty()) {
      lines.add(
          Cell.of(pack().title() + (game.isFinished(pack()) ? ": complete" : ""), Role.STRONG));
      lines.addAll(area.measurer().wrap(pack().brief(), Role.PLAIN, area.width()));
    } else {
      lines.add(Cell.of(about.get().title() + ": " + about.get().kind().summary(), Role.STRONG));
      lines.addAll(area.measurer().wrap(about.get().brief(), Role.PLAIN, area.width()));
    }
    area.putLines(0, 0, area.measurer().first(lines, area.height(), area.width()));
  }

  private static int mostStars(Pack pack) {
    return pack.puzzles().size() * Grade.MOST_STARS;
  }

  @Override
  public void handle(Input input) {
    news = "";
    int item =
        IntStream.range(0, StudyBar.ITEMS.size())
            .filter(i -> input.is(Character.toLowerCase(StudyBar.ITEMS.get(i).charAt(0))))
            .findFirst()
            .orElse(-1);
    if (item >= 0) {
      study.open(item);
    } else if (focus == Focus.STUDY
        && (input.type() == Input.Type.LEFT || input.type() == Input.Type.RIGHT)) {
      studyIndex =
          Math.floorMod(
              studyIndex + (input.type() == Input.Type.LEFT ? -1 : 1), StudyBar.ITEMS.size());
    } else {
      handleOnMap(input);
    }
  }

  private void handleOnMap(Input input) {
    switch (input.type()) {
      case UP, WHEEL_UP -> move(-1);
      case DOWN, WHEEL_DOWN -> move(1);
      case PAGE_UP -> move(-10);
      case PAGE_DOWN -> move(10);
      case HOME -> focus = Focus.CONTINUE;
      case END -> move(Short.MAX_VALUE);
      case LEFT, BACK_TAB -> focus = Focus.PACKS;
      case RIGHT -> focus = Focus.PUZZLES;
      case TAB -> focus = focus == Focus.PACKS ? Focus.PUZZLES : Focus.PACKS;
      case ENTER -> enter();
      case ESCAPE -> focus = focus == Focus.PUZZLES ? Focus.PACKS : Focus.CONTINUE;
      default -> {
        if (input.is('q')) {
          app.quit();
        } else if (input.is('c')) {
          carryOn();
        } else if (input.is('l')) {
          game.membership().ifPresent(app::visitClass);
        } else if (input.is('?')) {
          app.read(ReadingScreen.withGeneral(List.of(Help.page("game"))));
        } else if (focus == Focus.PUZZLES
            && (input.is('r') || input.type() == Input.Type.RESTART)) {
          app.play(game.restart(puzzle(), 0));
        }
      }
    }
  }

  private void move(int by) {
    if (focus == Focus.STUDY) {
      focus = by > 0 ? Focus.CONTINUE : focus;
    } else if (focus == Focus.CONTINUE) {
      focus = by > 0 ? Focus.PACKS : Focus.STUDY;
    } else if ((focus == Focus.PACKS ? packIndex : puzzleIndex) == 0 && by < 0) {
      focus = Focus.CONTINUE;
    } else if (focus == Focus.PACKS) {
      openPack(Math.max(0, Math.min(game.packs().size() - 1, packIndex + by)));
    } else {
      puzzleIndex = Math.max(0, Math.min(pack().puzzles().size() - 1, puzzleIndex + by));
    }
  }

  private void openPack(int index) {
    packIndex = index;
    puzzleIndex =
        Math.max(0, pack().puzzles().stream().map(game::isFinished).toList().indexOf(false));
  }

  private void enter() {
    switch (focus) {
      case STUDY -> study.open(studyIndex);
      case CONTINUE -> carryOn();
      case PACKS -> focus = Focus.PUZZLES;
      case PUZZLES -> app.play(game.open(puzzle()));
    }
  }

  private void carryOn() {
    game.upNext().ifPresentOrElse(puzzle -> app.play(game.open(puzzle)), () -> focus = Focus.PACKS);
  }

  @Override
  public List<KeyHint> keys(Look look) {
    boolean resumes = focus == Focus.PUZZLES && game.isInPlay(puzzle());
    String enter =
        focus == Focus.CONTINUE
            ? "continue"
            : focus != Focus.PUZZLES ? "open" : resumes ? "resume" : "play";
    List<KeyHint> keys =
        new ArrayList<>(List.of(KeyHint.arrows(look, "move"), KeyHint.enter(enter)));
    if (resumes && game.coursework().canRestart(puzzle())) {
      keys.add(KeyHint.of('r', "start over"));
    }
    if (focus != Focus.CONTINUE) {
      keys.add(KeyHint.of('c', "continue"));
    }
    game.membership().ifPresent(member -> keys.add(KeyHint.of('l', "class")));
    keys.addAll(
        List.of(KeyHint.of('t', "daily"), KeyHint.of('d', "drill"), KeyHint.of('e', "exam")));
    return keys;
  }

  @Override
  public List<KeyHint> exits() {
    return List.of(KeyHint.HELP, KeyHint.of('q', "quit"));
  }
}
