package pagewalk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pagewalk.classroom.Accounts;
import pagewalk.puzzle.course.Course;
import pagewalk.support.Jar;

/** {@code exam --out} keeps a paper as a pack. */
class KeptExamTest {
  @TempDir Path folder;

  private Jar.Result run(String command) {
    return CommandRun.local(
        folder.resolve("saves"),
        "",
        Stream.of(command.split(" +"))
            .map(word -> word.equals("FILE") ? file().toString() : word)
            .toArray(String[]::new));
  }

  private Path file() {
    return folder.resolve("paper.json");
  }

  private JsonObject printed(String command) {
    Jar.Result result = run(command + " --json");
    assertThat(result.status()).as(result.err()).isZero();
    return result.json();
  }

  static Stream<String> options() {
    return Stream.concat(
        Stream.of("--questions 50"), Course.ALL.stream().map(course -> "--course " + course.id()));
  }

  @ParameterizedTest
  @MethodSource("options")
  void thePackPassesItsCheckAndPrintsTheSameQuestionsAndKey(String options) {
    String exam = "exam --seed 7 " + options;
    assertThat(run(exam + " --out FILE").out()).contains("Wrote");
    Jar.Result check = run("check FILE");
    assertThat(check.status()).as(check.out() + check.err()).isZero();
    for (String part : new String[] {" --print sheet", " --print key"}) {
      assertThat(printed("exam --pack FILE" + part).getAsJsonArray("questions").asList())
          .isNotEmpty()
          .containsExactlyElementsOf(printed(exam + part).getAsJsonArray("questions").asList());
    }
  }

  @Test
  void anExistingFileIsRefused() throws IOException {
    Files.writeString(file(), "mine");
    Jar.Result result = run("exam --seed 7 --out FILE");
    assertThat(result.status()).isNotZero();
    assertThat(result.err()).contains("paper.json", "exists");
    assertThat(file()).hasContent("mine");
  }

  @Test
  void aServerRefusesIt() throws IOException {
    Path data = folder.resolve("data");
    Accounts.create(data);
    Jar.Result result = CommandRun.attend(data, "ann", "", "exam --seed 7 --out " + file());
    assertThat(result.status()).isNotZero();
    assertThat(result.err()).contains("--out");
    assertThat(file()).doesNotExist();
  }
}
