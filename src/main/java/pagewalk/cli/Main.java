package pagewalk.cli;

import java.io.IOError;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.List;
import pagewalk.text.InputException;
import pagewalk.text.Text;
import pagewalk.ui.lines.LineIo;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** The entry point. It turns every failure into a message and an exit status. */
public final class Main {
  private static final int BAD_INPUT = 1;
  private static final int BAD_CALL = 2;

  private Main() {}

  public static void main(String[] args) {
    System.exit(run(Host.real(), Arguments.repair(args)));
  }

  static int run(Host host, String... args) {
    GameCommand game = new GameCommand(host);
    CommandLine line = new CommandLine(game);
    if (args.length > 0 && !line.getSubcommands().containsKey(args[0])) {
      line.addSubcommand(new ExamCommand())
          .addSubcommand(new DrillCommand())
          .addSubcommand(new ProgressCommand())
          .addSubcommand(new SettingsCommand());
    }
    if (host.seat().isPresent()) {
      Hosted.restrict(line);
    } else if (args.length > 0 && !line.getSubcommands().containsKey(args[0])) {
      // Each command that picocli reads delays the first frame, so these wait until they may be
      // meant.
      line.addSubcommand(new PlotCommand())
          .addSubcommand(new CutCommand())
          .addSubcommand(new AddCommand())
          .addSubcommand(new RemoveCommand())
          .addSubcommand(new NewCommand())
          .addSubcommand(new CheckCommand())
          .addSubcommand(new SearchCommand())
          .addSubcommand(new SchemaCommand())
          .addSubcommand(new ServeCommand())
          .addSubcommand(new ReportCommand())
          .addSubcommand(new PlayersCommand())
          .addSubcommand(new AttendCommand());
    }
    return line.setOut(host.out())
        .setErr(host.err())
        .setExpandAtFiles(false)
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
        .setParameterExceptionHandler((e, given) -> badCall(e, game.io()))
        .setExecutionExceptionHandler((e, command, parsed) -> failed(e, game.io()))
        .setExecutionStrategy(
            parsed -> {
              if (host.seat().isPresent()) {
                Hosted.check(parsed);
              }
              try {
                return new CommandLine.RunLast().execute(parsed);
              } catch (OutOfMemoryError e) {
                game.io().warn("out of memory. Use a smaller input, or give Java more with -Xmx.");
                return BAD_INPUT;
              } catch (LinkageError | StackOverflowError | IOError e) {
                return failed(e, game.io());
              }
            })
        .execute(args);
  }

  /** Runs what a player has sent to a server. */
  static int runHosted(Host host, String command) {
    try {
      return run(host, Hosted.words(command));
    } catch (InputException e) {
      new GameCommand(host).io().warn(String.valueOf(e.getMessage()));
      return BAD_CALL;
    }
  }

  private static int badCall(ParameterException e, LineIo io) {
    io.warn(String.valueOf(e.getMessage()).replaceFirst("^Error: ", ""));
    List<String> commands = List.copyOf(e.getCommandLine().getSubcommands().keySet());
    if (!commands.isEmpty()) {
      io.warn("The commands are " + Text.list(commands, "and") + ".");
    }
    io.warn("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return BAD_CALL;
  }

  static int failed(Throwable e, LineIo io) {
    if (e instanceof InputException) {
      io.warn(String.valueOf(e.getMessage()));
    } else if (e instanceof InvalidPathException path) {
      io.warn(
          Text.quote(path.getInput())
              + " cannot be a file name here. If it has accents, use a UTF-8 locale.");
    } else {
      String place =
          Arrays.stream(e.getStackTrace()).findFirst().map(frame -> " at " + frame).orElse("");
      io.warn(
          "stopped by a fault of its own: "
              + e
              + place
              + "\nEvery answered move is saved. Please report this.");
    }
    return BAD_INPUT;
  }
}
