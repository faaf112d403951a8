package pagewalk.kinds;

import java.util.List;
import pagewalk.json.Node;
import pagewalk.kinds.allocate.AllocateKind;
import pagewalk.kinds.compare.CompareKind;
import pagewalk.kinds.construct.ConstructKind;
import pagewalk.kinds.evict.EvictKind;
import pagewalk.kinds.kernel.KernelKind;
import pagewalk.kinds.place.PlaceKind;
import pagewalk.kinds.policy.PolicyKind;
import pagewalk.kinds.question.QuestionKind;
import pagewalk.kinds.translate.TranslateKind;
import pagewalk.puzzle.PuzzleKind;

/** The registry of puzzle kinds. */
public final class Kinds {
  private static final List<PuzzleKind> ALL =
      List.of(
          new EvictKind(),
          new PolicyKind(),
          new CompareKind(),
          new ConstructKind(),
          new AllocateKind(),
          new TranslateKind(),
          new KernelKind(),
          new PlaceKind(),
          new QuestionKind());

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
}
