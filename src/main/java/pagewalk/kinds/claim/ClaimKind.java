package pagewalk.kinds.claim;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Function;
import pagewalk.input.json.Errors;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.input.json.ObjectShape;
import pagewalk.input.json.Shape;
import pagewalk.kinds.common.CommonFields;
import pagewalk.kinds.common.SelectAll;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.PuzzleKind;
import pagewalk.text.Text;

/** Reads {@code claim} puzzles. */
public final class ClaimKind implements PuzzleKind {
  static final String ID = "claim";
  private static final int MOST_CLAIMS = 200;

  private static final List<Field<?>> OWN_CLAIM =
      List.of(
          Field.required("claim", Shape.text(), "The statement."),
          Field.required("true", Shape.flag(), "Whether it is true."),
          Field.optional("why", Shape.text(), "The reason, shown once it is judged."),
          Field.optional(
              "example",
              ObjectShape.having(
                  Field.optional("kind", Shape.text(), "Makes the example a puzzle of this kind."),
                  Shape.any(),
                  ObjectShape.of(PolicyExample.FIELDS)),
              "What the debrief plays: 'refs' and 'runs', such as [\"fifo@3\", \"fifo@4\"], or a"
                  + " puzzle of another kind."));

  private final Function<Node, Problem> puzzles;

  /** {@code puzzles} reads an example that is a puzzle of another kind. */
  public ClaimKind(Function<Node, Problem> puzzles) {
    this.puzzles = puzzles;
  }

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String summary() {
    return "say what is true";
  }

  @Override
  public List<Field<?>> schema() {
    return List.of(
        Field.required(
            "claims",
            Shape.like("more-frames").node().orObject(ObjectShape.of(OWN_CLAIM)).list(),
            "The statements, in order. Each is the id of a built-in claim, or one of your own."),
        Field.optional(
            "selectAmong",
            Shape.whole(2, SelectAll.MOST_OPTIONS),
            "Asks for all the true ones in each group of so many, in place of one claim at a"
                + " time."));
  }

  @Override
  public Problem read(Node puzzle) {
    Node list = puzzle.field("claims");

    List<Claim> claims = Errors.each(CommonFields.items(list, MOST_CLAIMS, "claims"), this::claim);
    int size =
        puzzle
            .optional("selectAmong")
            .map(node -> node.integer(2, SelectAll.MOST_OPTIONS))
            .orElse(1);
    if (claims.size() % size != 0) {
      throw list.error(
          Text.count(claims.size(), "claim")
              + " cannot be put in groups of "
              + size
              + ", as 'selectAmong' asks");
    }
    return new ClaimProblem(claims, size, puzzles);
  }

  /** Replaces the id of each built-in claim, so that a later correction does not reach a save. */
  @Override
  public JsonObject selfContained(JsonObject puzzle) {
    if (!(puzzle.get("claims") instanceof JsonArray claims)) {
      return puzzle;
    }
    JsonArray full = new JsonArray();
    for (Node item : Node.parse("the claims", claims.toString()).items()) {
      full.add(item.isObject() ? item.toJson() : ClaimBank.named(item).toJson());
    }
    JsonObject written = puzzle.deepCopy();
    written.add("claims", full);
    return written;
  }

  private Claim claim(Node item) {
    if (!item.isObject()) {
      return ClaimBank.named(item);
    }
    item.allowFields(OWN_CLAIM);
    Claim own = Claim.read(item);
    // Read now only so that its errors are the author's, and not a student's at the debrief.
    own.example().ifPresent(example -> Example.read(example, puzzles));
    return own;
  }
}
