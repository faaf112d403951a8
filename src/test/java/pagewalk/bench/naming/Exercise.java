package pagewalk.bench.naming;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Reply;

/** A puzzle, and how a student sets about an attempt at it. */
record Exercise(Puzzle puzzle, Function<Attempt, Solver> solver) {

  /** Plays to the end, and returns the reply to each of the student's own answers. */
  List<Reply> play() {
    Attempt attempt = new Attempt(puzzle);
    Solver student = solver.apply(attempt);
    List<Reply> replies = new ArrayList<>();
    while (!attempt.isOver()) {
      Prompt prompt = attempt.position().prompt().orElseThrow();
      Optional<String> answer = student.answer(prompt);
      Optional<Reply> reply = answer.map(attempt::play);
      reply.ifPresent(replies::add);
      boolean accepted = reply.filter(Reply::moved).isPresent();
      student.follow(prompt, accepted ? answer.orElseThrow() : playRightMove(attempt));
    }
    return replies;
  }

  private static String playRightMove(Attempt attempt) {
    String move = attempt.position().hints().move();
    Reply reply = attempt.play(move);
    if (!reply.moved()) {
      throw new IllegalStateException("The game refused its own move " + move + ": " + reply);
    }
    return move;
  }
}
