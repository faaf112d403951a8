package pagewalk.save;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;

/**
 * An attempt's answers, marked again.
 *
 * @param problem the corrected problem, or a list of them for a quiz
 */
public record Regrading(String attempt, JsonElement problem, List<SavedAttempt.Entry> entries) {
  JournalLine.Regraded line() {
    return new JournalLine.Regraded(
        problem instanceof JsonObject one ? one : null,
        problem instanceof JsonArray many ? many : null,
        entries);
  }
}
