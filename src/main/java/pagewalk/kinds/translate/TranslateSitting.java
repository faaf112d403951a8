package pagewalk.kinds.translate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.input.quantity.Notation;
import pagewalk.kinds.common.WholeAnswer;
import pagewalk.kinds.translate.paging.FinalQuestions;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Sitting;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.text.Text;

/**
 * A {@code translate} problem as an exam question. A wrong address is carried forward: the cache is
 * searched with it, the same page may be given the same wrong frame again, and after a fault it
 * says which frame the student emptied.
 */
final class TranslateSitting implements Sitting {
  private final TranslateProblem problem;
  private final List<AccessSteps> truth;
  private final List<Panel> heading;
  private final Map<Integer, OptionalLong> given = new HashMap<>();
  private List<AccessSteps> accesses;
  private List<ExamPart> parts;
  private ExamPart shown;
  private int access;
  private int done;

  TranslateSitting(TranslateProblem problem) {
    this.problem = problem;
    truth = problem.accesses();
    accesses = truth;
    parts = accesses.get(0).parts();
    shown = parts.get(0);
    boolean inOrder =
        truth.size() > 1 && (truth.get(0).hit().isPresent() || problem.machine().servesFaults());
    String order =
        inOrder
            ? "In order: "
                + truth.stream()
                    .map(AccessSteps::name)
                    .collect(Collectors.joining(", "))
                    .replace("process ", "pid ")
                + "."
            : "";
    heading =
        List.of(
            new Panel.Prose(
                "The machine", List.of(Cell.of(Text.sentences(problem.conventions(), order)))));
  }

  @Override
  public Optional<Question> part() {
    if (access == accesses.size()) {
      return Optional.empty();
    }
    Question carried =
        shown.id().equals(ExamPart.ADDRESS)
            ? withEarlierFrames(shown.question())
            : shown.question();
    Question question =
        given.isEmpty()
            ? carried
            : truth.get(access).parts().stream()
                .filter(part -> part.id().equals(shown.id()))
                .findFirst()
                .map(part -> carried.orRight(part.question()))
                .orElse(carried);
    return Optional.of(
        shown.id().startsWith(FinalQuestions.ID)
            ? question
            : question.after(Text.capital(accesses.get(access).name()) + "."));
  }

  /** Also takes the address that follows from an earlier wrong one in the same page or segment. */
  private Question withEarlierFrames(Question address) {
    Question question = address;
    AccessSteps now = accesses.get(access);
    for (Map.Entry<Integer, OptionalLong> earlier : given.entrySet()) {
      AccessSteps then = accesses.get(earlier.getKey());
      if (now.mapping().isEmpty()
          || !now.mapping().equals(then.mapping())
          || Stream.of(earlier.getValue(), now.physical(), then.physical())
              .anyMatch(OptionalLong::isEmpty)) {
        continue;
      }
      long said = earlier.getValue().getAsLong();
      long error = said - then.physical().getAsLong();
      // To copy the virtual address is no slip, so nothing follows from it.
      if (error % now.mapping().get().alignment() == 0
          && said != problem.requests().get(earlier.getKey()).access().address()) {
        NumberAnswer followed =
            new NumberAnswer(now.physical().getAsLong() + error, problem.base());
        question =
            question.orRight(
                new Question(
                    "",
                    List.of(),
                    0,
                    move -> followed.judge(move, "That follows from your earlier answer.", ""),
                    address.hints()));
      }
    }
    return question;
  }

  /** A fault or a TLB hit has fewer parts, so their number would give answers away. */
  @Override
  public boolean hasFixedLength() {
    return false;
  }

  /** The index of the access that the part is about. */
  int access() {
    return access;
  }

  String partId() {
    return shown.id();
  }

  @Override
  public Board board() {
    return new Board(Stream.concat(Stream.of(heading), shown.givens().get().stream()).toList());
  }

  @Override
  public void record(String answer) {
    if (shown.id().equals(ExamPart.ADDRESS)
        && shown.question().judge().apply(answer).verdict() == Reply.Verdict.MISTAKE) {
      given.put(access, WholeAnswer.find(answer, Notation.ADDRESS));
      accesses = problem.machine().run(problem, given);
      parts = accesses.get(access).parts();
    }
    if (++done >= parts.size()) {
      done = 0;
      if (++access == accesses.size()) {
        return;
      }
      parts = accesses.get(access).parts();
    }
    shown = parts.get(done);
  }
}
