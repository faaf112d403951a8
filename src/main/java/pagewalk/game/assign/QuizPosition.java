package pagewalk.game.assign;

import com.google.gson.JsonObject;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import pagewalk.input.json.Json;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.MarkSheet;
import pagewalk.puzzle.Marks;
import pagewalk.puzzle.PlayAids;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Review;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/** An exam whose questions are hidden until the student begins it. */
final class QuizPosition implements Position {
  private final Position paper;
  private final Quiz quiz;
  private boolean begun;
  private boolean timeIsUp;
  private String extraTime;

  QuizPosition(Position paper, Quiz quiz) {
    this.paper = paper;
    this.quiz = quiz;
    extraTime = quiz.extraTime();
    begun = quiz.hasLostBegin();
  }

  private static Board prose(String title, List<String> paragraphs) {
    return Board.of(new Panel.Prose(title, paragraphs.stream().map(Cell::of).toList()));
  }

  @Override
  public Optional<PlayAids> wrapped() {
    return begun ? Optional.of(paper) : Optional.empty();
  }

  @Override
  public Optional<Prompt> prompt() {
    return begun
        ? paper.prompt()
        : Optional.of(
            new Prompt(1, "not begun", "Are you ready to begin?", Question.buttons(Quiz.BEGIN), 0));
  }

  @Override
  public Board board() {
    return begun ? paper.board() : prose("Before you begin", quiz.terms());
  }

  @Override
  public Reply play(String move) {
    if (begun) {
      long seconds = Quiz.clock(move);
      return seconds >= 0 ? elapsed(seconds) : withNewsOfTime(paper.play(move));
    }
    begun = move.equals(Quiz.BEGIN);
    return begun
        ? withNewsOfTime(Reply.recorded("The clock is running."))
        : Reply.unreadable("Choose 'begin' to start the clock, or leave and come back later.");
  }

  /** Tells the student of any time that they have been given since their last move. */
  private Reply withNewsOfTime(Reply reply) {
    String before = extraTime;
    extraTime = quiz.extraTime();
    return extraTime.equals(before)
        ? reply
        : reply.saying(Text.sentences(reply.message(), extraTime));
  }

  /**
   * Handles a clock move, which gives the seconds since the quiz began. A saved move that once
   * ended the quiz may no longer do so if the time has been extended.
   */
  private Reply elapsed(long seconds) {
    timeIsUp = seconds >= quiz.secondsAllowed();
    return timeIsUp
        ? paper.play("clock " + paper.timer().orElseThrow().allowed())
        : Reply.recorded("");
  }

  @Override
  public Hints hints() {
    return begun ? paper.hints() : new Hints("", "", Quiz.BEGIN, "");
  }

  @Override
  public Optional<MarkSheet> markSheet() {
    return paper.markSheet();
  }

  @Override
  public Optional<Timer> timer() {
    return paper.timer().filter(any -> begun).map(any -> new Timer(0, quiz.secondsAllowed()));
  }

  @Override
  public Ending ending() {
    WorkStatus status = quiz.current().get();
    Ending shown = quiz.reviewing() ? paper.ending() : held(status);
    int stars = shown.score().map(Ending.Score::stars).orElse(0);
    Ending.Score score = new Ending.Score(stars, timeIsUp ? "time is up" : "handed in");
    record Total(Marks marks, Marks outOf) {}
    Object total =
        quiz.reviewing()
            ? new Total(status.marks().total(), status.assignment().outOf())
            : new JsonObject();
    return new Ending(Optional.of(score), Json.object(shown.figures(), total), shown.reviews());
  }

  private Ending held(WorkStatus status) {
    Instant closes = status.assignment().terms().closes();
    String state = timeIsUp ? "Your paper was handed in as it stood." : "Your answers are saved.";
    String when = status.isHeld() ? " after " + Deadlines.show(closes, status.zone()) : "";
    String text =
        "%s Open the quiz again%s to see your marks and the worked answers.".formatted(state, when);
    Board board = prose(timeIsUp ? "Time is up" : "Handed in", List.of(text));
    Cell mark = Cell.of("saved", Role.GOOD);
    String note = "It is marked when the quiz closes.";
    Review.Moment saved = new Review.Moment(Review.OVERVIEW, "your paper", mark, note, false);
    Review review = new Review("Marks", List.of(saved), step -> board);
    return new Ending(Optional.empty(), Json.field("held", true), List.of(review));
  }
}
