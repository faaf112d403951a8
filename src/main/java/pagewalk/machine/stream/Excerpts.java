package pagewalk.machine.stream;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import pagewalk.machine.Pager;
import pagewalk.machine.References;
import pagewalk.machine.policy.Policies;
import pagewalk.machine.policy.PolicySpec;

/**
 * Finds the excerpts of a trace that make the best puzzles: those where OPT beats the other
 * policies by most. Consecutive references to one page count as one, since the rest can only hit.
 */
public final class Excerpts implements Pass.Sink {
  private static final PolicySpec OPT = Policies.parse("opt");

  /**
   * An excerpt, and its fault counts when memory starts empty.
   *
   * @param first the number of its first reference in the trace, from 1
   * @param references its references, with pages named by the trace's page numbers
   * @param rival the fewest faults that any of the rivals makes
   */
  public record Excerpt(
      long first, long last, References references, int opt, int rival, int score) {
    private List<Integer> shape() {
      return IntStream.range(0, references.size()).mapToObj(references::page).toList();
    }

    /** Whether the two excerpts overlap, or have the same pattern with different pages. */
    private boolean repeats(Excerpt other) {
      return (first <= other.last && other.first <= last) || shape().equals(other.shape());
    }
  }

  /**
   * What to look for, among the references numbered {@code from} to {@code to}.
   *
   * @param rivals the policies that the player should be able to beat
   */
  public record Wanted(
      int count, int length, int frames, List<PolicySpec> rivals, long from, long to) {}

  private final Wanted wanted;
  private final List<Excerpt> best = new ArrayList<>();

  // The most recent references, oldest first, with consecutive uses of a page merged.
  private final int[] pages;
  private final boolean[] writes;
  private final long[] starts;
  private final int[] sorted;
  private int size;
  private long now;
  private long last;

  public Excerpts(Wanted wanted) {
    this.wanted = wanted;
    pages = new int[wanted.length()];
    writes = new boolean[pages.length];
    starts = new long[pages.length];
    sorted = new int[pages.length];
  }

  @Override
  public void accept(Batch batch) {
    for (int i = 0; i < batch.size(); i++) {
      if (++now >= wanted.from() && now <= wanted.to()) {
        add(batch.page(i), batch.isWrite(i));
      }
    }
  }

  private void add(int page, boolean write) {
    if (size == 0 || pages[size - 1] != page) {
      if (size == pages.length) {
        consider();
        slide(Math.max(1, size / 3));
      }
      pages[size] = page;
      writes[size] = false;
      starts[size++] = now;
    }
    writes[size - 1] |= write;
    last = now;
  }

  private void slide(int by) {
    size -= by;
    System.arraycopy(pages, by, pages, 0, size);
    System.arraycopy(writes, by, writes, 0, size);
    System.arraycopy(starts, by, starts, 0, size);
  }

  private int distinct() {
    System.arraycopy(pages, 0, sorted, 0, size);
    Arrays.sort(sorted, 0, size);
    int distinct = 1;
    for (int i = 1; i < size; i++) {
      distinct += sorted[i] == sorted[i - 1] ? 0 : 1;
    }
    return distinct;
  }

  private void consider() {
    int distinct = distinct();
    // If every page fits there is no eviction, and if no page is reused the victim does not matter.
    if (distinct <= wanted.frames() || score(size - distinct, distinct) <= bar()) {
      return;
    }
    References.Builder builder = new References.Builder();
    for (int i = 0; i < size; i++) {
      builder.add(String.valueOf(pages[i]), writes[i]);
    }
    References references = builder.build();
    int rival =
        wanted.rivals().stream().mapToInt(policy -> faults(policy, references)).min().orElseThrow();
    if (score(rival - distinct, distinct) <= bar()) {
      return;
    }
    int opt = faults(OPT, references);
    if (rival > opt) {
      offer(new Excerpt(starts[0], last, references, opt, rival, score(rival - opt, distinct)));
    }
  }

  private int faults(PolicySpec policy, References references) {
    return (int) Pager.run(policy, wanted.frames(), references).faults();
  }

  /** Scores an excerpt by the faults that can be saved. Fewer pages, being easier, break a tie. */
  private int score(int saved, int distinct) {
    return saved * pages.length - distinct;
  }

  /** The score that an excerpt must beat to be among the best. */
  private int bar() {
    return best.size() < wanted.count() ? 0 : best.get(best.size() - 1).score();
  }

  private void offer(Excerpt excerpt) {
    if (excerpt.score() > bar()
        && best.stream()
            .noneMatch(other -> other.score() >= excerpt.score() && other.repeats(excerpt))) {
      best.removeIf(excerpt::repeats);
      best.add(excerpt);
      best.sort(Comparator.comparingInt(each -> -each.score()));
      best.subList(Math.min(best.size(), wanted.count()), best.size()).clear();
    }
  }

  /** Returns the best excerpts, in trace order. Call this once the trace has ended. */
  public List<Excerpt> finish() {
    if (size > 0) {
      consider();
    }
    return best.stream().sorted(Comparator.comparingLong(Excerpt::first)).toList();
  }
}
