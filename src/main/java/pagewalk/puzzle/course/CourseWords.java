package pagewalk.puzzle.course;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.PlayAids;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Review;
import pagewalk.puzzle.Scene;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;

/** Rewords a question in a course's terms. Moves, and so saves and keys, are unaffected. */
public record CourseWords(Optional<Course> course) {
  public String sentence(String text) {
    String changed = text;
    Map<String, String> phrases = course.map(Course::phrases).orElse(Map.of());
    for (Map.Entry<String, String> phrase : phrases.entrySet()) {
      // "An R bit" becomes "a use bit": no course's term takes "an".
      changed =
          changed.replaceAll(
              "\\b(?:([Aa])n( ))?" + Pattern.quote(phrase.getKey()) + "(?=(?:e?s)?\\b)",
              "$1$2" + Matcher.quoteReplacement(phrase.getValue()));
    }
    return changed;
  }

  /** The course's term for a heading. Beside W, R is the read permission, and is not changed. */
  private String label(String heading, List<String> headings) {
    return course
        .filter(any -> !(heading.equals("R") && headings.contains("W")))
        .map(known -> known.labels().get(heading))
        .orElse(heading);
  }

  /** Headings change only in panels about translation: elsewhere a page is a name, not a VPN. */
  public Panel panel(Panel panel) {
    if (panel instanceof Panel.Prose prose) {
      return new Panel.Prose(
          prose.title(),
          prose.paragraphs().stream()
              .map(cell -> new Cell(sentence(cell.text()), cell.role(), cell.move(), cell.hue()))
              .toList());
    }
    if (panel instanceof Panel.Table table
        && table.rows().stream()
            .flatMap(List::stream)
            .noneMatch(cell -> cell.hue().kind() == Hue.Kind.PAGE)) {
      return new Panel.Table(
          table.title(),
          table.legend(),
          table.columns().stream().map(column -> label(column, table.columns())).toList(),
          table.rows(),
          table.current());
    }
    if (panel instanceof Panel.Address address) {
      List<String> names = address.fields().stream().map(Panel.Field::name).toList();
      return new Panel.Address(
          address.title(),
          address.legend(),
          address.fields().stream()
              .map(
                  field -> new Panel.Field(label(field.name(), names), field.bits(), field.value()))
              .toList(),
          address.cuts());
    }
    return panel;
  }

  private Board board(Board board) {
    return board.map(this::panel);
  }

  private Review review(Review review) {
    return new Review(
        review.title(),
        review.moments().stream().map(this::moment).toList(),
        step -> board(review.boardAt().apply(step)));
  }

  private Review.Moment moment(Review.Moment old) {
    return new Review.Moment(
        old.step(), old.place(), old.mark(), sentence(old.text()), old.retry());
  }

  private Prompt prompt(Prompt old) {
    return new Prompt(old.step(), old.progress(), sentence(old.text()), old.choices(), old.radix());
  }

  /** The same position, with its text in the course's terms. */
  public Position position(Position plain) {
    return course.isEmpty() ? plain : new Reworded(this, plain);
  }

  private record Reworded(CourseWords words, Position plain) implements Position {
    @Override
    public Optional<Prompt> prompt() {
      return plain.prompt().map(words::prompt);
    }

    @Override
    public Board board() {
      return words.board(plain.board());
    }

    @Override
    public Optional<Board> preview(String typed) {
      return plain.preview(typed).map(words::board);
    }

    @Override
    public Reply play(String move) {
      Reply reply = plain.play(move);
      return reply.saying(words.sentence(reply.message()));
    }

    @Override
    public void redo(String move) {
      plain.redo(move);
    }

    @Override
    public List<Scene> interlude() {
      return reworded(plain.interlude());
    }

    private List<Scene> reworded(List<Scene> scenes) {
      return scenes.stream()
          .map(scene -> new Scene(scene.caption(), () -> words.board(scene.board().get())))
          .toList();
    }

    @Override
    public Hints hints() {
      Hints hints = plain.hints();
      return new Hints(
          words.sentence(hints.look()),
          words.sentence(hints.rule()),
          hints.move(),
          words.sentence(hints.because()));
    }

    @Override
    public Ending ending() {
      Ending ending = plain.ending();
      return new Ending(
          ending.score(), ending.figures(), ending.reviews().stream().map(words::review).toList());
    }

    @Override
    public Optional<Board> dump() {
      return plain.dump().map(words::board);
    }

    @Override
    public List<Scene> consequences(String move) {
      return reworded(plain.consequences(move));
    }

    @Override
    public Optional<PlayAids> wrapped() {
      return Optional.of(plain);
    }
  }
}
