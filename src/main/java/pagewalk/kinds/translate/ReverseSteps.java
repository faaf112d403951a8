package pagewalk.kinds.translate;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import pagewalk.input.json.Json;
import pagewalk.machine.mmu.Outcome;
import pagewalk.puzzle.Diagnosis;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.puzzle.mistake.MachineMistake;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/**
 * An access taken backwards: the player is given where it ends, or its indexes, and finds its
 * virtual address.
 *
 * @param name "physical 0x3A5"
 * @param virtual the addresses in each process that has any
 * @param tables as they are now, and {@code givens} as they were at the start
 */
public record ReverseSteps(
    String name,
    Map<Integer, List<Long>> virtual,
    Question question,
    Supplier<List<List<Panel>>> tables,
    Supplier<List<List<Panel>>> givens)
    implements AccessSteps {
  /** Past this many, the answer is too long to type. */
  public static final int MOST_ANSWERS = 16;

  /**
   * Asks for every address that reaches a physical one, in any process.
   *
   * @param forwards where the physical address would lead if it were a virtual one
   */
  public static Question fromPhysical(
      TranslateProblem problem,
      Map<Integer, List<Long>> byProcess,
      OptionalLong forwards,
      String look,
      String rule,
      String reason) {
    Base base = problem.base();
    boolean several = problem.hasSeveralProcesses();
    List<Long> virtual = all(byProcess);
    List<String> found = new ArrayList<>();
    byProcess.forEach(
        (pid, own) ->
            own.forEach(
                address -> found.add(base.show(address) + (several ? " in process " + pid : ""))));
    // An answer may also name the right processes.
    String owner =
        byProcess.keySet().stream()
            .map(String::valueOf)
            .collect(Collectors.joining("|", "\\b(in |of )?(process|pid) (", ")\\b:?"));
    NumberSetAnswer answer = new NumberSetAnswer(Set.copyOf(virtual), base);
    String working =
        Text.sentences(
            reason,
            virtual.isEmpty()
                ? "No virtual address reaches it."
                : "That gives " + Text.list(found, "and") + ".");
    Function<Set<Long>, Reply> wrong =
        said -> {
          List<Diagnosis> matching = new ArrayList<>();
          if (!said.isEmpty() && virtual.containsAll(said)) {
            matching.add(
                MachineMistake.ALIAS_MISSED.because("That does reach it, but it is not all."));
          } else if (forwards.isPresent() && said.equals(Set.of(forwards.getAsLong()))) {
            matching.add(
                MachineMistake.TRANSLATED_FORWARDS.because(
                    "That is where it would lead if it were a virtual address."));
          }
          return Diagnosis.diagnose(matching, rule);
        };
    return new Question(
        "Which virtual addresses reach it"
            + (several ? ", in any process" : "")
            + "? Give them all.",
        Question.buttons("none"),
        base.radix(),
        move -> answer.judge(move.replaceAll(owner, "").strip(), working, wrong),
        new Hints(look, rule, answer.move(), working),
        virtual.stream().limit(1).map(Numbers::hex).toList());
  }

  private static List<Long> all(Map<Integer, List<Long>> byProcess) {
    return byProcess.values().stream().flatMap(List::stream).distinct().toList();
  }

  @Override
  public Outcome outcome() {
    return Outcome.OK;
  }

  @Override
  public OptionalLong physical() {
    return OptionalLong.empty();
  }

  @Override
  public List<BoardQuestion> questionSteps() {
    return List.of(new BoardQuestion(question.after(Text.capital(name) + "."), this::solved));
  }

  @Override
  public List<ExamPart> parts() {
    return List.of(new ExamPart("virtual", question, givens));
  }

  @Override
  public String working() {
    return question.hints().because();
  }

  @Override
  public Board solved() {
    return new Board(tables.get());
  }

  @Override
  public Map<String, Cell> summary() {
    return Map.of("outcome", Cell.of(question.hints().move(), Role.GOOD));
  }

  @Override
  public JsonObject figures() {
    JsonObject figures = Json.field("virtual", all(virtual).stream().map(Base::json).toList());
    Map<String, List<String>> owners = new LinkedHashMap<>();
    virtual.forEach(
        (pid, own) -> owners.put(pid.toString(), own.stream().map(Base::json).toList()));
    return Set.of(1).containsAll(virtual.keySet())
        ? figures
        : Json.object(figures, Json.field("processes", owners));
  }
}
