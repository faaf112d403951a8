package pagewalk.cli.author;

import pagewalk.cli.common.Subcommand;
import pagewalk.pack.PackSchema;
import picocli.CommandLine.Command;

/** {@code pagewalk schema}. */
@Command(
    name = "schema",
    description = "Write the JSON Schema of packs, which gives editors completion.")
public final class SchemaCommand extends Subcommand implements Runnable {
  @Override
  public void run() {
    say(PackSchema.text().stripTrailing());
  }
}
