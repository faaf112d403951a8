package pagewalk.puzzle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** The worked answer, made by playing the engine's best move at every prompt. */
public record Solution(List<Line> lines, Grade grade) {

  /** A question, the move that answers it, and why. */
  public record Line(Prompt prompt, String move, String because) {}

  public static Solution of(Puzzle puzzle) {
    return of(puzzle, (line, position) -> {});
  }

  /** Solves a puzzle, showing {@code watcher} each line and the position before it is played. */
  public static Solution of(Puzzle puzzle, BiConsumer<Line, Position> watcher) {
    Attempt attempt = new Attempt(puzzle);
    List<Line> lines = new ArrayList<>();
    while (!attempt.isOver()) {
      Hints best = attempt.position().hints();
      lines.add(new Line(attempt.position().prompt().orElseThrow(), best.move(), best.because()));
      watcher.accept(lines.get(lines.size() - 1), attempt.position());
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
