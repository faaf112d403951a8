package pagewalk.puzzle;

import java.util.ArrayList;
import java.util.List;

/** The worked answer: the engine's best move at every prompt, really played. */
public record Solution(List<Line> lines, Grade grade) {

  /** A question, the move that answers it, and why. */
  public record Line(Prompt prompt, String move, String because) {}

  /** Solves a puzzle. */
  public static Solution of(Puzzle puzzle) {
    Attempt attempt = new Attempt(puzzle);
    List<Line> lines = new ArrayList<>();
    while (!attempt.isOver()) {
      Hints best = attempt.position().hints();
      lines.add(new Line(attempt.position().prompt().orElseThrow(), best.move(), best.because()));
      if (!attempt.play(best.move()).moved()) {
        throw new IllegalStateException(puzzle.key() + " refused its own move " + best.move());
      }
    }
    return new Solution(List.copyOf(lines), attempt.grade());
  }

  public List<String> moves() {
    return lines.stream().map(Line::move).toList();
  }
}
