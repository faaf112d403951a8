package pagewalk.kinds.build;

import java.util.List;
import java.util.Optional;
import pagewalk.puzzle.board.Panel;

/** One sort of table to build: what the player sets, and how it is drawn and run. */
interface Form {
  /** The plan that the player starts with. */
  Plan start();

  /** Returns a plan with the lowest cost, or empty if no plan works. */
  Optional<Plan> best();

  /** Consumes the words at the start of a move that name a setting, and returns its key. */
  String key(Words words);

  /** Consumes the words that give the value of the setting named by {@code key}. */
  Setting setting(String key, Words words);

  /** Formats a setting as the player would type it. */
  default String words(Setting setting) {
    return setting.words();
  }

  Result run(Plan plan);

  /** Draws the current tables, with the results of the last run. */
  List<Panel> panels(Plan plan, Result result);

  Guide guide();

  /**
   * What the player is told.
   *
   * @param program what the program does, line by line
   * @param usage the shape of a move, with an example
   * @param rule how the machine works, and what is counted
   * @param look where to look, as the first hint
   */
  record Guide(List<String> program, String usage, String rule, String look) {}
}
