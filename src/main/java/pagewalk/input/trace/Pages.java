package pagewalk.input.trace;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pagewalk.text.Numbers;

/** Numbers a trace's pages in order of first use, and names them. Processes share no pages. */
final class Pages {
  private final PageNumbers pages = new PageNumbers();
  private final PageNumbers processes = new PageNumbers();

  /** Each key has a process's number in its high half, and a page's in its low half. */
  private final PageNumbers pairs = new PageNumbers();

  private final boolean hex;
  private final @Nullable ValueColumn names;
  private final @Nullable ValueColumn process;

  /**
   * {@code names} is null unless pages have names, and {@code process} unless there are processes.
   */
  Pages(boolean hex, @Nullable ValueColumn names, @Nullable ValueColumn process) {
    this.hex = hex;
    this.names = names;
    this.process = process;
  }

  static Pages of(TraceFormat reading) {
    Columns table = reading.format() instanceof Columns columns ? columns : null;
    return new Pages(
        reading.numbering().hex(),
        table != null && table.number().hasNames() ? table.number() : null,
        table != null && table.process().index() >= 0 ? table.process() : null);
  }

  int numberOf(long owner, long page) {
    int number = pages.numberOf(page);
    return process == null
        ? number
        : pairs.numberOf(((long) processes.numberOf(owner) << Integer.SIZE) | number);
  }

  /** Calls {@link #numberOf} in bulk, for a trace without processes. */
  void numberAll(long[] values, int count, int[] numbers) {
    pages.numberAll(values, count, numbers);
  }

  int size() {
    return process == null ? pages.size() : pairs.size();
  }

  /** "7", or "2:7" for page 7 of process 2. */
  String name(int page) {
    return process == null ? ownName(page) : process.name(owner(page)) + ":" + ownName(page);
  }

  private String ownName(int page) {
    long value = value(page);
    return names != null
        ? names.name(value)
        : hex ? Numbers.hex(value) : Long.toUnsignedString(value);
  }

  private long value(int page) {
    return pages.value(process == null ? page : (int) pairs.value(page));
  }

  private long owner(int page) {
    return process == null ? 0 : processes.value((int) (pairs.value(page) >>> Integer.SIZE));
  }

  /** Returns the pages sorted by process, and then from the lowest page up. */
  List<Integer> inOrder() {
    Comparator<Integer> within =
        names == null
            ? (one, other) -> Long.compareUnsigned(value(one), value(other))
            : Comparator.<Integer>comparingInt(page -> ownName(page).length())
                .thenComparing(this::ownName);
    return IntStream.range(0, size())
        .boxed()
        .sorted(Comparator.<Integer>comparingLong(this::owner).thenComparing(within))
        .toList();
  }
}
