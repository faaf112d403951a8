package pagewalk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import pagewalk.support.Jar;
import pagewalk.ui.Host;

/** Runs a command line in this process, which is much faster than starting the jar. */
public final class CommandRun {
  private CommandRun() {}

  public static Jar.Result local(Path saves, String input, String... args) {
    return run(saves, Map.of(), stream(input), new StringWriter(), args);
  }

  /** Runs a student's command on a class's data folder, as a forced SSH command would. */
  public static Jar.Result attend(Path data, String student, String input, String command) {
    return run(
        data,
        Map.of("SSH_ORIGINAL_COMMAND", command),
        stream(input),
        new StringWriter(),
        "attend",
        student,
        "--data",
        data.toString());
  }

  /** Asks the player for each move, given the JSON events so far. No move ends the input. */
  static Jar.Result interactive(
      Path saves, Function<List<JsonObject>, Optional<String>> player, String... args) {
    StringWriter out = new StringWriter();
    InputStream in =
        new InputStream() {
          private final List<JsonObject> events = new ArrayList<>();
          private InputStream line = InputStream.nullInputStream();

          @Override
          public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
          }

          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            if (line.available() == 0) {
              out.toString()
                  .lines()
                  .skip(events.size())
                  .forEach(event -> events.add(JsonParser.parseString(event).getAsJsonObject()));
              line = stream(player.apply(events).map(move -> move + "\n").orElse(""));
            }
            return line.read(bytes, offset, length);
          }
        };
    return run(saves, Map.of(), in, out, args);
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  private static Jar.Result run(
      Path saves, Map<String, String> variables, InputStream in, StringWriter out, String... args) {
    Map<String, String> environment = new HashMap<>(variables);
    environment.put("LANG", "C.UTF-8");
    environment.put("PAGEWALK_SAVES", saves.toString());
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new Host(
                environment,
                in,
                new PrintWriter(out),
                new PrintWriter(err),
                Optional.empty(),
                Optional.empty(),
                StandardCharsets.UTF_8),
            args);
    return new Jar.Result(status, out.toString(), err.toString());
  }
}
