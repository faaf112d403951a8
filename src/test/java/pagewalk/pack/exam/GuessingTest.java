package pagewalk.pack.exam;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import pagewalk.input.json.Node;
import pagewalk.pack.generate.Generator;
import pagewalk.pack.generate.Generators;
import pagewalk.puzzle.AnswerGrid;
import pagewalk.puzzle.Marks;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.course.Conventions;
import pagewalk.puzzle.course.Course;
import pagewalk.text.Text;
import pagewalk.ui.lines.BoardText;

/**
 * No way of answering without the topic does well. One topic of each form is tried, since all of
 * them take minutes: -Dtopics=.* [-Dquestions=N] is the long check.
 */
class GuessingTest {
  private static final int QUESTIONS = Integer.getInteger("questions", 36);
  private static final Pattern FIGURE = Pattern.compile("\\b(?:0x\\p{XDigit}+|\\d+)\\b");
  private static final int MOST_MOVES = 400;
  private static final String ONE_OF_EACH_FORM =
      "aging|belady-anomaly|tlb-modified-bit|free-frames|placement|bit-widths|claims|name-the-policy";

  /** The topics whose answers vary least once a course has fixed the machine. */
  private static final String ON_A_FIXED_MACHINE = "bit-widths|table-size|sparse-tables|claims";

  /** The figures on each question's first board. */
  private static final Map<StudentAnswers, List<String>> SHOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** Gives a move, from the question in play and the place of the part within it. */
  interface Guesser {
    String move(StudentAnswers question, Question part, int index);
  }

  static Stream<Arguments> topics() {
    String wanted = System.getProperty("topics");
    Stream<Arguments> plain =
        Generators.topics().stream()
            .filter(topic -> topic.matches(wanted == null ? ONE_OF_EACH_FORM : wanted))
            .map(topic -> Arguments.of(topic, Course.NONE));
    Stream<Arguments> onMachines =
        Course.ALL.stream()
            .filter(course -> course.architecture().isPresent())
            .flatMap(
                course ->
                    course.topics().stream()
                        .filter(
                            topic -> topic.matches(wanted == null ? ON_A_FIXED_MACHINE : wanted))
                        .map(topic -> Arguments.of(topic, course.id())));
    return Stream.concat(plain, onMachines);
  }

  private static List<Exam.Item> items(String topic, int level, Conventions conventions) {
    return IntStream.range(0, QUESTIONS / Generator.LEVELS)
        .mapToObj(
            seed ->
                item(
                    topic,
                    Generator.read(
                        Generators.of(topic).orElseThrow().question(seed, level, conventions, ""))))
        .toList();
  }

  private static Exam.Item item(String topic, Problem problem) {
    return new Exam.Item(topic, problem, topic, "", Marks.IN_AN_EXAM, false);
  }

  private static int percent(StudentAnswers question) {
    return (int) Math.round(100 * question.markAfresh().shareOf(question.item().outOf()));
  }

  private static List<String> key(Exam.Item item) {
    return StudentAnswers.to(item).key().stream()
        .map(part -> Text.fold(part.hints().move()))
        .toList();
  }

  private static List<String> figures(StudentAnswers question, Question part) {
    return Stream.concat(
            SHOWN
                .computeIfAbsent(question, any -> figures(BoardText.of(question.board(true))))
                .stream(),
            figures(part.text()).stream())
        .toList();
  }

  private static List<String> figures(String text) {
    return FIGURE
        .matcher(text)
        .results()
        .map(found -> Text.fold(found.group()))
        .distinct()
        .toList();
  }

  private static Guesser picking(IntUnaryOperator place) {
    return (question, part, index) -> {
      List<String> all =
          part.choices().isEmpty()
              ? figures(question, part)
              : part.choices().stream().map(choice -> Text.fold(choice.move())).toList();
      return all.isEmpty() ? "1" : all.get(Math.floorMod(place.applyAsInt(all.size()), all.size()));
    };
  }

  private static Guesser copying(Comparator<Long> order) {
    return (question, part, index) ->
        figures(question, part).stream()
            .min(
                Comparator.comparing(
                    figure ->
                        new BigInteger(figure.replace("0x", ""), figure.startsWith("0x") ? 16 : 10)
                            .longValue(),
                    order))
            .orElse("1");
  }

  /** Gives the answer that the other questions of its level most often have at this place. */
  private static Guesser remembering(List<List<String>> keys, int own) {
    return (question, part, index) ->
        IntStream.range(0, keys.size())
            .filter(other -> other != own && index < keys.get(other).size())
            .mapToObj(other -> keys.get(other).get(index))
            .collect(Collectors.groupingBy(answer -> answer, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse("1");
  }

  /**
   * Copies the string into a grid of frames, and on each fault overwrites the frame that a rule of
   * thumb picks.
   */
  private static int marksForCopyingTheString(Exam.Item item, IntUnaryOperator victim) {
    StudentAnswers question = StudentAnswers.to(item);
    AnswerGrid grid = item.problem().grid().orElseThrow();
    List<String> frames = new ArrayList<>(Collections.nCopies(grid.rows().size() - 2, "-"));
    int faults = 0;
    for (Cell reference : grid.headings().get(0).cells()) {
      String page = reference.text().replace("w", "");
      boolean fault = !frames.contains(page);
      if (fault) {
        frames.set(
            frames.contains("-")
                ? frames.indexOf("-")
                : Math.floorMod(victim.applyAsInt(frames.size()), frames.size()),
            page);
        faults++;
      }
      assertThat(question.answer(String.join(" ", frames) + (fault ? " f" : " .")).moved())
          .isTrue();
    }
    question.answer(String.valueOf(faults));
    return percent(question);
  }

  private static int marks(Exam.Item item, Guesser guesser) {
    StudentAnswers question = StudentAnswers.to(item);
    for (int index = 0; index < MOST_MOVES && !question.isComplete(); index++) {
      Question part = question.part().orElseThrow();
      // A guess that cannot be read is sent back, so the player tries another.
      if (Stream.of(
              guesser.move(question, part, index),
              picking(size -> 0).move(question, part, index),
              "1",
              "1%",
              ".")
          .noneMatch(move -> question.answer(move).moved())) {
        break;
      }
    }
    return percent(question);
  }

  @ParameterizedTest
  @MethodSource("pagewalk.pack.generate.Generators#topics")
  void noAnswerFitsMoreThanAQuarterOfTheSeeds(String topic) {
    Generator generator = Generators.of(topic).orElseThrow();
    int seeds = Integer.getInteger("seeds", topic.equals("belady-anomaly") ? 60 : 20);
    for (int level = 1; level <= Generator.LEVELS; level++) {
      Map<List<String>, Integer> counts = new HashMap<>();
      for (int seed = 0; seed < seeds; seed++) {
        Node question = generator.question(seed, level, Conventions.STANDARD, "");
        counts.merge(key(item(topic, Generator.read(question))), 1, Integer::sum);
      }
      assertThat(Collections.max(counts.values()))
          .as("%s, level %d: %s", topic, level, counts)
          .isLessThanOrEqualTo(seeds / 4);
    }
  }

  @ParameterizedTest
  @MethodSource("topics")
  void guessingAndCopyingEarnLittle(String topic, String course) {
    Map<String, Integer> earned = new TreeMap<>();
    Random random = new Random(1);
    for (int level = 1; level <= Generator.LEVELS; level++) {
      List<Exam.Item> items = items(topic, level, Conventions.ofCourse(course));
      List<List<String>> keys = items.stream().map(GuessingTest::key).toList();
      for (int index = 0; index < items.size(); index++) {
        Exam.Item item = items.get(index);
        if (item.problem().grid().filter(grid -> grid.rows().contains("frame 0")).isPresent()) {
          Map.<String, IntUnaryOperator>of(
                  "frame 0", size -> 0, "last frame", size -> -1, "any frame", random::nextInt)
              .forEach(
                  (name, victim) ->
                      earned.merge(name, marksForCopyingTheString(item, victim), Integer::sum));
          continue;
        }
        Map.of(
                "first",
                picking(size -> 0),
                "second",
                picking(size -> 1),
                "last",
                picking(size -> -1),
                "any",
                picking(random::nextInt),
                "lowest",
                copying(Comparator.naturalOrder()),
                "highest",
                copying(Comparator.reverseOrder()),
                "commonest",
                remembering(keys, index))
            .forEach((name, guesser) -> earned.merge(name, marks(item, guesser), Integer::sum));
      }
      long most =
          Collections.max(
              keys.stream()
                  .collect(Collectors.groupingBy(key -> key, Collectors.counting()))
                  .values());
      assertThat(most)
          .as("questions of level %d that have one set of answers", level)
          .isLessThanOrEqualTo(items.size() / 4);
    }
    earned.replaceAll((name, sum) -> sum / QUESTIONS);
    if (System.getProperty("questions") != null) {
      System.out.println(topic + ", " + course + ": per cent of the marks " + earned);
    }
    assertThat(Collections.max(earned.values()))
        .as("per cent of the marks %s", earned)
        .isLessThan(35);
  }
}
