package pagewalk.kinds;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import pagewalk.input.json.Node;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.PuzzleKind;
import pagewalk.puzzle.Variant;

/** The registry of puzzle kinds. */
public final class Kinds {
  // Full names and a last comma, so that a kind takes one line.
  private static final List<PuzzleKind> ALL =
      List.of(
          new PuzzleKind[] {
            new pagewalk.kinds.evict.EvictKind(),
            new pagewalk.kinds.policy.PolicyKind(),
            new pagewalk.kinds.rule.RuleKind(),
            new pagewalk.kinds.compare.CompareKind(),
            new pagewalk.kinds.deduce.DeduceKind(),
            new pagewalk.kinds.construct.ConstructKind(),
            new pagewalk.kinds.allocate.AllocateKind(),
            new pagewalk.kinds.translate.TranslateKind(),
            new pagewalk.kinds.kernel.KernelKind(),
            new pagewalk.kinds.place.PlaceKind(),
            new pagewalk.kinds.build.BuildKind(),
            new pagewalk.kinds.question.QuestionKind(),
            new pagewalk.kinds.claim.ClaimKind(Kinds::example),
          });

  private Kinds() {}

  /** Every kind. */
  public static List<PuzzleKind> all() {
    return ALL;
  }

  /** The kind that a puzzle's {@code kind} field names. */
  public static PuzzleKind read(Node kind) {
    List<String> ids = ALL.stream().map(PuzzleKind::id).toList();
    return ALL.get(ids.indexOf(kind.oneOf(ids)));
  }

  /** Reads a puzzle that stands within another, and so has only its kind's own fields. */
  private static Problem example(Node puzzle) {
    PuzzleKind kind = read(puzzle.field("kind"));
    puzzle.allowOnly(Stream.concat(Stream.of("kind"), kind.fields().stream()).toList());
    return kind.read(puzzle);
  }

  /** Reads a problem that was generated or saved, and so has no place in any file. */
  public static Variant variant(JsonObject json) {
    Node problem = Node.parse("the problem", json.toString());
    return read(problem.field("kind")).variants(problem).apply(0);
  }
}
