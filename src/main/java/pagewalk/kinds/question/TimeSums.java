package pagewalk.kinds.question;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import pagewalk.input.quantity.Bound;
import pagewalk.kinds.question.calc.Convention;
import pagewalk.puzzle.mistake.SumMistake;

/** Sums about time: TLBs, levels and faults. */
final class TimeSums {
  private static final List<String> CONVENTIONS = List.of("serial", "parallel", "free");
  private static final List<String> MEANINGS =
      List.of(
          "A miss pays the TLB's time too.",
          "A miss does not pay the TLB's time.",
          "The TLB's time is left out.");

  private TimeSums() {}

  private static String time(double value) {
    return Unit.TIME.show(value);
  }

  private static int convention(Worksheet sheet) {
    int convention =
        CONVENTIONS.indexOf(
            sheet.optional("convention").map(node -> node.oneOf(CONVENTIONS)).orElse("serial"));
    sheet.remark(MEANINGS.get(convention));
    return convention;
  }

  /** Notes what each convention gives for the next part. */
  private static void conventions(Worksheet sheet, int own, IntToDoubleFunction value) {
    for (int other = 0; other < CONVENTIONS.size(); other++) {
      if (value.applyAsDouble(other) != value.applyAsDouble(own)) {
        sheet.wrongAnswer(
            value.applyAsDouble(other),
            SumMistake.OTHER_CONVENTION,
            "Some textbooks get that, by another convention. Here: " + MEANINGS.get(own));
      }
    }
  }

  static void accessTime(Worksheet sheet) {
    double tlb = sheet.given("tlb", "TLB lookup", Unit.TIME);
    double memory = sheet.given("memory", "Memory access", Unit.TIME);
    double rate = sheet.given("hit", "TLB hit rate", Unit.RATIO);
    int levels =
        sheet.optional("levels").isPresent()
            ? sheet.count("levels", "Levels of page table", 1, 6)
            : 1;
    int own = convention(sheet);
    IntToDoubleFunction hitBy = rule -> (rule == 2 ? 0 : tlb) + memory;
    IntToDoubleFunction missBy = rule -> (rule == 0 ? tlb : 0) + (levels + 1) * memory;
    double hit = hitBy.applyAsDouble(own);
    double miss = missBy.applyAsDouble(own);
    if (sheet
        .optional("steps")
        .map(steps -> steps.oneOf(List.of("all", "none")).equals("all"))
        .orElse(true)) {
      conventions(sheet, own, hitBy);
      hit =
          sheet.ask(
              "How long does an access take if it hits the TLB?",
              Unit.TIME,
              hit,
              "A hit needs the TLB, and then the access itself.",
              (own == 2 ? "The access alone:" : time(tlb) + " + " + time(memory)));
      conventions(sheet, own, missBy);
      sheet.wrongAnswer(
          miss - memory,
          SumMistake.ACCESS_UNCOUNTED,
          "That walks the table, but leaves out the access itself.");
      miss =
          sheet.ask(
              "And if it misses?",
              Unit.TIME,
              miss,
              "A miss reads memory once for each level, and then makes the access.",
              (own == 0 ? time(tlb) + " + " : "") + (levels + 1) + " x " + time(memory));
    }
    conventions(
        sheet,
        own,
        rule -> rate * hitBy.applyAsDouble(rule) + (1 - rate) * missBy.applyAsDouble(rule));
    sheet.wrongAnswer(
        rate * miss + (1 - rate) * hit,
        SumMistake.RATES_SWAPPED,
        "That gives the hit rate to the misses.");
    sheet.wrongAnswer(
        rate * hit + (1 - rate) * (miss - memory),
        SumMistake.ACCESS_UNCOUNTED,
        "On a miss, that leaves out the access itself.");
    sheet.fallback(hit, SumMistake.TERM_DROPPED, "That leaves out the misses.");
    sheet.fallback(rate * hit, SumMistake.TERM_DROPPED, "That leaves out the misses.");
    double mean =
        sheet.ask(
            "What is the effective access time?",
            Unit.TIME,
            rate * hit + (1 - rate) * miss,
            "Weigh the time of a hit and of a miss by how often each happens.",
            Unit.RATIO.show(rate)
                + " x "
                + time(hit)
                + " + "
                + Unit.RATIO.show(1 - rate)
                + " x "
                + time(miss));
    if (sheet.optional("rate").isPresent()) {
      addFaults(sheet, mean, 1 - rate);
    }
  }

  private static void addFaults(Worksheet sheet, double mean, double misses) {
    String text = "And with page faults too?";
    if (sheet
        .optional("ratePer")
        .map(per -> per.oneOf(Convention.RATE_PER.words()))
        .orElse("access")
        .equals("access")) {
      withFaults(sheet, mean, text);
      return;
    }
    double service = service(sheet);
    double rate = sheet.given("rate", "TLB misses that fault", Unit.RATIO);
    sheet.remark("A fault's time is added to that of the miss.");
    sheet.wrongAnswer(mean + rate * service, SumMistake.RATE_OF_ALL, "That lets hits fault too.");
    sheet.wrongAnswer(
        (1 - rate) * mean + rate * service, SumMistake.RATE_OF_ALL, "That lets hits fault too.");
    sheet.fallback(
        misses * rate * service, SumMistake.TERM_DROPPED, "That counts only the faults.");
    sheet.ask(
        text,
        Unit.TIME,
        mean + misses * rate * service,
        "Add a fault's time, for the share of accesses that miss and then fault.",
        time(mean)
            + " + "
            + Unit.RATIO.show(misses)
            + " x "
            + Unit.RATIO.show(rate)
            + " x "
            + time(service));
  }

  static void hitRate(Worksheet sheet) {
    double tlb = sheet.given("tlb", "TLB lookup", Unit.TIME);
    double walk = sheet.given("walk", "Reading the page table", Unit.TIME);
    double target = sheet.given("target", "Mean time wanted for a translation", Unit.TIME);
    int own = convention(sheet);
    IntToDoubleFunction needed =
        rule -> ((rule == 0 ? tlb : 0) + walk - target) / (walk - (rule == 1 ? tlb : 0));
    double rate = needed.applyAsDouble(own);
    if (!(rate >= 0 && rate <= 1)) {
      throw sheet.node("target").error("no hit rate gives this time");
    }
    double miss = (own == 0 ? tlb : 0) + walk;
    conventions(sheet, own, needed);
    sheet.wrongAnswer(1 - rate, SumMistake.RATES_SWAPPED, "That is the miss rate.");
    sheet.limit(Bound.AT_LEAST);
    sheet.ask(
        "What hit rate does that take?",
        Unit.RATIO,
        rate,
        "Solve h x hit + (1 - h) x miss = target for h.",
        "("
            + time(miss)
            + " - "
            + time(target)
            + ") / ("
            + time(miss)
            + " - "
            + time(own == 2 ? 0 : tlb)
            + ")");
  }

  static void faultTime(Worksheet sheet) {
    withFaults(
        sheet,
        sheet.given("memory", "Memory access", Unit.TIME),
        "What is the effective access time?");
  }

  private static void withFaults(Worksheet sheet, double memory, String text) {
    double service = service(sheet);
    double rate = sheet.given("rate", "Fault rate", Unit.RATIO);
    sheet.remark("A fault's time includes the access.");
    sheet.wrongAnswer(
        (1 - rate) * memory + rate * service / 1000,
        SumMistake.UNITS_MIXED,
        "The fault's time is out by a factor of 1000: 1 ms is 1,000,000 ns.");
    sheet.fallback(
        rate * service, SumMistake.TERM_DROPPED, "That leaves out the accesses that do not fault.");
    sheet.fallback((1 - rate) * memory, SumMistake.TERM_DROPPED, "That leaves out the faults.");
    sheet.fallback(memory, SumMistake.TERM_DROPPED, "That leaves out the faults.");
    sheet.ask(
        text,
        Unit.TIME,
        (1 - rate) * memory + rate * service,
        "Take (1 - p) of the time with no fault, plus p of a fault's.",
        "(1 - p) x " + time(memory) + " + p x " + time(service));
  }

  private static double service(Worksheet sheet) {
    if (sheet.optional("dirty").isEmpty()) {
      return sheet.given("service", "Serving a fault", Unit.TIME);
    }
    double clean = sheet.given("clean", "A fault with a clean victim", Unit.TIME);
    double dirty = sheet.given("dirty", "A fault with a dirty victim", Unit.TIME);
    double share = sheet.given("dirtyShare", "Victims that are dirty", Unit.RATIO);
    sheet.wrongAnswer(
        share * clean + (1 - share) * dirty,
        SumMistake.RATES_SWAPPED,
        "That gives the dirty share to the clean victims.");
    sheet.fallback(share * dirty, SumMistake.TERM_DROPPED, "That leaves out the clean victims.");
    return sheet.ask(
        "How long does a fault take on average?",
        Unit.TIME,
        share * dirty + (1 - share) * clean,
        "Weigh each kind of fault by its share.",
        Unit.RATIO.show(share)
            + " x "
            + time(dirty)
            + " + "
            + Unit.RATIO.show(1 - share)
            + " x "
            + time(clean));
  }

  static void faultRate(Worksheet sheet) {
    double memory = sheet.given("memory", "Memory access", Unit.TIME);
    double service = service(sheet);
    double target = sheet.given("target", "Effective access time wanted", Unit.TIME);
    sheet.remark("A fault's time includes the access.");
    if (target <= memory) {
      throw sheet.node("target").error("must be longer than a memory access");
    }
    sheet.wrongAnswer(
        (target - memory) / service,
        SumMistake.OTHER_CONVENTION,
        "Some textbooks add the access to a fault's time. Here it is included.");
    sheet.wrongAnswer(
        target / service,
        SumMistake.MEMORY_IGNORED,
        "The accesses that do not fault use up part of the target.");
    sheet.limit(Bound.AT_MOST);
    sheet.ask(
        "What is the highest fault rate that allows it?",
        Unit.RATIO,
        (target - memory) / (service - memory),
        "Solve (1 - p) x memory + p x fault = target for p.",
        "("
            + time(target)
            + " - "
            + time(memory)
            + ") / ("
            + time(service)
            + " - "
            + time(memory)
            + ")");
  }

  static void prepaging(Worksheet sheet) {
    double fault = sheet.given("service", "A fault for one page", Unit.TIME);
    double extra = sheet.given("extra", "Each further page in the same read", Unit.TIME);
    int pages = sheet.count("pages", "Further pages read ahead", 1, 1000);
    if (extra >= fault) {
      throw sheet
          .node("extra")
          .error("must be less than a fault, or reading ahead could never pay");
    }
    sheet.remark("Each of them that is used spares a whole fault.");
    double cost =
        sheet.ask(
            "How much time does reading ahead add?",
            Unit.TIME,
            pages * extra,
            "Each further page adds its own transfer.",
            pages + " x " + time(extra));
    sheet.limit(Bound.AT_LEAST);
    sheet.ask(
        "What share of those pages must be used, to break even?",
        Unit.RATIO,
        cost / (pages * fault),
        "The faults spared must be worth the time added.",
        time(cost) + " / (" + pages + " x " + time(fault) + ")");
  }
}
