package pagewalk.kinds.common;

import static pagewalk.input.json.Field.optional;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import pagewalk.input.json.Errors;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.input.json.ObjectShape;
import pagewalk.input.json.Shape;
import pagewalk.input.refs.PageName;
import pagewalk.machine.References;
import pagewalk.machine.Resident;
import pagewalk.machine.Start;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.machine.policy.Trait;
import pagewalk.puzzle.Limits;

/** Reads {@code start}: the table of frames, bits and times from which a puzzle begins. */
public final class StartReader {
  private static final int LATEST = 1_000_000_000;
  private static final Shape<Integer> TIME = Shape.whole(0, LATEST);

  private static final Field<Node> PAGE =
      Field.required("page", Shape.like("A"), "The page in this frame.");
  private static final Field<Optional<Integer>> LOADED =
      optional("loaded", TIME, "When it was loaded. By default, in the order listed.");
  private static final Field<Optional<Integer>> USED =
      optional("used", TIME, "When it was last used. By default, when it was loaded.");
  private static final Field<Boolean> REFERENCED =
      optional("referenced", Shape.flag(), false, "Its R bit, false by default.");
  private static final Field<Boolean> MODIFIED =
      optional("modified", Shape.flag(), false, "Its M bit, false by default.");
  public static final Field<Optional<Node>> COUNTER =
      optional(
          "counter", Shape.like("3", "0110"), "Its count; for aging, binary digits in quotes.");
  private static final List<Field<?>> ROW =
      List.of(PAGE, LOADED, USED, REFERENCED, MODIFIED, COUNTER);

  public static final Field<List<Node>> START =
      optional(
          "start",
          ObjectShape.of(ROW).node().list(),
          List.of(),
          "The pages already in frames 0 up.");
  public static final Field<Optional<Node>> HAND =
      optional(
          "hand",
          Shape.whole(0, Limits.FRAMES - 1).node(),
          "The frame under the hand at the start. It needs a 'start' that fills every frame.");
  public static final Field<Optional<Node>> NOW =
      optional(
          "now",
          Shape.whole(1, LATEST + 1).node(),
          "The time of the first reference, after every time in 'start'.");

  private StartReader() {}

  /** The names of the pages, frame by frame. */
  public static List<String> names(Node puzzle, int frames) {
    List<String> names = new ArrayList<>();
    return Errors.each(
        START.of(puzzle),
        row -> {
          row.allowFields(ROW);
          String name = PAGE.of(row).figure();
          if (!name.matches("[\\p{L}\\p{N}]{1,8}")) {
            throw PAGE.error(row, "use up to 8 letters and digits");
          }
          if (names.contains(PageName.of(name))) {
            throw PAGE.error(row, "this page is listed twice");
          }
          names.add(PageName.of(name));
          if (names.size() == frames + 1) {
            throw row.error("there are more pages here than frames");
          }
          return PageName.of(name);
        });
  }

  /**
   * Reads one table for all of these policies. Where it gives no times, the pages were loaded in
   * the order listed, and not used since.
   */
  public static Start read(Node puzzle, Workload workload, List<PolicySpec> policies) {
    List<Node> rows = START.of(puzzle);
    int bits =
        policies.stream()
            .mapToInt(policy -> workload.start(policy).policy().counterBits())
            .max()
            .orElse(0);
    boolean timed =
        NOW.isIn(puzzle)
            || any(policies, Trait.QUOTES_TIMES)
            || rows.stream().anyMatch(row -> LOADED.isIn(row) || USED.isIn(row));
    // If the puzzle gives no times and no policy uses them, put the loads before step 1 to hide
    // them.
    int firstLoad = timed ? 1 : 1 - rows.size();
    List<Resident> pages = new ArrayList<>();
    List<OptionalLong> counters =
        Errors.each(
            rows,
            row -> {
              Resident page = resident(row, rows.indexOf(row), firstLoad, workload.references());
              if (pages.stream()
                  .anyMatch(
                      other ->
                          other.usedAt() == page.usedAt() || other.loadedAt() == page.loadedAt())) {
                throw row.error(
                    "another page was loaded or last used at the same time, which leaves their"
                        + " order unknown");
              }
              pages.add(page);
              return COUNTER.of(row).stream().mapToLong(node -> counter(node, bits)).findFirst();
            });
    if (HAND.isIn(puzzle)
        && (pages.size() < workload.frames() || !any(policies, Trait.MOVABLE_HAND))) {
      throw HAND.error(
          puzzle, "this needs a policy with a hand, and a 'start' that fills every frame");
    }
    int latest = (int) pages.stream().mapToLong(Resident::usedAt).max().orElse(0);
    return new Start(
        pages,
        counters,
        HAND.of(puzzle).stream().mapToInt(node -> node.integer(0, pages.size() - 1)).findFirst(),
        NOW.of(puzzle).map(now -> now.integer(latest + 1, LATEST + 1) - 1).orElse(latest));
  }

  private static long counter(Node counter, int bits) {
    if (bits == 0) {
      return counter.integer(0, LATEST);
    }
    String digits = counter.figure().replaceFirst("^0b", "").replace(" ", "");
    if (!digits.matches("[01]{1," + bits + "}")) {
      throw counter.error(
          "expected up to %s binary digits in quotes, such as \"0110\"".formatted(bits));
    }
    return Long.parseLong(digits, 2);
  }

  private static Resident resident(Node row, int frame, int firstLoad, References references) {
    int loaded = LOADED.of(row).orElse(Math.min(firstLoad + frame, USED.of(row).orElse(LATEST)));
    int used = USED.of(row).orElse(loaded);
    if (used < loaded) {
      throw USED.error(row, "this is before the page was loaded");
    }
    int page = references.pageNamed(PageName.of(PAGE.of(row).figure()));
    return new Resident(frame, page, REFERENCED.of(row), MODIFIED.of(row), loaded, used);
  }

  private static boolean any(List<PolicySpec> policies, Trait trait) {
    return policies.stream().anyMatch(policy -> policy.has(trait));
  }
}
