package pagewalk.generate;

import pagewalk.puzzle.Appraisal;
import pagewalk.puzzle.Solution;

import java.util.List;
import java.util.Optional;
import pagewalk.json.Node;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.PuzzleKind;
import pagewalk.puzzle.Sitting;

/** Reads a puzzle that names a {@code generator} in place of a kind and a fixed problem. */
public final class GeneratedKind implements PuzzleKind {
  private record Variants(Generator generator, int level, Conventions conventions, String mistake)
      implements Problem {
    private Problem variant(long seed) {
      return Generator.read(generator.question(seed, level, conventions, mistake));
    }

    @Override
    public Position start(long seed) {
      return variant(seed).start(seed);
    }

    @Override
    public Optional<Sitting> sitting(long seed) {
      return variant(seed).sitting(seed);
    }

    @Override
    public List<String> rules() {
      return variant(0).rules();
    }

    @Override
    public boolean hasMove(String move) {
      return variant(0).hasMove(move);
    }

    @Override
    public boolean varies() {
      return true;
    }

@Override
public String extent() { return variant(0).extent(); }

@Override
public Appraisal appraise(Solution solution) { return new Appraisal(generator.topic() + ", level " + level, List.of()); }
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
  public List<String> fields() {
    return List.of("generator", "level", "conventions", "exposes");
  }

  @Override
  public Problem read(Node puzzle) {
    Optional<Node> kind = puzzle.optional("kind").filter(named -> !named.text().equalsIgnoreCase(id()));
if (kind.isPresent()) { throw kind.get().error("the generator chooses the kind, so leave this field out"); }
Generator generator =
        Generators.of(puzzle.field("generator").oneOf(Generators.topics())).orElseThrow();
    Optional<Node> mistake = puzzle.optional("exposes");
    if (mistake.isPresent() && generator.targets().isEmpty()) {
      throw mistake.get().error("this generator aims at no named mistake");
    }
    return new Variants(
        generator,
        puzzle.optional("level").map(level -> level.integer(1, Generator.LEVELS)).orElse(2),
        Conventions.read(puzzle),
        mistake.map(node -> node.oneOf(generator.targets())).orElse(""));
  }
}
