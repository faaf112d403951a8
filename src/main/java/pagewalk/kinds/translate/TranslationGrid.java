package pagewalk.kinds.translate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.kinds.translate.paging.FinalQuestions;
import pagewalk.puzzle.AnswerGrid;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/**
 * A {@code translate} problem as a table to fill in: a column for each access, and a row for each
 * thing asked of it.
 */
final class TranslationGrid implements AnswerGrid {
  /** Stands in a cell that has no answer, as the cache's do after a fault. */
  private static final String NOTHING = "-";

  /**
   * Hit or miss is the toss of a coin, so it earns less than an address and loses as much as it
   * earns.
   */
  private static final double LOOKUP_WORTH = 0.5;

  private final TranslateProblem problem;
  private final List<AccessSteps> accesses;
  private final List<String> rows;
  private final Map<Place, ExamPart> truth = new HashMap<>();
  private final List<Blank> blanks = new ArrayList<>();

  TranslationGrid(TranslateProblem problem) {
    this.problem = problem;
    accesses = problem.accesses();
    List<List<ExamPart>> parts = accesses.stream().map(AccessSteps::parts).toList();
    rows =
        parts.stream()
            .sorted(Comparator.comparingInt(each -> -each.size()))
            .flatMap(List::stream)
            .map(ExamPart::id)
            .distinct()
            .sorted(Comparator.comparing(id -> id.startsWith(FinalQuestions.ID)))
            .toList();
    for (int column = 0; column < accesses.size(); column++) {
      for (ExamPart part : parts.get(column)) {
        truth.put(new Place(rows.indexOf(part.id()), column), part);
      }
      for (int row = 0; row < rows.size(); row++) {
        addBlank(new Place(row, column), parts);
      }
    }
  }

  /** Every access has the cache's cells, or their absence would say that it faults. */
  private void addBlank(Place place, List<List<ExamPart>> parts) {
    String id = rows.get(place.row());
    boolean forwards = problem.requests().get(place.column()).backwards().isEmpty();
    Optional<ExamPart> part =
        Optional.ofNullable(truth.get(place))
            .or(
                () ->
                    parts.stream()
                        .flatMap(List::stream)
                        .filter(
                            other ->
                                other.id().equals(id) && forwards && ExamPart.CACHE.contains(id))
                        .findFirst());
    part.map(ExamPart::question)
        .map(
            question ->
                id.startsWith(FinalQuestions.ID)
                    ? question
                    : question.after(Text.capital(accesses.get(place.column()).name()) + "."))
        .ifPresent(question -> blanks.add(new Blank(place, question.text(), question.choices())));
  }

  @Override
  public String task() {
    return Text.sentences(
        problem.conventions(),
        blanks.size() > truth.size() ? "Put a dash where there is no answer." : "");
  }

  @Override
  public List<List<Panel>> givens(Place at) {
    return Objects.requireNonNullElseGet(
            truth.get(at),
            () ->
                truth.values().stream()
                    .filter(part -> part.id().equals(rows.get(at.row())))
                    .findFirst()
                    .orElseThrow())
        .givens()
        .get();
  }

  @Override
  public List<Panel.Track> headings() {
    List<Panel.Track> headings = new ArrayList<>();
    if (problem.hasSeveralProcesses()) {
      headings.add(
          new Panel.Track(
              "process",
              problem.requests().stream()
                  .map(
                      request ->
                          Cell.of(
                              request.isPhysical()
                                  ? "any"
                                  : String.valueOf(request.access().pid())))
                  .toList()));
    }
    if (problem.machine().hasModes()) {
      headings.add(
          new Panel.Track(
              "mode",
              problem.requests().stream()
                  .map(request -> Cell.of(request.access().kernel() ? "kernel" : "user"))
                  .toList()));
    }
    headings.add(
        new Panel.Track(
            "access",
            IntStream.range(0, accesses.size())
                .mapToObj(
                    column -> {
                      Request request = problem.requests().get(column);
                      String address =
                          request.segment().stream()
                                  .mapToObj(segment -> segment + ":")
                                  .findFirst()
                                  .orElse("")
                              + problem.base().show(request.access().address());
                      return Cell.of(
                          request
                              .backwards()
                              .map(
                                  indexes ->
                                      indexes.isEmpty()
                                          ? "physical " + address
                                          : "indexes "
                                              + indexes.stream()
                                                  .map(problem.base()::show)
                                                  .collect(Collectors.joining(", "))
                                              + " + "
                                              + address)
                              .orElse(request.access().operation().letter() + " " + address),
                          Role.STRONG);
                    })
                .toList()));
    return headings;
  }

  @Override
  public List<String> rows() {
    return rows;
  }

  @Override
  public List<Blank> blanks() {
    return blanks;
  }

  @Override
  public Map<Place, String> write(Place at, String word, Map<Place, String> cells) {
    ExamPart part = truth.get(at);
    if (part == null || word.equals(UNFILLED)) {
      return Map.of(at, word);
    }
    Reply reply = part.question().markLeniently(word);
    if (reply.verdict() != Reply.Verdict.UNREADABLE) {
      return Map.of(at, word);
    }
    if (word.matches("\\p{Pd}|n/a")) {
      // Where there must be an answer, a dash passes over the cell.
      return Map.of(at, ExamPart.CACHE.contains(part.id()) ? NOTHING : UNFILLED);
    }
    throw new InputException(reply.message());
  }

  @Override
  public Cell show(Place at, String text) {
    String shown =
        Pattern.compile("(?<=0x)\\w+")
            .matcher(text)
            .replaceAll(digits -> digits.group().toUpperCase(Locale.ROOT));
    return Cell.of(shown.replace("protection fault", "prot fault"), Role.STRONG);
  }

  @Override
  public boolean isComplete(Map<Place, String> cells) {
    return cells.size() == blanks.size();
  }

  @Override
  public List<Part> mark(Map<Place, String> cells) {
    Map<Place, Part> parts = new HashMap<>();
    TranslateSitting sitting = new TranslateSitting(problem);
    for (Optional<Question> next = sitting.part(); next.isPresent(); next = sitting.part()) {
      Question question = next.get();
      Place place = new Place(rows.indexOf(sitting.partId()), sitting.access());
      boolean lookup = sitting.partId().equals(ExamPart.TLB);
      Optional<String> said =
          Optional.ofNullable(cells.get(place)).filter(text -> !text.equals(UNFILLED));
      Optional<Reply> reply =
          said.map(question::markLeniently)
              .map(
                  given -> given.verdict() == Reply.Verdict.UNREADABLE ? Reply.mistake("") : given);
      parts.put(
          place,
          new Part(
              question,
              said.orElse(""),
              reply,
              lookup ? LOOKUP_WORTH : 1,
              lookup ? LOOKUP_WORTH : AnswerGrid.penalty(question)));
      sitting.record(said.orElse(Text.fold(question.hints().move())));
    }
    return blanks.stream()
        .map(
            blank ->
                parts.getOrDefault(
                    blank.place(),
                    new Part(
                        new Question(
                            blank.question(),
                            List.of(),
                            0,
                            Reply::recorded,
                            new Hints("", "", NOTHING, "The access does not get that far.")),
                        NOTHING,
                        Optional.empty(),
                        0,
                        0)))
        .toList();
  }

  @Override
  public Map<Place, String> key() {
    return blanks.stream()
        .map(Blank::place)
        .collect(
            Collectors.toMap(
                place -> place,
                place ->
                    Optional.ofNullable(truth.get(place))
                        .map(part -> Text.fold(part.question().hints().move()))
                        .orElse(NOTHING)));
  }

  @Override
  public String legend() {
    return "Fill in the table, in which r, w and x are read, write and execute. "
        + IntStream.range(0, rows.size())
            .mapToObj(
                row ->
                    "Row "
                        + Text.quote(rows.get(row))
                        + ": "
                        + blanks.stream()
                            .map(Blank::place)
                            .filter(place -> place.row() == row)
                            .flatMap(place -> Stream.ofNullable(truth.get(place)))
                            .map(part -> part.question().text())
                            .distinct()
                            .collect(Collectors.joining(" Or: ")))
            .collect(Collectors.joining(" "));
  }
}
