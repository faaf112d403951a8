package pagewalk.ui.terminal.screen;

import java.util.ArrayList;
import java.util.List;
import pagewalk.input.json.Diagnostic;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;
import pagewalk.ui.terminal.Look;
import pagewalk.ui.terminal.figure.Scroll;
import pagewalk.ui.terminal.io.Canvas;
import pagewalk.ui.terminal.io.Input;

/** What is wrong with a watched pack. It stays until the file is saved again. */
final class ErrorScreen implements Screen {
  private final App app;
  private final String file;
  private final List<Diagnostic> errors;
  private final boolean hasEarlier;
  private final Scroll scroll = new Scroll();
  private int pageHeight = 1;

  /** With {@code hasEarlier}, the last version that worked is behind it. */
  ErrorScreen(App app, String file, List<Diagnostic> errors, boolean hasEarlier) {
    this.app = app;
    this.file = file;
    this.errors = errors;
    this.hasEarlier = hasEarlier;
  }

  @Override
  public void draw(Canvas canvas) {
    Screen.header(canvas, file, List.of(Cell.of(Text.count(errors.size(), "error"), Role.BAD)));
    Canvas inside =
        canvas
            .part(0, 1, canvas.width(), canvas.height() - 1)
            .box("Mend and save, and this reloads", "");
    List<Cell> lines = new ArrayList<>();
    for (Diagnostic error : errors) {
      String place = (error.line() == 0 ? "" : error.line() + ":" + error.column() + ": ");
      lines.addAll(canvas.measurer().wrap(place + error.account(), Role.BAD, inside.width() - 2));
      error.quotation(inside.width() - 2).forEach(line -> lines.add(Cell.of(line)));
      lines.add(Cell.EMPTY);
    }
    lines.remove(lines.size() - 1);
    pageHeight = inside.height();
    scroll.beginFrame();
    int first = scroll.window(0, lines.size(), pageHeight);
    inside.putLines(0, 0, lines.subList(first, Math.min(lines.size(), first + pageHeight)));
    Scroll.mark(inside, 0, first > 0, first + pageHeight < lines.size());
  }

  @Override
  public void handle(Input input) {
    switch (input.type()) {
      case UP, WHEEL_UP -> scroll.move(-1);
      case DOWN, WHEEL_DOWN -> scroll.move(1);
      case PAGE_UP -> scroll.move(1 - pageHeight);
      case PAGE_DOWN -> scroll.move(pageHeight - 1);
      case ESCAPE -> app.back();
      default -> {
        if (input.is('q')) {
          app.quit();
        }
      }
    }
  }

  @Override
  public List<KeyHint> keys(Look look) {
    return scroll.overflows() ? List.of(KeyHint.upDown(look, "scroll")) : List.of();
  }

  @Override
  public List<KeyHint> exits() {
    KeyHint quit = KeyHint.of('q', "quit");
    return hasEarlier
        ? List.of(
            new KeyHint("Esc", "play the last good version", Input.of(Input.Type.ESCAPE)), quit)
        : List.of(quit);
  }
}
