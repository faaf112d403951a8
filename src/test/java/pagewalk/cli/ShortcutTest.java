package pagewalk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A call must do the same whether or not picocli reads it. */
class ShortcutTest {
  private static final List<List<String>> COMMANDS =
      List.of(
          List.of(),
          List.of("play", "first-steps/make-room"),
          List.of("play", "belady"),
          List.of("play", "nowhere"),
          List.of("sim"),
          List.of("sim", "--frames", "2", "--refs", "1 2 3 1w"),
          List.of("sim", "--trace", "-", "--frames", "1-3"));
  private static final List<List<String>> OPTIONS =
      Stream.of(
              "--ascii",
              "--json",
              "--csv",
              "--frames 0",
              "--frames 3,4",
              "--policy lru,opt",
              "--policy lru,",
              "--policy clock:load=0",
              "--policy nope",
              "--page-size 4K",
              "--page-size x",
              "--trace missing",
              "--refs A,B",
              "--seed 3",
              "--saves",
              "--steps",
              "sim",
              "-")
          .map(words -> List.of(words.split(" ")))
          .toList();

  @TempDir Path folder;

  private List<Object> outcome(ToIntFunction<Host> call) throws IOException {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        call.applyAsInt(
            new Host(
                Map.of(
                    "PAGEWALK_SAVES",
                    Files.createTempDirectory(folder, "saves").toString(),
                    "LANG",
                    "C.UTF-8"),
                new ByteArrayInputStream("1\n2\n1\n".getBytes(UTF_8)),
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                Optional.empty(),
                Optional.empty()));
    return List.of(status, out.toString(), err.toString());
  }

  @Test
  void aShortcutGivesWhatPicocliDoes() throws IOException {
    Random random = new Random(8);
    int shortcuts = 0;
    for (int call = 0; call < 400; call++) {
      List<String> words = new ArrayList<>(COMMANDS.get(random.nextInt(COMMANDS.size())));
      for (int options = random.nextInt(3); options > 0; options--) {
        words.addAll(
            random.nextInt(4) == 0 ? 0 : words.size(), OPTIONS.get(random.nextInt(OPTIONS.size())));
      }
      String[] args = words.toArray(String[]::new);
      List<Object> quick = outcome(host -> Shortcut.of(host, args).map(Shortcut::run).orElse(-1));
      if (!quick.get(0).equals(-1)) {
        shortcuts++;
        assertThat(quick).as("%s", words).isEqualTo(outcome(host -> Main.run(host, args)));
      }
    }
    assertThat(shortcuts).isGreaterThan(100);
  }
}
