package pagewalk.kinds.common;

import static pagewalk.input.json.Field.optional;
import static pagewalk.input.json.Field.required;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import pagewalk.input.json.Errors;
import pagewalk.input.json.Field;
import pagewalk.input.json.Node;
import pagewalk.input.json.Shape;
import pagewalk.input.refs.PageName;
import pagewalk.machine.Resident;
import pagewalk.machine.Start;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.machine.policy.Trait;

/** Reads {@code start}: the table of frames, bits and times from which a puzzle begins. */
public final class StartReader {
  private static final Shape<?> TIME = Shape.whole(0, 1_000_000_000);

  /** The fields of each page in {@code start}. */
  public static final List<Field<?>> ROW =
      List.of(
          required("page", Shape.like("A"), "The page in this frame."),
          optional("loaded", TIME, "When it was loaded. By default, in the order listed."),
          optional("used", TIME, "When it was last used. By default, when it was loaded."),
          optional("referenced", Shape.flag(), "Its R bit, false by default."),
          optional("modified", Shape.flag(), "Its M bit, false by default."),
          optional(
              "counter",
              Shape.like("3", "0110"),
              "Its count; for aging, binary digits in quotes."));

  private static final int LATEST = 1_000_000_000;

  private StartReader() {}

  /** The names of the pages, frame by frame. */
  public static List<String> names(Node puzzle, int frames) {
    List<String> names = new ArrayList<>();
    Errors errors = new Errors();
    errors.checkEach(
        puzzle.items("start"),
        row -> {
          row.allowFields(ROW);
          Node page = row.field("page");
          if (!page.figure().matches("[\\p{L}\\p{N}]{1,8}")) {
            throw page.error("use up to 8 letters and digits");
          }
          if (names.contains(PageName.of(page.figure()))) {
            throw page.error("this page is listed twice");
          }
          names.add(PageName.of(page.figure()));
          if (names.size() == frames + 1) {
            throw row.error("there are more pages here than frames");
          }
        });
    errors.raise();
    return names;
  }

  /**
   * Reads one table for all of these policies. Where it gives no times, the pages were loaded in
   * the order listed, and not used since.
   */
  public static Start read(Node puzzle, Workload workload, List<PolicySpec> policies) {
    List<Resident> pages = new ArrayList<>();
    List<OptionalLong> counters = new ArrayList<>();
    Errors errors = new Errors();
    errors.checkEach(
        puzzle.items("start"),
        row -> {
          int frame = puzzle.items("start").indexOf(row);
          Resident page = resident(row, frame, workload);
          if (pages.stream()
              .anyMatch(
                  other ->
                      other.usedAt() == page.usedAt() || other.loadedAt() == page.loadedAt())) {
            throw row.error(
                "another page was loaded or last used at the same time, which leaves their order"
                    + " unknown");
          }
          pages.add(page);
          counters.add(
              row.optional("counter").stream()
                  .mapToLong(counter -> counter(counter, counterBits(workload, policies)))
                  .findFirst());
        });
    errors.raise();
    int latest = (int) pages.stream().mapToLong(Resident::usedAt).max().orElse(0);
    boolean timed =
        puzzle.optional("now").isPresent()
            || any(policies, Trait.QUOTES_TIMES)
            || puzzle.items("start").stream()
                .anyMatch(row -> row.optional("loaded").or(() -> row.optional("used")).isPresent());
    // Times that nobody gave and no rule reads are moved to before step 1, and so out of sight.
    int shift = timed ? 0 : latest;
    pages.replaceAll(
        page ->
            new Resident(
                page.frame(),
                page.page(),
                page.referenced(),
                page.dirty(),
                page.loadedAt() - shift,
                page.usedAt() - shift));
    Optional<Node> hand = puzzle.optional("hand");
    if (hand.isPresent()
        && (pages.size() < workload.frames() || !any(policies, Trait.MOVABLE_HAND))) {
      throw hand.get()
          .error("this needs a policy with a hand, and a 'start' that fills every frame");
    }
    return new Start(
        pages,
        counters,
        hand.stream().mapToInt(node -> node.integer(0, workload.frames() - 1)).findFirst(),
        puzzle
            .optional("now")
            .map(now -> now.integer(latest + 1, LATEST + 1) - 1)
            .orElse(latest - shift));
  }

  private static long counter(Node counter, int bits) {
    if (bits == 0) {
      return counter.integer(0, LATEST);
    }
    String digits = counter.figure().replaceFirst("^0b", "").replace(" ", "");
    if (!digits.matches("[01]{1," + bits + "}")) {
      throw counter.error("expected up to " + bits + " binary digits in quotes, such as \"0110\"");
    }
    return Long.parseLong(digits, 2);
  }

  private static Resident resident(Node row, int frame, Workload workload) {
    Optional<Integer> lastUse = row.optional("used").map(time -> time.integer(0, LATEST));
    int loaded =
        row.optional("loaded")
            .map(time -> time.integer(0, LATEST))
            .orElse(Math.min(frame + 1, lastUse.orElse(LATEST)));
    if (lastUse.orElse(loaded) < loaded) {
      throw row.field("used").error("this is before the page was loaded");
    }
    return new Resident(
        frame,
        workload.references().pageNamed(PageName.of(row.field("page").figure())),
        row.flag("referenced", false),
        row.flag("modified", false),
        loaded,
        lastUse.orElse(loaded));
  }

  private static boolean any(List<PolicySpec> policies, Trait trait) {
    return policies.stream().anyMatch(policy -> policy.has(trait));
  }

  private static int counterBits(Workload workload, List<PolicySpec> policies) {
    return policies.stream()
        .mapToInt(policy -> workload.start(policy).policy().counterBits())
        .max()
        .orElse(0);
  }
}
