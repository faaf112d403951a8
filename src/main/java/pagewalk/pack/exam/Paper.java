package pagewalk.pack.exam;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.puzzle.AnswerGrid;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.Marks;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.course.Course;
import pagewalk.puzzle.course.CourseWords;
import pagewalk.text.Text;

/**
 * An exam as it is printed, before it is put into any format.
 *
 * @param title that of the pack that it is made of, if there is one
 */
public record Paper(long seed, Optional<String> title, String instructions, List<Item> items) {
  /**
   * One question.
   *
   * @param task what to do, if that is said once and not part by part
   * @param grid the table to fill in, if there is one, and {@code solvedGrid} the same filled
   * @param parts whose answers, played in order, earn full marks
   * @param listsParts whether a sheet shows the parts. It cannot if they depend on the answers
   */
  public record Item(
      String topic,
      String title,
      Marks marks,
      String task,
      List<Panel> givens,
      Optional<Panel.Timeline> grid,
      Optional<Panel.Timeline> solvedGrid,
      List<Part> parts,
      boolean listsParts) {
    /** The parts to print. */
    public List<Part> decisions() {
      return parts.stream().filter(Part::decides).toList();
    }

    /**
     * Whether each part can show its marks. With less than a half for each, only the total shows.
     */
    public boolean marksParts() {
      return decisions().stream().allMatch(part -> Marks.ZERO.isLessThan(part.marks()));
    }
  }

  /** A step that {@code decides} nothing has no marks. */
  public record Part(
      String text,
      List<String> choices,
      String answer,
      String because,
      Marks marks,
      boolean decides) {}

  private static final Marks HALF = Marks.of(0.5);

  /** Stands in a cell that is to be filled in. */
  public static final String BLANK = " ";

  /** A longer list is every set of some letters, which paper has no need to spell out. */
  private static final int MOST_CHOICES = 12;

  /** What heads the sheet or its key: the title of the pack that it is made of, if there is one. */
  public String heading(boolean key) {
    return title
        .map(own -> own + (key ? ": key" : ""))
        .orElse("Virtual memory: " + (key ? "key to exam " : "exam ") + seed);
  }

  /** The paper of an exam. It states its seed if it is {@code versioned}. */
  public static Paper of(Puzzle drawn, Optional<String> title, boolean versioned) {
    Exam exam = (Exam) drawn.problem();
    CourseWords words = new CourseWords(Course.of(drawn.variant().json()));
    String instructions =
        Text.count(exam.items().size(), "question")
            + (exam.items().stream().map(Exam.Item::outOf).distinct().count() == 1
                ? " of equal weight"
                : "")
            + (exam.minutes() == 0 ? "" : ", in " + Text.count(exam.minutes(), "minute"))
            + ". Each question's marks are rounded down. K, M and G are powers of 1024."
            + (versioned ? " This is version " + drawn.seed() + "." : "");
    return new Paper(
        drawn.seed(),
        title,
        instructions,
        exam.items().stream().map(item -> item(item, words)).toList());
  }

  private static Item item(Exam.Item item, CourseWords words) {
    StudentAnswers answers = StudentAnswers.to(item);
    boolean isGrid = answers instanceof GridAnswers;
    Optional<String> task = item.sit().task();
    Optional<AnswerGrid> grid = item.problem().grid();
    List<Question> key = answers.key();
    List<Double> worth =
        isGrid
            ? grid.orElseThrow().mark(grid.get().key()).stream()
                .map(AnswerGrid.Part::worth)
                .toList()
            : Collections.nCopies(key.size(), 1.0);
    List<Part> parts = new ArrayList<>();
    List<Marks> marks = shares(worth, item.outOf());
    for (Question part : key) {
      List<String> choices =
          part.radix() > 0 || part.choices().size() > MOST_CHOICES
              ? List.of()
              : part.choices().stream()
                  .map(Prompt.Choice::label)
                  .filter(label -> !label.isEmpty())
                  .toList();
      parts.add(
          new Part(
              words.sentence(part.text()),
              choices,
              part.hints().move(),
              words.sentence(part.hints().because()),
              marks.get(parts.size()),
              worth.get(parts.size()) > 0));
    }
    Stream<Panel> givens =
        grid.map(
                known ->
                    known.blanks().stream()
                        .flatMap(blank -> known.givens(blank.place()).stream())
                        .flatMap(List::stream))
            .orElseGet(() -> givens(item));
    return new Item(
        item.topic(),
        item.title(),
        item.outOf(),
        words.sentence(
            Text.sentences(
                item.brief(),
                isGrid
                    ? Text.sentences(grid.orElseThrow().task(), grid.get().legend())
                    : task.orElse(""))),
        givens.distinct().map(words::panel).toList(),
        grid.map(known -> GridView.panel(GridView.OWN, known, Map.of(), Optional.empty(), BLANK)),
        grid.map(
            known -> GridView.panel(GridView.KEY, known, known.key(), Optional.empty(), BLANK)),
        parts,
        !isGrid && task.isEmpty());
  }

  /**
   * A question's marks in halves, each of which goes to the part furthest below its exact share.
   */
  private static List<Marks> shares(List<Double> worth, Marks outOf) {
    double all = worth.stream().mapToDouble(Double::doubleValue).sum();
    List<Marks> shares = new ArrayList<>(Collections.nCopies(worth.size(), Marks.ZERO));
    for (Marks left = outOf; Marks.ZERO.isLessThan(left); left = left.minus(HALF)) {
      int neediest =
          IntStream.range(0, worth.size())
              .boxed()
              .max(
                  Comparator.comparingDouble(
                      part ->
                          outOf.hundredths() * worth.get(part) / all
                              - shares.get(part).hundredths()))
              .orElseThrow();
      shares.set(neediest, shares.get(neediest).plus(left.atMost(HALF)));
    }
    return shares;
  }

  /** Each panel that the parts need. Those that only echo the answers are left out. */
  private static Stream<Panel> givens(Exam.Item item) {
    List<Panel> panels = new ArrayList<>();
    Exercise sitting = item.sit();
    do {
      sitting.board().rows().stream()
          .flatMap(List::stream)
          .filter(panel -> !panel.title().equals(Exercise.OWN_ANSWERS))
          .forEach(panels::add);
      sitting.question().ifPresent(part -> sitting.answer(Text.fold(part.hints().move())));
    } while (sitting.question().isPresent() && sitting.task().isEmpty());
    return panels.stream();
  }
}
