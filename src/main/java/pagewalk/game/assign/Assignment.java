package pagewalk.game.assign;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.annotations.JsonAdapter;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import pagewalk.input.json.Json;
import pagewalk.input.json.Node;
import pagewalk.pack.Pack;
import pagewalk.pack.PackReader;
import pagewalk.puzzle.Marks;
import pagewalk.puzzle.Puzzle;
import pagewalk.save.upgrade.Upgrade;

/**
 * A pack that has been assigned. It holds its own copy of the puzzles, so that editing the pack
 * changes no mark.
 *
 * @param secret the key from which every student's seeds are derived
 * @param answersShown for a quiz assigned in format 1, when its answers first became available
 */
public record Assignment(
    String id,
    String title,
    String brief,
    @JsonAdapter(Json.KeepNulls.class) List<JsonObject> puzzles,
    String secret,
    Terms terms,
    Corrections corrections,
    @Nullable Instant answersShown) {
  private static final int FORMAT = 2;

  public static Assignment of(Pack pack, String secret, Terms terms) {
    return new Assignment(
        pack.id(), pack.title(), pack.brief(), copyOf(pack), secret, terms, Corrections.NONE, null);
  }

  /** Self-contained copies of a pack's puzzles, for an assignment to store. */
  public static List<JsonObject> copyOf(Pack pack) {
    return pack.puzzles().stream()
        .map(puzzle -> puzzle.kind().selfContained(puzzle.json()))
        .toList();
  }

  public Assignment with(Terms others) {
    return new Assignment(id, title, brief, puzzles, secret, others, corrections, answersShown);
  }

  public Assignment with(Corrections others) {
    return new Assignment(id, title, brief, puzzles, secret, terms, others, answersShown);
  }

  public Assignment withPuzzles(List<JsonObject> others) {
    return new Assignment(id, title, brief, others, secret, terms, corrections, answersShown);
  }

  public boolean isQuiz() {
    return terms.minutes() > 0;
  }

  /** Whether it is a quiz whose marks and worked answers can be seen. */
  public boolean isReleased(Instant now) {
    return isQuiz() && !now.isBefore(terms.closes());
  }

  public static String idOf(JsonObject puzzle) {
    return puzzle.get("id").getAsString().strip();
  }

  /** The id of every puzzle, including any that were dropped. */
  public List<String> puzzleIds() {
    return puzzles.stream().map(Assignment::idOf).toList();
  }

  /** The marks available for each puzzle that was not dropped, by id and in order. */
  public Map<String, Marks> worth() {
    Map<String, Marks> worth = new LinkedHashMap<>();
    puzzles.forEach(puzzle -> worth.put(idOf(puzzle), Marks.worth(puzzle, usualWorth())));
    corrections.dropped().forEach(worth::remove);
    return worth;
  }

  /** What one puzzle is worth, which is nothing if it was dropped. */
  Marks worth(String puzzleId) {
    for (JsonObject puzzle : puzzles) {
      if (idOf(puzzle).equals(puzzleId) && !corrections.dropped().contains(puzzleId)) {
        return Marks.worth(puzzle, usualWorth());
      }
    }
    return Marks.ZERO;
  }

  Marks usualWorth() {
    return isQuiz() ? Marks.IN_AN_EXAM : Marks.IN_HOMEWORK;
  }

  public Marks outOf() {
    return Marks.sum(worth().values().stream());
  }

  /** The puzzles that were not dropped. They were validated when they were assigned. */
  public Pack pack() {
    List<Puzzle> counted = new ArrayList<>();
    for (JsonObject puzzle : puzzles) {
      if (!corrections.dropped().contains(idOf(puzzle))) {
        counted.add(
            PackReader.unchecked(Node.parse("the assignment " + id, puzzle.toString()), id, title));
      }
    }
    return new Pack(id, title, brief, counted);
  }

  /** Whether the puzzle with this "PACK/ID" key belongs to this assignment. */
  public boolean has(String key) {
    return key.startsWith(id + "/");
  }

  /**
   * The seed for a student's attempt, where attempts are numbered from 1. A saved attempt counts
   * for marks only if it has this seed.
   */
  public long seed(String student, String puzzleId, int attempt) {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(("pagewalk " + secret).getBytes(UTF_8), mac.getAlgorithm()));
      return ByteBuffer.wrap(
                  mac.doFinal((student + "/" + puzzleId + "/" + attempt).getBytes(UTF_8)))
              .getLong()
          >>> 1;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every Java has HMAC-SHA256", e);
    }
  }

  /** The assignment as JSON, with the fields of the terms and corrections at the top level. */
  public JsonObject toJson() {
    JsonObject json = Json.object(Json.field("format", FORMAT), this, terms, corrections);
    List.of("terms", "corrections").forEach(json::remove);
    return json;
  }

  /** Reads an assignment file. Format 1 is upgraded in memory, and rewritten on the next change. */
  public static Assignment read(Node file) {
    int format = Upgrade.formatOf(file, FORMAT);
    // Check each puzzle's id now, while an error can still give its line and column.
    file.field("puzzles").items().forEach(puzzle -> puzzle.field("id").text());
    JsonObject json = format == 1 ? Upgrade.assignment(file) : file.toJson().getAsJsonObject();
    try {
      JsonObject terms = Json.field("terms", Json.bind(json, Terms.class));
      JsonObject corrections = Json.field("corrections", Json.bind(json, Corrections.class));
      return Json.bind(Json.object(json, terms, corrections), Assignment.class);
    } catch (JsonParseException damaged) {
      throw file.error(String.valueOf(damaged.getMessage()));
    }
  }
}
