package pagewalk.input.json;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Gathers errors, so that reading can go on and report them all at once. */
public final class Errors {
  /** Reading stops after this many errors, since the file is probably something else. */
  public static final int MOST = 500;

  private final Map<String, Diagnostic> found = new LinkedHashMap<>();

  /** Reads every item, and throws the errors of all those that fail. */
  public static <T> List<T> each(List<Node> items, Function<Node, T> reader) {
    Errors errors = new Errors();
    List<T> values = new ArrayList<>();
    errors.checkEach(items, item -> values.add(reader.apply(item)));
    errors.raise();
    return List.copyOf(values);
  }

  /** Records an error, unless the same field already has one at that position. */
  public void add(JsonException error) {
    for (Diagnostic each : error.diagnostics()) {
      if (!isFull()) {
        found.putIfAbsent(each.offset() + " " + each.subject(), each);
      }
    }
  }

  /** Returns the reader's result. If it fails, records its errors and returns empty. */
  public <T> Optional<T> read(Supplier<T> reader) {
    try {
      return Optional.of(reader.get());
    } catch (JsonException e) {
      add(e);
      return Optional.empty();
    }
  }

  /** Runs a check, and says whether it passed. */
  public boolean check(Runnable check) {
    try {
      check.run();
      return true;
    } catch (JsonException e) {
      add(e);
      return false;
    }
  }

  /** Runs a check on every item, and says whether all passed. */
  public boolean checkEach(List<Node> items, Consumer<Node> check) {
    boolean passed = true;
    for (Node item : items) {
      passed &= !isFull() && check(() -> check.accept(item));
    }
    return passed;
  }

  public boolean isEmpty() {
    return found.isEmpty();
  }

  boolean isFull() {
    return found.size() >= MOST;
  }

  /** Returns the errors in file order. */
  public List<Diagnostic> all() {
    return found.values().stream().sorted(Comparator.comparingInt(Diagnostic::offset)).toList();
  }

  /** Throws all the recorded errors, if there are any. */
  public void raise() {
    if (!isEmpty()) {
      throw new JsonException(all());
    }
  }

  /** Runs a last reader despite earlier errors, then throws all errors or returns its value. */
  public <T> T finish(Supplier<T> reader) {
    Optional<T> value = read(reader);
    raise();
    return value.orElseThrow();
  }
}
