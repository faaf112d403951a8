package pagewalk.save;

import com.google.gson.JsonElement;
import java.util.List;

/**
 * An attempt's answers, marked again.
 *
 * @param problem the corrected problem, or a list of them for a quiz
 */
public record Regrading(String attempt, JsonElement problem, List<SavedAttempt.Entry> entries) {}
