package pagewalk.save;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pagewalk.puzzle.Command;
import pagewalk.puzzle.Origin;
import pagewalk.puzzle.Reply;

/** An attempt as the journal has it: all that is needed to replay it without its pack. */
public final class SavedAttempt {
  private final String id;
  private final String key;
  private final String packTitle;
  private final long seed;

  /** Kept as text, since a tree takes many times the room and is seldom wanted. */
  private final String spec;

  private final List<String> moves = new ArrayList<>();

  /** What each move was judged to be then, or empty where the journal does not say. */
  private final List<String> verdicts = new ArrayList<>();

  private final List<String> topics;
  private final String exposes;
  private boolean open = true;
  private @Nullable String progressKey;

  SavedAttempt(String id, JournalLine.Start start) {
    this.id = id;
    key = start.puzzle();
    packTitle = start.packTitle();
    seed = start.seed();
    spec = start.spec().toString();
    topics = start.texts("topics");
    exposes = String.join("", start.texts("exposes"));
    moves.addAll(start.moves());
    moves.forEach(move -> verdicts.add(""));
  }

  /** From a {@link Checkpoint}. */
  SavedAttempt(DataInputStream in) throws IOException {
    id = Checkpoint.readText(in);
    key = Checkpoint.readText(in);
    packTitle = Checkpoint.readText(in);
    seed = in.readLong();
    spec = Checkpoint.readText(in);
    moves.addAll(Checkpoint.readTexts(in));
    verdicts.addAll(Checkpoint.readTexts(in));
    topics = Checkpoint.readTexts(in);
    exposes = Checkpoint.readText(in);
    open = in.readBoolean();
  }

  void writeTo(DataOutputStream out) throws IOException {
    Checkpoint.writeText(out, id);
    Checkpoint.writeText(out, key);
    Checkpoint.writeText(out, packTitle);
    out.writeLong(seed);
    Checkpoint.writeText(out, spec);
    Checkpoint.writeTexts(out, moves);
    Checkpoint.writeTexts(out, verdicts);
    Checkpoint.writeTexts(out, topics);
    Checkpoint.writeText(out, exposes);
    out.writeBoolean(open);
  }

  public String id() {
    return id;
  }

  /** "PACK/ID". */
  public String key() {
    return key;
  }

  /** Where its puzzle came from. */
  public Origin origin() {
    return Origin.of(key, packTitle, this::spec);
  }

  /** What it is kept under in {@link Progress}. */
  public String progressKey() {
    if (progressKey == null) {
      progressKey = origin().progressKey(key);
    }
    return progressKey;
  }

  public String packTitle() {
    return packTitle;
  }

  public long seed() {
    return seed;
  }

  /** The puzzle's JSON when the attempt began. */
  public JsonElement spec() {
    return JsonParser.parseString(spec);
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
  void add(int number, String move, String verdict) {
    if (number == moves.size() + 1) {
      moves.add(move);
      verdicts.add(verdict.intern());
      open = true;
    }
  }

  String verdict(int index) {
    return verdicts.get(index);
  }

  /** How many of its moves were answers that were taken. */
  int accepted() {
    return (int)
        IntStream.range(0, moves.size())
            .filter(
                i ->
                    !verdicts.get(i).equals(Reply.Verdict.MISTAKE.word())
                        && Command.of(moves.get(i)) instanceof Command.Answer)
            .count();
  }

  List<String> topics() {
    return topics;
  }

  /** The mistake that its puzzle was built to bring out, if any. */
  String exposes() {
    return exposes;
  }
}
