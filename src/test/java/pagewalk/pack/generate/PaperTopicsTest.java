package pagewalk.pack.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import pagewalk.puzzle.course.Course;

class PaperTopicsTest {
  private static Optional<Course> course(int number) {
    return Course.ALL.stream().skip(number % (Course.ALL.size() + 1)).findFirst();
  }

  private static void comesRoundInTurn(
      List<String> paper, List<String> topics, List<String> usual) {
    List<String> drawn = paper.stream().filter(topics::contains).limit(topics.size()).toList();
    assertThat(drawn)
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.comparing(topic -> !usual.contains(topic)));
  }

  @Property(seed = "7", tries = 1000)
  void aDefaultPaperIsMostlyOnTheCore(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 50) int length,
      @ForAll @IntRange(max = 99) int number) {
    Optional<Course> course = course(number);
    List<String> syllabus = course.map(Course::topics).orElse(Generators.topics());
    List<String> usual = course.map(Course::usual).orElse(List.of());
    List<String> paper =
        PaperTopics.choose(Generators.topics(), length, course, new SeededRandom(seed));
    assertThat(paper)
        .hasSize(length)
        .isSubsetOf(syllabus)
        .isEqualTo(PaperTopics.choose(syllabus, length, course, new SeededRandom(seed)));
    assertThat(10 * paper.stream().filter(PaperTopics.CORE::contains).count())
        .isGreaterThanOrEqualTo(6L * length);
    if (length > 1) {
      assertThat(paper)
          .containsAnyElementsOf(PaperTopics.CLASSIC_POLICIES)
          .containsAnyElementsOf(PaperTopics.WALKS);
    }
    if (length <= 10) {
      assertThat(paper).doesNotHaveDuplicates();
    }
    comesRoundInTurn(paper, syllabus.stream().filter(PaperTopics.CORE::contains).toList(), usual);
    comesRoundInTurn(
        paper,
        syllabus.stream().filter(topic -> !PaperTopics.CORE.contains(topic)).toList(),
        usual);
  }

  @Property(seed = "7", tries = 300)
  void pickedTopicsAllComeUpBeforeAnyRepeats(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 50) int length,
      @ForAll @IntRange(max = 99) int number) {
    SeededRandom random = new SeededRandom(seed);
    List<String> topics = random.shuffled(Generators.topics()).subList(0, random.between(1, 12));
    List<String> paper = PaperTopics.choose(topics, length, course(number), random);
    assertThat(paper).hasSize(length).isSubsetOf(topics);
    comesRoundInTurn(paper, topics, course(number).map(Course::usual).orElse(List.of()));
  }

  @Test
  void eachClassicPolicyComesUpOften() {
    List<String> asked =
        LongStream.rangeClosed(1, 20)
            .mapToObj(
                seed ->
                    PaperTopics.choose(
                        Generators.topics(), 10, Optional.empty(), new SeededRandom(seed)))
            .flatMap(List::stream)
            .toList();
    assertThat(asked).filteredOn(PaperTopics.CORE::contains).hasSize(140);
    assertThat(PaperTopics.CLASSIC_POLICIES)
        .allSatisfy(topic -> assertThat(Collections.frequency(asked, topic)).isGreaterThan(7));
  }
}
