package pagewalk.input.json;

import java.util.List;
import java.util.stream.Collectors;
import pagewalk.text.InputException;

/** One or more errors in a JSON file. The message has a line for each of the first few. */
public final class JsonException extends InputException {
  private static final long serialVersionUID = 1;
  private static final int MOST_SHOWN = 10;

  private final transient List<Diagnostic> diagnostics;

  public JsonException(List<Diagnostic> diagnostics) {
    super(
        diagnostics.stream()
                .limit(MOST_SHOWN)
                .map(Diagnostic::headline)
                .collect(Collectors.joining("\n"))
            + (diagnostics.size() > MOST_SHOWN
                ? "\nThere are more errors. 'pagewalk check' lists them all."
                : ""));
    this.diagnostics = List.copyOf(diagnostics);
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
