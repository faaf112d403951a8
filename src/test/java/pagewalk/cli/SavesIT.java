package pagewalk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import pagewalk.support.Jar;

/** The journal under the real jar: killed, out of room, and shared. */
@Timeout(120)
class SavesIT {
  private static final String[] LONG_PUZZLE = {
    "play", "--refs", "1..900", "--frames", "1", "--policy", "fifo", "--json"
  };

  @TempDir Path folder;

  private static String moves(int firstStep, int lastStep) {
    return IntStream.rangeClosed(firstStep, lastStep)
        .mapToObj(step -> step == 1 ? "load\n" : "evict " + (step - 1) + "\n")
        .collect(Collectors.joining());
  }

  private int savedStep() {
    return Jar.run(folder, "", LONG_PUZZLE).lastEvent().get("step").getAsInt();
  }

  @Test
  void killingTheGameLosesNoAnsweredMove() throws Exception {
    Random random = new Random(15);
    int step = 1;
    for (int round = 0; round < 5; round++) {
      Process game = Jar.command(folder, LONG_PUZZLE).start();
      game.getOutputStream().write(moves(step, step + 150).getBytes(UTF_8));
      game.getOutputStream().flush();
      BufferedReader out = game.inputReader();
      int answered = 1 + random.nextInt(100);
      assertThat(out.lines().filter(line -> line.contains("\"accepted\"")).limit(answered).count())
          .isEqualTo(answered);
      game.destroyForcibly().waitFor();
      int resumed = savedStep();
      assertThat(resumed).isGreaterThanOrEqualTo(step + answered);
      step = resumed;
    }
    assertThat(Jar.run(folder, moves(step, 900), LONG_PUZZLE).lastEvent().get("stars").getAsInt())
        .isEqualTo(3);
  }

  @Test
  void aFullDiskKeepsWhatWasSavedAndSaysSo() throws IOException {
    Jar.needs("bash");
    Jar.run(folder, moves(1, 3), LONG_PUZZLE);
    ProcessBuilder limited = Jar.command(folder, LONG_PUZZLE);
    long kilobytes = Files.size(folder.resolve("journal.jsonl")) / 1024 + 2;
    limited
        .command()
        .addAll(0, List.of("bash", "-c", "ulimit -f " + kilobytes + "; exec \"$@\"", "bash"));
    Jar.Result full = Jar.run(limited, moves(4, 60));
    assertThat(full.lastEvent().get("step").getAsInt()).isEqualTo(61);
    assertThat(full.err()).contains("Cannot save", "Not saved in full", "evict 59");
    Jar.Result after = Jar.run(folder, "", LONG_PUZZLE);
    assertThat(after.lastEvent().get("step").getAsInt()).isBetween(5, 60);
    assertThat(after.err()).doesNotContain("damaged");
  }

  @Test
  void savesThatCannotBeWrittenDoNotStopPlay() throws IOException {
    Path notAFolder = Files.writeString(folder.resolve("file"), "mine");
    Jar.Result result = Jar.run(notAFolder, "c\nb\n", "play", "first-steps", "--json");
    assertThat(result.lastEvent().get("stars").getAsInt()).isEqualTo(3);
    assertThat(result.err()).contains("Cannot save", "Its moves were: c; b");
    assertThat(notAFolder).hasContent("mine");
  }

  @Test
  void twoGamesAtOnceBothKeepEveryMove() throws IOException {
    String[] other = LONG_PUZZLE.clone();
    other[6] = "lru";
    CompletableFuture<Jar.Result> second =
        CompletableFuture.supplyAsync(() -> Jar.run(folder, moves(1, 400), other));
    assertThat(Jar.run(folder, moves(1, 400), LONG_PUZZLE).err()).isEmpty();
    assertThat(second.join().err()).isEmpty();
    assertThat(savedStep()).isEqualTo(401);
    assertThat(Files.readAllLines(folder.resolve("journal.jsonl")))
        .hasSize(802)
        .allMatch(line -> JsonParser.parseString(line).isJsonObject());
  }
}
