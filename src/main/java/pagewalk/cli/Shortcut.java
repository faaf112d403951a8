package pagewalk.cli;

import java.io.IOError;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pagewalk.text.Text;

/**
 * The commonest calls, read without picocli, which takes longer to start than the game does. It
 * knows the game, {@code play} and {@code sim}, with their usual options written the usual way.
 * Anything else is left to picocli.
 *
 * @param name as help would give it
 */
record Shortcut(String name, GameCommand game, Runnable command) {
  private static final Set<String> FLAGS = Set.of("--ascii", "--json", "--csv");

  static Optional<Shortcut> of(Host host, String... args) {
    List<String> words = new ArrayList<>();
    Map<String, String> options = new HashMap<>();
    for (int i = 0; i < args.length; i++) {
      String word = args[i];
      if (isValue(word)) {
        words.add(word);
        continue;
      }
      boolean flag = FLAGS.contains(word);
      // Only the shared options may come before the command.
      boolean misplaced = words.isEmpty() && !word.equals("--ascii") && !word.equals("--saves");
      if (misplaced
          || options.containsKey(word)
          || (!flag && (i + 1 == args.length || !isValue(args[i + 1])))) {
        return Optional.empty();
      }
      options.put(word, flag ? "" : args[++i]);
    }
    GameCommand game = new GameCommand(host);
    game.ascii = options.remove("--ascii") != null;
    String saves = options.remove("--saves");
    if (saves != null) {
      // picocli would take a command's name for the command, and word an odd path's error itself.
      if (!Text.isPrintableAscii(saves) || !saves.contains("/")) {
        return Optional.empty();
      }
      game.saves = Path.of(saves);
    }
    Runnable command =
        words.isEmpty()
            ? game
            : words.size() == 2 && words.get(0).equals("play")
                ? play(game, words.get(1), options)
                : words.equals(List.of("sim")) ? sim(game, options) : null;
    return command == null || !options.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Shortcut(words.isEmpty() ? "pagewalk" : "pagewalk " + words.get(0), game, command));
  }

  private static boolean isValue(String word) {
    return word.equals("-") || !(word.isEmpty() || word.startsWith("-"));
  }

  private static Runnable play(GameCommand game, String puzzle, Map<String, String> options) {
    PlayCommand play = new PlayCommand(game);
    play.name = puzzle;
    play.lines.json = options.remove("--json") != null;
    return play;
  }

  private static @Nullable Runnable sim(GameCommand game, Map<String, String> options) {
    SimCommand sim = new SimCommand(game);
    String frames = options.remove("--frames");
    String policies =
        Objects.requireNonNullElse(options.remove("--policy"), SimCommand.USUAL_POLICIES);
    sim.policies = List.of(policies.split(",", -1));
    if (frames == null || sim.policies.contains("")) {
      return null;
    }
    sim.frames = frames;
    sim.input.file = options.remove("--trace");
    sim.input.refs = options.remove("--refs");
    sim.input.pageSize = options.remove("--page-size");
    sim.json = options.remove("--json") != null;
    sim.csv = options.remove("--csv") != null;
    return sim;
  }

  /** Returns the exit status. */
  int run() {
    try {
      command.run();
      return 0;
    } catch (RuntimeException | LinkageError | VirtualMachineError | IOError e) {
      return Main.failed(e, name, game.io());
    }
  }
}
