package pagewalk.puzzle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagewalk.puzzle.board.Role;

/**
 * A puzzle, a seed and the moves made. Hints, undo, retry, replay and grading are written here once
 * for every kind. Going back replays the earlier moves, and never erases a mistake.
 */
public final class Attempt {

  private record Answer(Prompt prompt, String move) {}

  /** The hints for one question: any of the author's that are left, and then the engine's. */
  private record HintSequence(Prompt prompt, Hints hints, List<String> texts, int given) {}

  private final Puzzle puzzle;
  private final long seed;
  private final List<String> moves = new ArrayList<>();
  private final List<Answer> answers = new ArrayList<>();
  private final List<Grade.WrongMove> wrongMoves = new ArrayList<>();
  private final AnswerLog log = new AnswerLog();
  private Position position;
  private boolean assisted;
  private int authorHintsGiven;
  private @Nullable HintSequence sequence;
  private @Nullable Grade grade;

  public Attempt(Puzzle puzzle, long seed) {
    this.puzzle = puzzle;
    this.seed = seed;
    this.position = puzzle.problem().start(seed);
  }

  /** The attempt that these recorded moves lead to. */
  public static Attempt replay(Puzzle puzzle, long seed, List<String> moves) {
    Attempt attempt = new Attempt(puzzle, seed);
    moves.forEach(attempt::play);
    return attempt;
  }

  /** Plays a line as typed: the kind's own move, "hint", "undo" or "retry STEP". */
  public Reply play(String line) {
    if (line.getBytes(UTF_8).length > Limits.LINE_BYTES) {
      return Reply.unreadable("That line is longer than 8 KB, the limit.");
    }
    String move = position.moveOf(line);
    Reply reply = dispatch(move);
    if (reply.verdict() != Reply.Verdict.UNREADABLE) {
      moves.add(move);
      grade = null;
    }

    return reply;
  }

  private Reply dispatch(String move) {
    Command command = Command.of(move);
    if (!puzzle.problem().givesHelp()) {
      return command == Command.Word.HINT
          ? Reply.unreadable("There are no hints in an exam.")
          : position
              .prompt()
              .map(prompt -> answer(prompt, move))
              .orElse(Reply.unreadable("It has been handed in."));
    }
    if (command == Command.Word.UNDO) {
      return answers.isEmpty()
          ? Reply.unreadable("There is no move to undo.")
          : rewind(answers.size() - 1);
    }
    if (command instanceof Command.Retry retry) {
      return retry(retry.isTime(), retry.number());
    }
    Optional<Prompt> prompt = position.prompt();
    if (prompt.isEmpty()) {
      return Reply.unreadable("The puzzle is over. Type 'undo' or 'retry STEP' to go back.");
    }
    return command == Command.Word.HINT ? hint(prompt.get()) : answer(prompt.get(), move);
  }

  /** A number is a step if it can be, and otherwise a time, in the puzzles that show times. */
  private Reply retry(boolean isTime, int number) {
    List<Integer> steps = answers.stream().map(answer -> answer.prompt().step()).toList();
    long origin = puzzle.problem().timeOrigin();
    int depth = isTime ? -1 : steps.indexOf(number);
    if (depth < 0 && origin > 0) {
      depth = steps.indexOf((int) (number - origin));
    }
    return depth < 0
        ? Reply.unreadable("You made no move at " + (isTime ? "time " : "step ") + number + ".")
        : rewind(depth);
  }

  private Reply answer(Prompt prompt, String move) {
    Reply reply = position.play(move);
    if (reply.verdict() == Reply.Verdict.RIGHT) {
      log.right(answers.size(), prompt, reply);
    }
    if (reply.moved()) {
      answers.add(new Answer(prompt, move));
    } else if (reply.verdict() == Reply.Verdict.MISTAKE) {
      // Where trying things out is the game, a miss is no evidence of a wrong rule.
      reply =
          puzzle.problem().countsMistakes()
              ? log.wrong(answers.size(), prompt, move, reply, position::hints)
              : reply.named(reply.diagnosis(), false, reply.message());
      wrongMoves.add(new Grade.WrongMove(prompt, answers.size(), move, reply));
    }
    return reply.verdict() == Reply.Verdict.UNREADABLE ? reply : reply.withReadingShown();
  }

  private Reply hint(Prompt prompt) {
    assisted = true;
    log.hinted(answers.size(), prompt);
    Hints hints = position.hints();
    // A move that leaves the question as it was, such as giving a frame, keeps the count.
    if (sequence == null || !sequence.prompt().equals(prompt) || !sequence.hints().equals(hints)) {
      List<String> texts =
          Stream.concat(puzzle.hints().stream().skip(authorHintsGiven), hints.steps().stream())
              .toList();
      sequence = new HintSequence(prompt, hints, texts, 0);
    }
    List<String> texts = sequence.texts();
    int given = Math.min(sequence.given() + 1, texts.size());
    sequence = new HintSequence(prompt, hints, texts, given);
    authorHintsGiven = Math.min(authorHintsGiven + 1, puzzle.hints().size());
    return new Reply(
        Reply.Verdict.HINT,
        "Hint " + given + " of " + texts.size() + ": " + texts.get(given - 1),
        "");
  }

  private Reply rewind(int depth) {
    String place = answers.get(depth).prompt().place();
    assisted = true;
    answers.subList(depth, answers.size()).clear();
    position = puzzle.problem().start(seed);
    answers.forEach(answer -> position.play(answer.move()));
    return Reply.played("Back at " + place + ". This attempt can now earn two stars at most.");
  }

  /** Whether this line, just played, took the attempt back instead of forward. */
  public static boolean goesBack(String line) {
    Command command = Command.of(line);
    return command == Command.Word.UNDO || command instanceof Command.Retry;
  }

  public Puzzle puzzle() {
    return puzzle;
  }

  public long seed() {
    return seed;
  }

  public Position position() {
    return position;
  }

  /** Every move that counted, mistakes, hints and undos included: all that a replay needs. */
  public List<String> moves() {
    return Collections.unmodifiableList(moves);
  }

  public int mistakes() {
    return wrongMoves.size();
  }

  /** Whether a hint or an undo has capped the stars. */
  public boolean isAssisted() {
    return assisted;
  }

  public boolean isOver() {
    return position.prompt().isEmpty();
  }

  /** The grade of an attempt that is over. */
  public Grade grade() {
    if (grade == null) {
      grade =
          Grade.of(
                  position.ending(),
                  wrongMoves,
                  answers.size(),
                  assisted,
                  puzzle.problem().countsMistakes())
              .leading(
                  log.confirmed().stream()
                      .map(mistake -> mistake.review(position.replay(mistake.id())))
                      .toList());
    }
    return grade;
  }

  /** How many answers were given. Taking one back does not count it twice. */
  public int answers() {
    return answers.size();
  }

  /** Of an attempt that is over, the answers that needed no hint or second try and lost nothing. */
  public int rightAnswers() {
    Set<Integer> missed = new HashSet<>(log.helpedDepths());
    if (puzzle.problem().countsMistakes()) {
      wrongMoves.forEach(wrong -> missed.add(wrong.depth()));
    }
    long costly =
        grade().reviews().stream()
            .flatMap(review -> review.moments().stream())
            .filter(moment -> moment.retry() && moment.mark().role() == Role.BAD)
            .count();
    return (int) Math.max(0, answers.size() - missed.size() - costly);
  }
}
