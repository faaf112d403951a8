package pagewalk.game;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import pagewalk.puzzle.Puzzle;
import pagewalk.text.Resources;

/** A page of help. A paragraph that starts with a space is laid out already. */
public record Help(String title, List<String> paragraphs) {

  /** The puzzle's brief and rules, then a page for each of its topics that has one. */
  public static List<Help> about(Puzzle puzzle) {
    List<String> rules = new ArrayList<>(puzzle.problem().rules());
    if (!puzzle.brief().isEmpty()) {
      rules.add(0, puzzle.brief());
    }
    List<Help> pages = new ArrayList<>(List.of(new Help(puzzle.title(), rules)));
    puzzle.topics().forEach(topic -> topic(topic).ifPresent(pages::add));
    return pages;
  }

  /** The page on a topic, if there is one. */
  public static Optional<Help> topic(String id) {
    return id.matches("[a-z0-9-]+")
        ? Resources.find("help/topics/" + id + ".txt").map(Help::parse)
        : Optional.empty();
  }

  /** A page about the game itself: "game", "keys" or "stars". */
  public static Help page(String name) {
    return parse(Resources.text("help/" + name + ".txt"));
  }

  /** The first line is the title, and blank lines part the paragraphs. */
  private static Help parse(String text) {
    List<String> parts =
        Arrays.stream(text.stripTrailing().split("\n\n", -1))
            .map(part -> part.startsWith(" ") ? part : part.replace('\n', ' '))
            .toList();
    return new Help(parts.get(0), parts.subList(1, parts.size()));
  }
}
