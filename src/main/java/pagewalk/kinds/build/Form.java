package pagewalk.kinds.build;

import java.util.List;
import java.util.Optional;
import pagewalk.puzzle.board.Panel;

/** One sort of table to build: what the player sets, and how it is drawn and run. */
interface Form {
  /** The plan that the player is handed. */
  Plan start();

  /** A plan of the least cost, unless no plan works. */
  Optional<Plan> best();

  /** Takes the words that name a setting from the front of a move. */
  String key(Words words);

  /** Takes the words that give that setting's value. */
  Setting setting(String key, Words words);

  /** A setting as it is typed. */
  default String words(Setting setting) {
    return setting.words();
  }

  Result run(Plan plan);

  /** The tables as they stand, with what the last run found. */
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
