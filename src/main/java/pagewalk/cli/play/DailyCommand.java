package pagewalk.cli.play;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pagewalk.cli.common.GameCommand;
import pagewalk.cli.common.LineOptions;
import pagewalk.cli.common.UsageException;
import pagewalk.game.daily.Daily;
import pagewalk.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code pagewalk daily}. */
@Command(
    name = "daily",
    description = "Play today's puzzle, which is the same for everyone, and keep a streak.")
public final class DailyCommand implements Runnable {
  @ParentCommand GameCommand parent;

  @Option(
      names = "--date",
      paramLabel = "YYYY-MM-DD",
      description = "Play another day's puzzle. It adds nothing to your streak.")
  @Nullable String date;

  @Mixin LineOptions lines = new LineOptions();

  @Override
  public void run() {
    lines.check(parent);
    Optional<LocalDate> chosen = Optional.ofNullable(date).map(DailyCommand::read);
    parent.withGame(
        game ->
            parent.play(
                game,
                game.dailies().open(chosen.orElseGet(game.dailies().record()::today)),
                lines));
  }

  private static LocalDate read(String typed) {
    try {
      return Daily.date(typed);
    } catch (InputException e) {
      throw new UsageException("--date: " + e.getMessage(), e);
    }
  }
}
