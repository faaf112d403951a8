package pagewalk.game;

import java.util.List;
import java.util.stream.Stream;
import pagewalk.pack.Pack;
import pagewalk.pack.generate.Generators;
import pagewalk.text.InputException;
import pagewalk.text.Spelling;
import pagewalk.text.Text;

/** Reads the names by which a player asks for topics. */
final class TopicNames {
  private static final int SUGGESTED = 3;

  private TopicNames() {}

  /** In the order of the course. With no names, every topic. */
  static List<String> resolve(List<String> names, List<Pack> packs) {
    List<String> meant =
        names.stream()
            .map(Text::fold)
            .filter(name -> !name.isEmpty())
            .flatMap(name -> resolve(name, packs).stream())
            .toList();
    return Generators.topics().stream()
        .filter(topic -> meant.isEmpty() || meant.contains(topic))
        .toList();
  }

  private static List<String> resolve(String name, List<Pack> packs) {
    List<String> meant =
        Generators.of(name).isPresent()
            ? List.of(name)
            : packs.stream()
                .filter(pack -> pack.id().equalsIgnoreCase(name))
                .flatMap(pack -> Coach.topicsOf(pack).stream())
                .toList();
    if (meant.isEmpty()) {
      throw new InputException(
          "there are no questions on %s. %sName a pack, or any of these topics: %s"
              .formatted(
                  Text.quote(name), suggestion(name), String.join(", ", Generators.topics())));
    }
    return meant;
  }

  /** The topics that a word may be meant for: one spelt like it, and those whose help uses it. */
  private static String suggestion(String word) {
    Stream<String> mentioning =
        Generators.topics().stream()
            .filter(topic -> Help.topic(topic).filter(page -> page.mentions(word)).isPresent());
    Stream<String> alike = Spelling.nearest(word, Generators.topics()).stream();
    List<String> near = Stream.concat(alike, mentioning).distinct().limit(SUGGESTED).toList();
    return near.isEmpty() ? "" : "Try " + Text.list(near, "or") + ". ";
  }
}
