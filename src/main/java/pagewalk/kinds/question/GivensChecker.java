package pagewalk.kinds.question;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pagewalk.input.json.Node;
import pagewalk.kinds.common.CommonFields;
import pagewalk.puzzle.Appraisal.Finding;
import pagewalk.puzzle.Flaw;
import pagewalk.text.Text;

/**
 * Finds givens that no machine could have. A given has one meaning in every sum that takes it, so
 * the checks go by its name.
 */
final class GivensChecker {
  private final Node given;
  private final List<Finding> findings = new ArrayList<>();

  private GivensChecker(Node given) {
    this.given = given;
  }

  /** What is impossible in figures that their sum has already read. */
  static List<Finding> impossible(Node given) {
    GivensChecker givens = new GivensChecker(given);
    // In a sum about pages, 'memory' is a size and not a time.
    if (given.optional("pageSize").isPresent()) {
      givens.sizes();
    } else {
      givens.times();
      givens.shares();
    }
    return List.copyOf(givens.findings);
  }

  private Optional<Double> value(String field, Unit unit) {
    return given.optional(field).map(node -> Worksheet.read(node, unit));
  }

  private List<Node> items(String field) {
    return given.optional(field).stream()
        .flatMap(node -> CommonFields.oneOrMore(node).stream())
        .toList();
  }

  private void warnIf(boolean impossible, String field, String message) {
    if (impossible) {
      findings.add(new Finding(Flaw.LIKELY_SLIP, "given/" + field, message));
    }
  }

  /** Warns at {@code field} if the given {@code larger} is in fact below {@code smaller}. */
  private void ordered(String smaller, String larger, Unit unit, String field, String message) {
    Optional<Double> low = value(smaller, unit);
    Optional<Double> high = value(larger, unit);
    if (low.isPresent() && high.isPresent()) {
      warnIf(
          high.get() < low.get(),
          field,
          "%s: '%s' is %s, and '%s' is %s. Check their units"
              .formatted(message, larger, unit.show(high.get()), smaller, unit.show(low.get())));
    }
  }

  private void times() {
    for (String fault : List.of("service", "clean", "dirty")) {
      ordered("memory", fault, Unit.TIME, fault, "a fault is served faster than memory is read");
    }
    ordered("clean", "dirty", Unit.TIME, "dirty", "a dirty victim is faster than a clean one");
    ordered("tlb", "memory", Unit.TIME, "tlb", "the TLB is slower than memory");
    ordered("tlb", "walk", Unit.TIME, "tlb", "the TLB is slower than the page table");
    for (String fault : List.of("service", "dirty")) {
      ordered(
          "target",
          fault,
          Unit.TIME,
          "target",
          "no fault rate reaches a target slower than a fault");
    }
    for (String time : List.of("memory", "walk")) {
      warnIf(
          value(time, Unit.TIME).orElse(1.0) == 0, time, "memory cannot be read in no time at all");
    }
    double faults = value("rate", Unit.RATIO).orElse(0.0);
    double hits = value("hit", Unit.RATIO).orElse(0.0);
    warnIf(
        (float) (faults + hits) > 1 && !Text.fold(given.text("ratePer", "")).equals("miss"),
        "rate",
        "%s of accesses fault, but only %s miss the TLB, and a hit cannot fault. If it is a share of misses, give 'ratePer' as 'miss'"
            .formatted(Unit.RATIO.show(faults), Unit.RATIO.show(1 - hits)));
  }

  private void sizes() {
    double page = value("pageSize", Unit.SIZE).orElseThrow();
    ordered("pageSize", "memory", Unit.SIZE, "memory", "memory is smaller than a page");
    ordered("entryBytes", "pageSize", Unit.SIZE, "entryBytes", "an entry is larger than a page");
    double memory = value("memory", Unit.SIZE).orElse(0.0);
    warnIf(
        memory > page && memory % page != 0,
        "memory",
        "memory is not a whole number of frames of " + Unit.SIZE.show(page));
    for (String field : List.of("sizes", "workingSet")) {
      warnIf(
          items(field).stream().anyMatch(size -> Worksheet.read(size, Unit.SIZE) == 0),
          field,
          "a program cannot run in no memory");
    }
    given.optional("addressBits").ifPresent(bits -> addresses((int) bits.unsigned(), page));
  }

  private void addresses(int bits, double page) {
    for (Node address : items("addresses")) {
      warnIf(
          Worksheet.read(address, Unit.COUNT) >= Math.scalb(1.0, bits),
          "addresses",
          "the address " + address.text() + " does not fit in " + bits + " bits");
    }
    int pageBits = bits - Math.getExponent(page);
    warnIf(
        given.optional("memory").isPresent()
            && value("entryBytes", Unit.SIZE).filter(bytes -> bytes * 8 < pageBits).isPresent(),
        "entryBytes",
        "an inverted table's entry must hold a page number, which has " + pageBits + " bits");
  }

  private void shares() {
    int processes = items("sizes").size();
    warnIf(
        processes > 0 && given.field("frames").unsigned() < processes,
        "frames",
        "there are fewer frames than processes, so some process gets none");
  }

  /** What is impossible in the figures of a sum whose 'memory', if it has one, is a time. */
  static List<Finding> impossibleTimes(Node given) {
    GivensChecker givens = new GivensChecker(given);
    givens.times();
    return List.copyOf(givens.findings);
  }
}
