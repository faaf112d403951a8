package pagewalk.input.trace;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import pagewalk.machine.References;
import pagewalk.machine.stream.Batch;

/** A reference string as a trace. */
final class StringTrace implements Trace {
  private final References references;
  private final List<String> assumptions;

  StringTrace(References references, List<String> assumptions) {
    this.references = references;
    this.assumptions = assumptions;
  }

  @Override
  public boolean fill(Batch batch) {
    for (int index = 0; index < references.size(); index++) {
      batch.add(references.page(index), references.isWrite(index));
    }
    return false;
  }

  @Override
  public List<String> assumptions() {
    return assumptions;
  }

  @Override
  public List<String> omissions() {
    return List.of();
  }

  @Override
  public int distinctPages() {
    return references.distinctPages();
  }

  @Override
  public String name(int page) {
    return references.name(page);
  }

  @Override
  public List<Integer> pagesInOrder() {
    // Shorter names first puts numbers in their order.
    return IntStream.range(0, distinctPages())
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(page -> name(page).length()).thenComparing(this::name))
        .toList();
  }

  @Override
  public OptionalDouble shareRead() {
    return OptionalDouble.empty();
  }

  @Override
  public void close() {}
}
