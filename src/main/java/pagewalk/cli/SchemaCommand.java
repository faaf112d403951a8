package pagewalk.cli;

import pagewalk.pack.PackSchema;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** {@code pagewalk schema}. */
@Command(
    name = "schema",
    description = "Write the JSON Schema of packs, which gives editors completion.")
final class SchemaCommand implements Runnable {
  @ParentCommand GameCommand parent;

  @Override
  public void run() {
    parent.io().say(PackSchema.text().stripTrailing());
  }
}
