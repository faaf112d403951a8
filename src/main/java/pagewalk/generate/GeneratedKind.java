package pagewalk.generate;

import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import pagewalk.json.Field;
import pagewalk.json.Node;
import pagewalk.puzzle.AnswerGrid;
import pagewalk.puzzle.Appraisal;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.PuzzleKind;
import pagewalk.puzzle.Sitting;
import pagewalk.puzzle.Solution;
import pagewalk.puzzle.course.Conventions;
import pagewalk.puzzle.course.CourseWords;

/** Reads a puzzle that names a {@code generator} in place of a kind and a fixed problem. */
public final class GeneratedKind implements PuzzleKind {
  private static final class Variants implements Problem {
    private final String name;
    private final CourseWords words;
    private final LongFunction<Node> questions;

    /** Its rules and its moves stand for those of every variant. */
    private volatile @Nullable Problem sample;

    Variants(String name, CourseWords words, LongFunction<Node> questions) {
      this.words = words;
      this.name = name;
      this.questions = questions;
    }

    private Problem variant(long seed) {
      return Generator.read(questions.apply(seed));
    }

    private Problem sample() {
      Problem known = sample;
      if (known == null) {
        known = variant(0);
        sample = known;
      }
      return known;
    }

    @Override
    public Position start(long seed) {
      return words.position(variant(seed).start(seed));
    }

    @Override
    public Optional<Sitting> sitting(long seed) {
      return variant(seed).sitting(seed);
    }

    @Override
    public Optional<AnswerGrid> grid(long seed) {
      return variant(seed).grid(seed);
    }

    @Override
    public List<String> rules() {
      return sample().rules();
    }

    @Override
    public boolean hasMove(String move) {
      return sample().hasMove(move);
    }

    @Override
    public boolean varies() {
      return true;
    }

    @Override
    public String extent() {
      return sample().extent();
    }

    @Override
    public Appraisal appraise(Solution solution) {
      return new Appraisal(name, List.of());
    }
  }

  @Override
  public String id() {
    return "generated";
  }

  @Override
  public String summary() {
    return "a new question each time";
  }

  @Override
  public List<Field> schema() {
    return GeneratedFields.all();
  }

  @Override
  public Problem read(Node puzzle) {
    Optional<Node> kind =
        puzzle.optional("kind").filter(named -> !named.text().equalsIgnoreCase(id()));
    if (kind.isPresent()) {
      throw kind.get().error("the generator chooses the kind, so leave this field out");
    }
    return new Variants(
        puzzle.field("generator").oneOf(Generators.topics()) + ", level " + level(puzzle),
        new CourseWords(Conventions.read(puzzle).course()),
        questions(puzzle));
  }

  private static int level(Node puzzle) {
    return puzzle.optional("level").map(node -> node.integer(1, Generator.LEVELS)).orElse(2);
  }

  /** The JSON of the question that each seed names. */
  public LongFunction<Node> questions(Node puzzle) {
    String topic = puzzle.field("generator").oneOf(Generators.topics());
    Generator generator = Generators.of(topic).orElseThrow();
    Optional<Node> mistake = puzzle.optional("exposes");
    if (mistake.isPresent() && generator.targets().isEmpty()) {
      throw mistake.get().error("this generator aims at no named mistake");
    }
    int level = level(puzzle);
    Conventions conventions = Conventions.read(puzzle);
    String exposed = mistake.map(node -> node.oneOf(generator.targets())).orElse("");
    return seed -> generator.question(seed, level, conventions, exposed);
  }
}
