package pagewalk.kinds.question.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pagewalk.input.json.Node;
import pagewalk.kinds.common.CommonFields;
import pagewalk.puzzle.Appraisal.Finding;
import pagewalk.puzzle.Flaw;
import pagewalk.text.Text;

/**
 * Finds givens that no machine could have. A given has one meaning in every calculation that takes
 * it, so the checks go by its name.
 */
final class GivensChecker {
  private final Node given;
  private final List<Finding> findings = new ArrayList<>();

  private GivensChecker(Node given) {
    this.given = given;
  }

  /** What is impossible in figures that their calculation has already read. */
  static List<Finding> impossible(Node given) {
    GivensChecker givens = new GivensChecker(given);
    // In a calculation about pages, 'memory' is a size and not a time.
    if (Given.PAGE_SIZE.field.of(given).isPresent()) {
      givens.sizes();
    } else {
      givens.times();
      givens.shares();
    }
    return List.copyOf(givens.findings);
  }

  private Optional<Double> value(Given field, Unit unit) {
    return field.field.of(given).map(node -> Worksheet.read(node, unit));
  }

  private List<Node> items(Given field) {
    return field.field.of(given).stream()
        .flatMap(node -> CommonFields.oneOrMore(node).stream())
        .toList();
  }

  private void warnIf(boolean impossible, Given field, String message) {
    if (impossible) {
      findings.add(new Finding(Flaw.LIKELY_SLIP, "given/" + field.id(), message));
    }
  }

  /** Warns at {@code field} if the given {@code larger} is in fact below {@code smaller}. */
  private void ordered(Given smaller, Given larger, Unit unit, Given field, String message) {
    Optional<Double> low = value(smaller, unit);
    Optional<Double> high = value(larger, unit);
    if (low.isPresent() && high.isPresent()) {
      warnIf(
          high.get() < low.get(),
          field,
          "%s: '%s' is %s, and '%s' is %s. Check their units"
              .formatted(
                  message, larger.id(), unit.show(high.get()), smaller.id(), unit.show(low.get())));
    }
  }

  private void times() {
    for (Given fault : List.of(Given.SERVICE, Given.CLEAN, Given.DIRTY)) {
      ordered(
          Given.MEMORY, fault, Unit.TIME, fault, "a fault is served faster than memory is read");
    }
    ordered(
        Given.CLEAN,
        Given.DIRTY,
        Unit.TIME,
        Given.DIRTY,
        "a dirty victim is faster than a clean one");
    ordered(Given.TLB, Given.MEMORY, Unit.TIME, Given.TLB, "the TLB is slower than memory");
    ordered(Given.TLB, Given.WALK, Unit.TIME, Given.TLB, "the TLB is slower than the page table");
    for (Given fault : List.of(Given.SERVICE, Given.DIRTY)) {
      ordered(
          Given.TARGET,
          fault,
          Unit.TIME,
          Given.TARGET,
          "no fault rate reaches a target slower than a fault");
    }
    for (Given time : List.of(Given.MEMORY, Given.WALK)) {
      warnIf(
          value(time, Unit.TIME).orElse(1.0) == 0, time, "memory cannot be read in no time at all");
    }
    double faults = value(Given.RATE, Unit.RATIO).orElse(0.0);
    double hits = value(Given.HIT, Unit.RATIO).orElse(0.0);
    warnIf(
        (float) (faults + hits) > 1
            && !Text.fold(given.text(Given.RATE_PER.id(), "")).equals("miss"),
        Given.RATE,
        "%s of accesses fault, but only %s miss the TLB, and a hit cannot fault. If it is a share of misses, give 'ratePer' as 'miss'"
            .formatted(Unit.RATIO.show(faults), Unit.RATIO.show(1 - hits)));
  }

  private void sizes() {
    double page = value(Given.PAGE_SIZE, Unit.SIZE).orElseThrow();
    ordered(
        Given.PAGE_SIZE, Given.MEMORY, Unit.SIZE, Given.MEMORY, "memory is smaller than a page");
    ordered(
        Given.ENTRY_BYTES,
        Given.PAGE_SIZE,
        Unit.SIZE,
        Given.ENTRY_BYTES,
        "an entry is larger than a page");
    double memory = value(Given.MEMORY, Unit.SIZE).orElse(0.0);
    warnIf(
        memory > page && memory % page != 0,
        Given.MEMORY,
        "memory is not a whole number of frames of " + Unit.SIZE.show(page));
    for (Given field : List.of(Given.SIZES, Given.WORKING_SET)) {
      warnIf(
          items(field).stream().anyMatch(size -> Worksheet.read(size, Unit.SIZE) == 0),
          field,
          "a program cannot run in no memory");
    }
    Given.ADDRESS_BITS.field.of(given).ifPresent(bits -> addresses((int) bits.unsigned(), page));
  }

  private void addresses(int bits, double page) {
    for (Node address : items(Given.ADDRESSES)) {
      warnIf(
          Worksheet.read(address, Unit.COUNT) >= Math.scalb(1.0, bits),
          Given.ADDRESSES,
          "the address " + address.text() + " does not fit in " + bits + " bits");
    }
    int pageBits = bits - Math.getExponent(page);
    warnIf(
        Given.MEMORY.field.of(given).isPresent()
            && value(Given.ENTRY_BYTES, Unit.SIZE)
                .filter(bytes -> bytes * 8 < pageBits)
                .isPresent(),
        Given.ENTRY_BYTES,
        "an inverted table's entry must hold a page number, which has " + pageBits + " bits");
  }

  private void shares() {
    int processes = items(Given.SIZES).size();
    warnIf(
        processes > 0 && given.field(Given.FRAMES.id()).unsigned() < processes,
        Given.FRAMES,
        "there are fewer frames than processes, so some process gets none");
  }

  /**
   * What is impossible in the figures of a calculation whose 'memory', if it has one, is a time.
   */
  static List<Finding> impossibleTimes(Node given) {
    GivensChecker givens = new GivensChecker(given);
    givens.times();
    return List.copyOf(givens.findings);
  }
}
