package pagewalk.pack.generate;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pagewalk.game.Help;
import pagewalk.input.json.Node;
import pagewalk.machine.Run;
import pagewalk.machine.policy.Policies;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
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

  static Stream<String> topics() {
    return Generators.topics().stream()
        .filter(topic -> topic.matches(System.getProperty("topics", ".*")));
  }

  private static Puzzle puzzle(String topic, int level, String more) {
    return Puzzles.of("'generator':'" + topic + "','level':" + level + more);
  }

  @ParameterizedTest
  @MethodSource("topics")
  void theEnginesMovesEarnFullMarksAndTheTargetedMistakesDoNot(String topic) {
    Generator generator = Generators.of(topic).orElseThrow();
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
                              ",'conventions':"
                                  + conventions.toJson()
                                  + (target.isEmpty() ? "" : ",'exposes':'" + target + "'"))
                          .draw(seed))
                  .grade()
                  .stars())
          .isEqualTo(3);
      Set<String> pitfalls = new HashSet<>(Set.of(""));
      Exercise sitting = Generator.read(question).examForm().orElseThrow();
      while (sitting.question().isPresent()) {
        Question part = sitting.question().get();
        pitfalls.addAll(part.pitfalls().keySet());
        assertThat(part.judge().apply(Text.fold(part.hints().move())).verdict())
            .as("%s", question.toJson())
            .isEqualTo(Reply.Verdict.RIGHT);
        sitting.answer(Text.fold(part.hints().move()));
      }
      assertThat(pitfalls).contains(target);
    }
    assertThat(questions).hasSizeGreaterThan(3);
  }

  @ParameterizedTest
  @MethodSource("topics")
  void everyCourseHasAQuestionAtEveryLevel(String topic) {
    Generator generator = Generators.of(topic).orElseThrow();
    for (int index = 0; index < Course.ALL.size(); index++) {
      Conventions course = Conventions.ofCourse(Course.ALL.get(index).id());
      for (int level = 1; level <= Generator.LEVELS; level++) {
        String target =
            generator.targets().isEmpty()
                ? ""
                : generator.targets().get(index % generator.targets().size());
        assertThat(Generator.read(generator.question(index, level, course, target)).examForm())
            .isPresent();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"aging", "nfu", "wsclock"})
  void thePageUsedOneStepEarlierIsNeverEvicted(String topic) {
    for (int seed = 0; seed < 60; seed++) {
      Node question =
          Generators.of(topic).orElseThrow().question(seed, 1 + seed % 3, Conventions.STANDARD, "");
      Run run =
          Run.complete(
              Policies.parse(question.field("policy").text()),
              question.field("frames").integer(1, 9),
              Draw.read(question.field("refs").text()));
      assertThat(run.evictions())
          .isNotEmpty()
          .noneMatch(
              step ->
                  step.victim().orElseThrow().page() == run.references().page(step.number() - 2));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 7})
  void anEditionIsIgnored(int edition) {
    assertThat(Solution.of(puzzle("risc-v", 2, ",'edition':" + edition).draw(3)).moves())
        .isEqualTo(Solution.of(puzzle("risc-v", 2, "").draw(3)).moves());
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
