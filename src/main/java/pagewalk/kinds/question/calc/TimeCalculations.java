package pagewalk.kinds.question.calc;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import pagewalk.input.quantity.Bound;
import pagewalk.puzzle.mistake.SumMistake;

/** The named calculations of access times. Each chooses givens and parts for the solver. */
final class TimeCalculations {
  private static final Map<String, String> CONVENTIONS =
      Map.of(
          "serial", "A miss pays the TLB's time too.",
          "parallel", "A miss does not pay the TLB's time.",
          "free", "The TLB's time is left out.");

  private TimeCalculations() {}

  private static String convention(Working working) {
    String convention = working.convention(Given.CONVENTION, Convention.TLB);
    working.sheet.remark(Objects.requireNonNull(CONVENTIONS.get(convention)));
    return convention;
  }

  /** Notes the answers that other textbooks' conventions give for the next part. */
  private static void otherConventions(Working working, String own, Variable... targets) {
    double right = working.under(own, targets);
    Convention.TLB.words().stream()
        .map(other -> working.under(other, targets))
        .filter(value -> value != right)
        .forEach(
            value ->
                working.sheet.wrongAnswer(
                    value,
                    SumMistake.OTHER_CONVENTION,
                    "Some textbooks get that, by another convention. Here: "
                        + CONVENTIONS.get(own)));
  }

  static void accessTime(Worksheet sheet) {
    Working working = new Working(sheet);
    working.given(Given.TLB, Variable.TLB, "TLB lookup");
    working.given(Given.MEMORY, Variable.MEMORY_TIME, "Memory access");
    working.given(Given.HIT, Variable.HIT, "TLB hit rate");
    working.set(
        Variable.LEVELS,
        sheet.has(Given.LEVELS) ? sheet.count(Given.LEVELS, "Levels of page table", 1, 6) : 1);
    String own = convention(working);
    Variable[] steps = {Variable.HIT_TIME, Variable.WALK, Variable.MISS_TIME, Variable.EFFECTIVE};
    boolean inSteps = sheet.word(Given.STEPS, List.of("all", "none")).equals("all");
    if (inSteps) {
      working.ask("How long does an access take if it hits the TLB?", Variable.HIT_TIME);
      working.ask("And if it misses?", Variable.WALK, Variable.MISS_TIME);
    } else {
      working.set(Variable.HIT_TIME, working.under(own, Variable.HIT_TIME));
      working.set(Variable.MISS_TIME, working.under(own, Variable.WALK, Variable.MISS_TIME));
    }
    otherConventions(working, own, steps);
    working.wrong(
        "weighted(hit, missTime, hitTime)",
        SumMistake.RATES_SWAPPED,
        "That gives the hit rate to the misses.");
    working.wrong(
        "weighted(hit, hitTime, missTime - memoryTime)",
        SumMistake.ACCESS_UNCOUNTED,
        "On a miss, that leaves out the access itself.");
    working.fallback("hitTime", SumMistake.TERM_DROPPED, "That leaves out the misses.");
    working.fallback("hit * hitTime", SumMistake.TERM_DROPPED, "That leaves out the misses.");
    double mean = working.ask("What is the effective access time?", Variable.EFFECTIVE);
    if (sheet.has(Given.RATE)) {
      working.set(Variable.MEAN_TIME, mean);
      withFaults(
          working,
          working.convention(Given.RATE_PER, Convention.RATE_PER).equals("miss"),
          "And with page faults too?");
    }
  }

  static void hitRate(Worksheet sheet) {
    Working working = new Working(sheet);
    working.given(Given.TLB, Variable.TLB, "TLB lookup");
    working.given(Given.WALK, Variable.WALK, "Reading the page table");
    working.given(Given.TARGET, Variable.EFFECTIVE, "Mean time wanted for a translation");
    // The target is for translation alone, so the access that follows takes no time.
    working.set(Variable.MEMORY_TIME, 0);
    String own = convention(working);
    working.set(Variable.HIT_TIME, working.under(own, Variable.HIT_TIME));
    working.set(Variable.MISS_TIME, working.under(own, Variable.MISS_TIME));
    double rate = working.under(own, Variable.HIT);
    if (!(rate >= 0 && rate <= 1)) {
      throw sheet.node(Given.TARGET).error("no hit rate gives this time");
    }
    otherConventions(working, own, Variable.HIT_TIME, Variable.MISS_TIME, Variable.HIT);
    working.ask("What hit rate does that take?", Variable.HIT);
  }

  static void faultTime(Worksheet sheet) {
    Working working = new Working(sheet);
    working.given(Given.MEMORY, Variable.MEMORY_TIME, "Memory access");
    withFaults(working, false, "What is the effective access time?");
  }

  private static void withFaults(Working working, boolean perMiss, String question) {
    service(working);
    working.given(Given.RATE, Variable.RATE, perMiss ? "TLB misses that fault" : "Fault rate");
    working.sheet.remark(
        perMiss
            ? "A fault's time is added to that of the miss."
            : "A fault's time includes the access.");
    if (perMiss) {
      working.wrong(
          "noFault + rate * service", SumMistake.RATE_OF_ALL, "That lets hits fault too.");
      working.wrong(
          "weighted(rate, service, noFault)", SumMistake.RATE_OF_ALL, "That lets hits fault too.");
      working.fallback(
          "faultShare * service", SumMistake.TERM_DROPPED, "That counts only the faults.");
    } else {
      working.wrong(
          "weighted(rate, service / 1000, noFault)",
          SumMistake.UNITS_MIXED,
          "The fault's time is out by a factor of 1000: 1 ms is 1,000,000 ns.");
      working.fallback(
          "rate * service",
          SumMistake.TERM_DROPPED,
          "That leaves out the accesses that do not fault.");
      working.fallback(
          "(1 - rate) * noFault", SumMistake.TERM_DROPPED, "That leaves out the faults.");
      working.fallback("noFault", SumMistake.TERM_DROPPED, "That leaves out the faults.");
    }
    working.ask(question, Variable.EFFECTIVE);
  }

  /** Reads the time to serve a fault, or asks for it if clean and dirty victims differ. */
  private static void service(Working working) {
    if (!working.sheet.has(Given.DIRTY)) {
      working.given(Given.SERVICE, Variable.SERVICE, "Serving a fault");
      return;
    }
    working.given(Given.CLEAN, Variable.CLEAN, "A fault with a clean victim");
    working.given(Given.DIRTY, Variable.DIRTY, "A fault with a dirty victim");
    working.given(Given.DIRTY_SHARE, Variable.DIRTY_SHARE, "Victims that are dirty");
    working.fallback(
        "dirtyShare * dirty", SumMistake.TERM_DROPPED, "That leaves out the clean victims.");
    working.ask("How long does a fault take on average?", Variable.SERVICE);
  }

  static void faultRate(Worksheet sheet) {
    Working working = new Working(sheet);
    double memory = working.given(Given.MEMORY, Variable.MEMORY_TIME, "Memory access");
    service(working);
    if (working.given(Given.TARGET, Variable.EFFECTIVE, "Effective access time wanted") <= memory) {
      throw sheet.node(Given.TARGET).error("must be longer than a memory access");
    }
    sheet.remark("A fault's time includes the access.");
    working.ask("What is the highest fault rate that allows it?", Variable.RATE);
  }

  static void prepaging(Worksheet sheet) {
    double fault = sheet.given(Given.SERVICE, "A fault for one page", Unit.TIME);
    double extra = sheet.given(Given.EXTRA, "Each further page in the same read", Unit.TIME);
    int pages = sheet.count(Given.PAGES, "Further pages read ahead", 1, 1000);
    if (extra >= fault) {
      throw sheet
          .node(Given.EXTRA)
          .error("must be less than a fault, or reading ahead could never pay");
    }
    sheet.remark("Each of them that is used spares a whole fault.");
    double cost =
        sheet.ask(
            "How much time does reading ahead add?",
            Unit.TIME,
            pages * extra,
            "Each further page adds its own transfer.",
            pages + " x " + Unit.TIME.show(extra));
    sheet.limit(Bound.AT_LEAST);
    sheet.ask(
        "What share of those pages must be used, to break even?",
        Unit.RATIO,
        cost / (pages * fault),
        "The faults spared must be worth the time added.",
        Unit.TIME.show(cost) + " / (" + pages + " x " + Unit.TIME.show(fault) + ")");
  }
}
