package pagewalk.pack.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pagewalk.input.json.Node;
import pagewalk.kinds.claim.ClaimBank;
import pagewalk.puzzle.course.Conventions;
import pagewalk.puzzle.course.Course;
import pagewalk.puzzle.course.CourseWords;
import pagewalk.support.Puzzles;

/** A course's questions are about its own machine and its own topics. */
class CourseQuestionsTest {
  private static Stream<Node> questions(String topic, String course) {
    return IntStream.range(0, 9)
        .mapToObj(
            seed ->
                Generators.of(topic)
                    .orElseThrow()
                    .question(seed, 1 + seed % 3, Conventions.ofCourse(course), ""));
  }

  @ParameterizedTest
  @CsvSource({
    "xv6, sv39, entry-formats",
    "xv6, sv39, risc-v",
    "xv6, sv39, large-pages",
    "xv6, sv39, user-and-kernel",
    "csapp, x86-64, entry-formats",
    "csapp, x86-64, large-pages",
    "csapp, x86-64, user-and-kernel"
  })
  void entriesAreThoseOfItsMachine(String course, String machine, String topic) {
    assertThat(
            questions(topic, course)
                .map(question -> question.field("machine").field("architecture").text()))
        .containsOnly(machine);
  }

  @ParameterizedTest
  @CsvSource({"xv6, 39", "csapp, 48"})
  void addressesHaveItsLayout(String course, int bits) {
    for (String topic :
        "multilevel-table reverse-translation tlb tlb-sets context-switch protection tlb-and-cache"
            .split(" ", -1)) {
      assertThat(
              questions(topic, course)
                  .map(question -> question.field("machine").toJson().toString()))
          .allSatisfy(
              machine ->
                  assertThat(machine).contains("\"addressBits\":" + bits, "\"pageSize\":4096"));
    }
    for (String topic : List.of("address-split", "bit-widths", "sparse-tables")) {
      assertThat(
              questions(topic, course).map(question -> question.field("given").toJson().toString()))
          .allSatisfy(
              given ->
                  assertThat(given).contains("\"addressBits\":\"" + bits, "\"pageSize\":\"4 KB"));
    }
    assertThat(
            questions("table-size", course)
                .map(question -> question.field("given").field("levels").items().size()))
        .containsOnly((bits - 12) / 9);
  }

  @ParameterizedTest
  @CsvSource({"xv6", "csapp"})
  void aDrillCanExposeEachMistakeOfItsTopics(String course) {
    for (String topic : Course.named(course).orElseThrow().topics()) {
      Generator generator = Generators.of(topic).orElseThrow();
      for (String target : generator.targets()) {
        for (int level = 1; level <= Generator.LEVELS; level++) {
          assertThat(
                  Generator.read(generator.question(1, level, Conventions.ofCourse(course), target))
                      .examForm())
              .isPresent();
        }
      }
    }
  }

  @Test
  void claimsAreFromItsTopicsAndNotAboutOtherHardware() {
    for (Course course : Course.ALL) {
      List<String> ids =
          questions("claims", course.id())
              .flatMap(question -> question.items("claims").stream())
              .map(Node::text)
              .toList();
      assertThat(ClaimBank.all().stream().filter(entry -> ids.contains(entry.id())))
          .isNotEmpty()
          .allSatisfy(
              entry -> {
                assertThat(course.topics()).contains(entry.topic());
                assertThat(course.id() + ": " + entry.claim().text())
                    .doesNotContainPattern("^xv6: .*x86(?! and)|^csapp: (On )?RISC-V");
              });
    }
  }

  @Test
  void theEasiestWorstCaseIsShort() {
    for (int seed = 0; seed < 20; seed++) {
      Node given =
          Generators.of("worst-case")
              .orElseThrow()
              .question(seed, 1, Conventions.STANDARD, "")
              .field("given");
      assertThat(
              Draw.read(given.field("refs").text()).size() * given.field("repeat").integer(1, 99))
          .isLessThanOrEqualTo(12);
    }
  }

  @ParameterizedTest
  @CsvSource({"effective-access-time, access-time", "anomaly, belady-anomaly"})
  void aGeneratorWithAWordMoreOrLessIsSuggested(String typed, String meant) {
    assertThatThrownBy(() -> Puzzles.of("'generator':'" + typed + "'"))
        .hasMessageContaining("did you mean '" + meant + "'?");
  }

  @ParameterizedTest
  @CsvSource({"ostep", "csapp", "xv6"})
  void aVpnIsNotCalledVirtualAgain(String course) {
    assertThat(new CourseWords(Course.named(course)).sentence("the virtual page number"))
        .isEqualTo("the VPN");
  }
}
