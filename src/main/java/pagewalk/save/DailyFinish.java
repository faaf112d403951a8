package pagewalk.save;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;

/**
 * An attempt at a daily puzzle, as it stood when it reached its end.
 *
 * @param zone the player's time zone setting then, or empty if they had none
 */
public record DailyFinish(String key, Instant at, String zone, int stars, List<String> moves) {
  static DailyFinish read(DataInputStream in) throws IOException {
    return new DailyFinish(
        Checkpoint.readText(in),
        Instant.ofEpochSecond(in.readLong()),
        Checkpoint.readText(in),
        in.readInt(),
        Checkpoint.readTexts(in));
  }

  void writeTo(DataOutputStream out) throws IOException {
    Checkpoint.writeText(out, key);
    out.writeLong(at.getEpochSecond());
    Checkpoint.writeText(out, zone);
    out.writeInt(stars);
    Checkpoint.writeTexts(out, moves);
  }
}
