package pagewalk.pack.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.puzzle.course.Course;

/** Chooses the topic of each question of an exam paper. */
public final class PaperTopics {
  static final List<String> CLASSIC_POLICIES = List.of("fifo", "lru", "opt");
  static final List<String> WALKS = List.of("linear-table", "multilevel-table", "tlb");

  /** The main topics of the core packs. */
  static final List<String> CORE =
      Stream.of(
              CLASSIC_POLICIES,
              WALKS,
              List.of("clock", "belady-anomaly", "address-split", "entry-bits", "inverted-table"))
          .flatMap(List::stream)
          .toList();

  /** The core's share of a default paper, in per cent, while it has topics enough. */
  private static final int USUAL_SHARE = 70;

  /** The share for which the core's topics are repeated if need be. */
  private static final int LEAST_SHARE = 60;

  private PaperTopics() {}

  /**
   * The topic of each question, in order.
   *
   * <p>Topics that the user picked all come up before any comes twice. If they include every topic,
   * or every topic of the course, it is a default paper. That keeps to the course, and is mostly on
   * the core, with a classic policy and a walk. The core and the rest then each go through all
   * their topics before repeating one. Either way, a course's usual topics come first.
   */
  public static List<String> choose(
      List<String> topics, int length, Optional<Course> course, SeededRandom random) {
    List<String> syllabus = course.map(Course::topics).orElseGet(Generators::topics);
    List<String> usual = course.map(Course::usual).orElse(List.of());
    boolean picked = !topics.containsAll(syllabus);
    List<String> order = new ArrayList<>(random.shuffled(picked ? topics : syllabus));
    order.sort(Comparator.comparing(topic -> !usual.contains(topic)));
    return picked ? cycle(order, length) : defaultPaper(order, length, random);
  }

  private static List<String> defaultPaper(List<String> order, int length, SeededRandom random) {
    List<String> core = order.stream().filter(CORE::contains).toList();
    List<String> rest = order.stream().filter(topic -> !CORE.contains(topic)).toList();
    int onCore =
        Math.max(share(length, LEAST_SHARE), Math.min(share(length, USUAL_SHARE), core.size()));
    Iterator<String> fromCore = cycle(essentials(core, onCore), onCore).iterator();
    Iterator<String> fromRest = cycle(rest, length - onCore).iterator();
    // Levels climb through a paper, so the two groups are mixed.
    List<Boolean> places = new ArrayList<>(Collections.nCopies(onCore, true));
    places.addAll(Collections.nCopies(length - onCore, false));
    return random.shuffled(places).stream()
        .map(isCore -> isCore ? fromCore.next() : fromRest.next())
        .toList();
  }

  /** The {@code count} topics to keep, in order: a classic policy, a walk, and the first others. */
  private static List<String> essentials(List<String> core, int count) {
    Stream<String> needed =
        Stream.of(CLASSIC_POLICIES, WALKS)
            .flatMap(group -> core.stream().filter(group::contains).limit(1))
            .sorted(Comparator.comparingInt(core::indexOf));
    List<String> chosen = Stream.concat(needed, core.stream()).distinct().limit(count).toList();
    return core.stream().filter(chosen::contains).toList();
  }

  private static int share(int length, int perCent) {
    return (length * perCent + 99) / 100;
  }

  private static List<String> cycle(List<String> topics, int count) {
    return IntStream.range(0, count).mapToObj(index -> topics.get(index % topics.size())).toList();
  }
}
