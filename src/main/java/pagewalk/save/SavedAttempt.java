package pagewalk.save;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;

/** An attempt as the journal has it: all that is needed to replay it without its pack. */
public final class SavedAttempt {
  private final JsonObject start;
  private final List<String> moves = new ArrayList<>();
  private boolean open = true;

  SavedAttempt(JsonObject start) {
    this.start = start;
    start.getAsJsonArray("moves").forEach(move -> moves.add(move.getAsString()));
  }

  public String id() {
    return start.get("attempt").getAsString();
  }

  /** "PACK/ID". */
  public String key() {
    return start.get("puzzle").getAsString();
  }

  public String packTitle() {
    return start.get("packTitle").getAsString();
  }

  public long seed() {
    return start.get("seed").getAsLong();
  }

  /** The puzzle's JSON when the attempt began. */
  public JsonElement spec() {
    return start.get("spec");
  }

  public List<String> moves() {
    return List.copyOf(moves);
  }

  /** Whether it is neither finished nor given up. */
  public boolean isOpen() {
    return open;
  }

  void close() {
    open = false;
  }

  /** Adds move {@code number}, unless a damaged line has left a gap before it. */
  void add(int number, String move) {
    if (number == moves.size() + 1) {
      moves.add(move);
      open = true;
    }
  }
}
