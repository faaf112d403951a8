package pagewalk.pack.generate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pagewalk.input.json.Node;
import pagewalk.kinds.Kinds;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.course.Conventions;
import pagewalk.puzzle.mistake.Mistake;
import pagewalk.text.Text;

/**
 * Endless questions on one topic.
 *
 * @param draft a candidate question as a puzzle's JSON, or nothing if the random numbers gave none
 * @param targets the named mistakes that its questions can be built to expose. Every question
 *     exposes the first
 * @param keeps whether a draft will do, given the mistakes that it must expose
 */
public record Generator(
    String topic,
    Function<Draw, Optional<String>> draft,
    List<String> targets,
    BiPredicate<Node, List<String>> keeps) {
  public static final int LEVELS = 3;

  private static final int MOST_DRAFTS = 50_000;

  /** The moves which say that an access or a request does not go ahead. */
  private static final Set<String> REFUSALS =
      Set.of("segfault", "protection fault", "page fault", "wait");

  public Generator(String topic, Function<Draw, Optional<String>> draft, List<String> targets) {
    this(
        topic,
        draft,
        targets,
        (node, wanted) ->
            isWorthAsking(read(node), wanted, answers -> Figures.arePlausible(node, answers)));
  }

  /**
   * The JSON of the question that a seed names. It exposes {@code mistake} too, if that is one of
   * the targets.
   */
  public Node question(long seed, int level, Conventions conventions, String mistake) {

    List<String> wanted =
        targets.contains(mistake) ? List.of(mistake) : targets.stream().limit(1).toList();
    Draw draw =
        new Draw(
            new SeededRandom(new SeededRandom(seed).next() + 31L * topic.hashCode() + level),
            level,
            conventions,
            wanted);
    for (int tries = 0; tries < MOST_DRAFTS; tries++) {
      Optional<Node> puzzle =
          draft.apply(draw).map(json -> Node.parse("the generator of " + topic, json));
      if (puzzle.filter(node -> keeps.test(node, wanted)).isPresent()) {
        return Node.parse(
            "the generator of " + topic,
            conventions.applyTo(puzzle.get().toJson().getAsJsonObject()).toString());
      }
    }
    throw new IllegalStateException("no question on " + topic + " for seed " + seed);
  }

  /** The problem that such JSON describes. */
  public static Problem read(Node question) {
    return Kinds.read(question.field("kind")).read(question);
  }

  /**
   * It must tell the right rule from the wrong ones, not be mostly faults, and not have one answer
   * throughout.
   */
  public static boolean isWorthAsking(
      Problem problem, List<String> wanted, Predicate<List<String>> plausible) {
    List<Question> parts = new ArrayList<>();
    Set<String> exposed = new HashSet<>();
    Exercise sitting = problem.examForm().orElseThrow();
    // A part can be judged only while it is the one being asked.
    for (Optional<Question> part = sitting.question();
        part.isPresent();
        part = sitting.question()) {
      parts.add(part.get());
      if (!exposed.containsAll(wanted)) {
        exposed.addAll(part.get().pitfalls().keySet());
      }
      sitting.answer(Text.fold(part.get().hints().move()));
    }
    List<String> answers = parts.stream().map(part -> part.hints().move()).toList();
    long refusals = answers.stream().filter(REFUSALS::contains).count();
    boolean hitsAndMisses = answers.contains("hit") == answers.contains("miss");
    return !problem.canBeAnsweredByCopying()
        && exposed.containsAll(wanted)
        && refusals * 2 <= answers.size()
        && hitsAndMisses
        && plausible.test(answers)
        && !answers.contains("0")
        && (answers.size() == 1 || answers.stream().distinct().count() > 1);
  }

  /** A generator whose drafts are typed. */
  public static Generator on(
      String topic, Function<Draw, Optional<Spec>> specs, Mistake... targets) {
    return new Generator(
        topic,
        draw -> specs.apply(draw).map(Spec::json),
        Stream.of(targets).map(Mistake::id).toList());
  }
}
