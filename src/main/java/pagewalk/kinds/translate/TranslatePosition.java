package pagewalk.kinds.translate;

import com.google.gson.JsonArray;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagewalk.input.json.Json;
import pagewalk.machine.mmu.Outcome;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Review;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/**
 * A {@code translate} puzzle in play. Every answer is fixed by the machine, so this is a place in a
 * list.
 */
final class TranslatePosition implements Position {
  private final List<AccessSteps> accesses;
  private final List<Panel> remarks;
  private final Deque<BoardQuestion> questionSteps = new ArrayDeque<>();
  private int step;

  TranslatePosition(List<AccessSteps> accesses, List<Panel> remarks) {
    this.accesses = accesses;
    this.remarks = remarks;
    nextAccess();
  }

  private void nextAccess() {
    if (questionSteps.isEmpty() && step < accesses.size()) {
      questionSteps.addAll(accesses.get(step++).questionSteps());
    }
  }

  @Override
  public Optional<Prompt> prompt() {
    return Optional.ofNullable(questionSteps.peek())
        .map(turn -> turn.question().prompt(step, "access " + step + " of " + accesses.size()));
  }

  @Override
  public Reply play(String move) {
    Reply reply = questionSteps.getFirst().question().mark(move);
    if (reply.moved()) {
      questionSteps.removeFirst();
      nextAccess();
    }
    return reply;
  }

  @Override
  public Board board() {
    return questionSteps.isEmpty() ? overview() : questionSteps.getFirst().board().get();
  }

  @Override
  public Hints hints() {
    return questionSteps.getFirst().question().hints();
  }

  @Override
  public Ending ending() {
    record Answer(String outcome, @Nullable String physical, @Nullable String tlb) {}
    JsonArray answers = new JsonArray();
    List<Review.Moment> moments = new ArrayList<>();
    for (AccessSteps access : accesses) {
      answers.add(
          Json.object(
              new Answer(
                  Text.id(access.outcome()),
                  access.physical().isPresent() ? Base.json(access.physical().getAsLong()) : null,
                  access.hit().map(hit -> hit ? "hit" : "miss").orElse(null)),
              access.figures()));
      int number = moments.size() + 1;
      moments.add(
          new Review.Moment(
              number,
              "access " + number,
              Cell.of(access.name(), access.outcome() == Outcome.OK ? Role.GOOD : Role.DIRTY),
              access.working(),
              false));
    }

    return new Ending(
        Optional.empty(),
        Json.object(
            Stream.concat(
                    Stream.of(Json.field("answers", answers)),
                    accesses.stream().map(AccessSteps::finalFigures))
                .toArray()),
        List.of(
            new Review(
                "The accesses",
                moments,
                at -> at == Review.OVERVIEW ? overview() : accesses.get(at - 1).solved())));
  }

  private Board overview() {
    List<String> columns = new ArrayList<>(List.of("access"));
    accesses.stream()
        .flatMap(access -> access.summary().keySet().stream())
        .distinct()
        .sorted(Comparator.comparing("outcome"::equals))
        .forEach(columns::add);
    List<List<Cell>> rows =
        accesses.stream()
            .map(
                access ->
                    Stream.concat(
                            Stream.of(Cell.of(access.name(), Role.STRONG)),
                            columns.stream()
                                .skip(1)
                                .map(
                                    column ->
                                        access
                                            .summary()
                                            .getOrDefault(column, Cell.of("-", Role.QUIET))))
                        .toList())
            .toList();
    long hits = accesses.stream().filter(access -> access.hit().orElse(false)).count();
    int reads = accesses.stream().mapToInt(AccessSteps::reads).sum();
    String legend =
        (accesses.get(0).hit().isPresent()
                ? hits + " of " + accesses.size() + " hit the TLB, "
                : "")
            + Text.count(reads, "table read");
    return new Board(
        List.of(
            List.of(
                new Panel.Table(
                    "Translations", reads + hits == 0 ? "" : legend, columns, rows, -1)),
            remarks));
  }

  @Override
  public Optional<Board> dump() {
    return accesses.get(step - 1).dump();
  }
}
