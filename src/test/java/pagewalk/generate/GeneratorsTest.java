package pagewalk.generate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import pagewalk.game.Help;
import pagewalk.json.Node;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Sitting;
import pagewalk.puzzle.Solution;
import pagewalk.puzzle.course.Conventions;
import pagewalk.puzzle.course.Course;
import pagewalk.support.Puzzles;
import pagewalk.text.Text;

class GeneratorsTest {
  /** Run with -Dseeds=1000 for the long check. */
  private static final int SEEDS = Integer.getInteger("seeds", 6);

  private static final Conventions OTHER =
      new Conventions(
          Map.of("clockLoad", "0", "lfuTie", "lru", "firstLoads", "free", "tlbTime", "parallel"));

  static Stream<Arguments> topics() {
    return Generators.topics().stream()
        .filter(topic -> topic.matches(System.getProperty("topics", ".*")))
        .flatMap(
            topic ->
                IntStream.rangeClosed(Generators.firstEdition(topic), Edition.NEWEST)
                    .mapToObj(edition -> Arguments.of(topic, edition)));
  }

  private static Puzzle puzzle(String topic, int level, String more) {
    return Puzzles.of("'generator':'" + topic + "','level':" + level + more);
  }

  @ParameterizedTest
  @MethodSource("topics")
  void theEnginesMovesEarnFullMarksAndTheTargetedMistakesDoNot(String topic, int edition) {
    Generator generator = Generators.of(topic, edition);
    assertThat(Help.topic(topic)).isPresent();
    Set<String> questions = new HashSet<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      int level = 1 + seed % 3;
      Conventions conventions = seed % 2 == 0 ? Conventions.STANDARD : OTHER;
      String target =
          generator.targets().isEmpty()
              ? ""
              : generator.targets().get(seed / 3 % generator.targets().size());
      Node question = generator.question(seed, level, conventions, target);
      questions.add(question.toJson().toString());
      assertThat(
              Solution.of(
                      puzzle(
                              topic,
                              level,
                              ",'edition':"
                                  + edition
                                  + ",'conventions':"
                                  + conventions.toJson()
                                  + (target.isEmpty() ? "" : ",'exposes':'" + target + "'"))
                          .draw(seed))
                  .grade()
                  .stars())
          .isEqualTo(3);
      Set<String> pitfalls = new HashSet<>(Set.of(""));
      Sitting sitting = Generator.read(question).sitting().orElseThrow();
      while (sitting.part().isPresent()) {
        Question part = sitting.part().get();
        pitfalls.addAll(part.pitfalls().keySet());
        assertThat(part.judge().apply(Text.fold(part.hints().move())).verdict())
            .as("%s", question.toJson())
            .isEqualTo(Reply.Verdict.RIGHT);
        sitting.record(Text.fold(part.hints().move()));
      }
      assertThat(pitfalls).contains(target);
    }
    assertThat(questions).hasSizeGreaterThan(3);
  }

  @ParameterizedTest
  @MethodSource("newestTopics")
  void everyCourseHasAQuestionAtEveryLevel(String topic) {
    Generator generator = Generators.of(topic, Edition.NEWEST);
    for (int index = 0; index < Course.ALL.size(); index++) {
      Conventions course = Conventions.ofCourse(Course.ALL.get(index).id());
      for (int level = 1; level <= Generator.LEVELS; level++) {
        String target =
            generator.targets().isEmpty()
                ? ""
                : generator.targets().get(index % generator.targets().size());
        assertThat(Generator.read(generator.question(index, level, course, target)).sitting())
            .isPresent();
      }
    }
  }

  static List<String> newestTopics() {
    return Generators.topics();
  }

  /** These may never change: saves and printed papers name questions by seed. */
  @ParameterizedTest
  @CsvSource({"1, 462bd180", "2, 34db57a0", "3, c3668d8e"})
  void aSeedNamesTheSameQuestionsForGood(int level, String digest) {
    String all =
        Generators.all().stream()
            .limit(69)
            .map(
                generator ->
                    generator.question(42, level, Conventions.STANDARD, "").toJson().toString())
            .collect(Collectors.joining());
    assertThat(UUID.nameUUIDFromBytes(all.getBytes(UTF_8)).toString()).startsWith(digest);
  }

  /** The marks of a quiz are worked out again from its seed, so these may not change either. */
  @ParameterizedTest
  @CsvSource({"1, ab19a8f5", "2, 39c2d98f", "3, f24835c4"})
  void aSeedOfTheSecondEditionNamesTheSameQuestions(int level, String digest) {
    String all =
        Generators.topics().stream()
            .filter(topic -> Generators.firstEdition(topic) <= 2)
            .sorted()
            .map(
                topic ->
                    Generators.of(topic, 2)
                        .question(42, level, Conventions.STANDARD, "")
                        .toJson()
                        .toString())
            .collect(Collectors.joining());
    assertThat(UUID.nameUUIDFromBytes(all.getBytes(UTF_8)).toString()).startsWith(digest);
  }

  /** Twelve seeds of each topic, across levels, conventions and the mistakes to expose. */
  @ParameterizedTest
  @CsvFileSource(resources = "/released/seeds.csv")
  void aTopicKeepsItsReleasedQuestions(String topic, String digest, String targets) {
    Generator generator = Generators.of(topic).orElseThrow();
    String[] mistakes = (targets == null ? "" : targets).split(" ");
    StringBuilder all = new StringBuilder();
    for (int seed = 0; seed < 12; seed++) {
      Conventions conventions = seed % 2 == 0 ? Conventions.STANDARD : OTHER;
      String mistake = mistakes[seed / 3 % mistakes.length];
      all.append(generator.question(seed, 1 + seed % 3, conventions, mistake).toJson());
    }
    assertThat(UUID.nameUUIDFromBytes(all.toString().getBytes(UTF_8)).toString())
        .startsWith(digest);
  }

  @Property(seed = "41", tries = 40)
  void anLruQuestionNeverHasFifosAnswers(@ForAll long seed) {
    JsonObject json =
        Generators.of("lru")
            .orElseThrow()
            .question(seed, 2, Conventions.STANDARD, "")
            .toJson()
            .getAsJsonObject();
    Function<String, List<String>> moves =
        policy ->
            Solution.of(
                    Puzzles.policy(
                        policy, json.get("refs").getAsString(), json.get("frames").getAsInt(), ""))
                .moves();
    assertThat(moves.apply("lru")).isNotEqualTo(moves.apply("fifo"));
  }
}
