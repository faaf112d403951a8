package pagewalk.save;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Someone else's journal in sum: stars and named mistakes. Reading it changes nothing on disk. */
public final class Tally {
  private final JournalFile file;
  private final Map<String, String> puzzleOfAttempt = new HashMap<>();
  private final Map<String, List<String>> topics = new HashMap<>();
  private final Map<String, Integer> stars = new HashMap<>();
  private final Map<String, Integer> mistakes = new HashMap<>();
  private int unread;

  /** Of the journal in a folder. It is empty until {@link #refresh}. */
  public Tally(Path folder) {
    file = new JournalFile(folder);
  }

  /** Takes in what has been added since the last time. */
  public void refresh() throws IOException {
    JournalFile.News news = file.peek();
    if (news.fromStart()) {
      Stream.of(puzzleOfAttempt, topics, stars, mistakes).forEach(Map::clear);
      unread = 0;
    }
    for (byte[] line : news.lines()) {
      Records.parse(line)
          .filter(record -> !Records.isNewer(record) && Records.isWhole(record))
          .ifPresentOrElse(this::add, () -> unread++);
    }
  }

  private void add(JsonObject record) {
    String type = record.get("type").getAsString();
    if (type.equals("start")) {
      String key = record.get("puzzle").getAsString();
      puzzleOfAttempt.put(record.get("attempt").getAsString(), key);
      topics.put(
          key,
          Records.texts(record.getAsJsonObject("spec"), "topics").stream().distinct().toList());
    } else if (!type.equals("move")) {
      return;
    }
    Records.namedMistakes(record).forEach(name -> mistakes.merge(name, 1, Integer::sum));
    String key = puzzleOfAttempt.get(record.get("attempt").getAsString());
    if (key != null && record.has("stars")) {
      stars.merge(key, Records.stars(record), Math::max);
    }
  }

  /** The best stars at each finished puzzle, by "PACK/ID". */
  public Map<String, Integer> stars() {
    return Collections.unmodifiableMap(stars);
  }

  /** A puzzle's topics when it was last begun. */
  public List<String> topics(String key) {
    return topics.getOrDefault(key, List.of());
  }

  /** How often each named mistake was made. */
  public Map<String, Integer> mistakes() {
    return Collections.unmodifiableMap(mistakes);
  }

  /** How many lines were damaged, or of a newer format. */
  public int unread() {
    return unread;
  }
}
