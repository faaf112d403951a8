package pagewalk.kinds.question.calc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import pagewalk.input.json.Node;
import pagewalk.puzzle.Diagnosis;
import pagewalk.puzzle.mistake.SumMistake;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/**
 * The wrong answers that any calculation has: it is worked again with one given changed, or its
 * result is taken the wrong way. A new calculation needs no list of its own for these.
 */
final class DerivedAnswers {
  private static final int BITS = 8;

  /**
   * {@code variant} names the givens that were changed, since a player errs in the same ones each
   * time.
   */
  record Derived(double value, Diagnosis rule, String variant) {}

  private DerivedAnswers() {}

  /** For the part that follows these answers, commonest first. */
  static List<Derived> of(Consumer<Worksheet> calculation, Node given, List<String> answers) {
    Worksheet sheet = Worksheet.of(calculation, given, answers);
    CalculationPart part = sheet.parts().get(answers.size());
    List<Derived> wrong = new ArrayList<>();
    sheet.notedFor(answers.size()).forEach(noted -> add(wrong, noted.value(), noted.diagnosis()));
    fromResult(part, wrong);
    for (CalculationPart earlier : sheet.parts().subList(0, answers.size())) {
      if (earlier.unit() == part.unit()) {
        add(
            wrong,
            earlier.value(),
            SumMistake.STEP_SKIPPED.because("That is the answer to an earlier part."));
      }
    }
    for (Worksheet.Reading one : sheet.givens()) {
      changes(one, sheet.givens())
          .forEach(
              (misread, rule) -> {
                try {
                  List<CalculationPart> parts =
                      Worksheet.misreading(calculation, given, answers, misread).parts();
                  if (parts.size() == sheet.parts().size()) {
                    wrong.add(
                        new Derived(
                            parts.get(answers.size()).value(),
                            rule,
                            new TreeMap<>(misread).toString()));
                  }
                } catch (InputException | IllegalArgumentException impossible) {
                  // A student who came to such figures would notice, and go back.
                }
              });
    }
    return wrong.stream()
        .filter(
            each ->
                Double.isFinite(each.value())
                    && each.value() >= 0
                    && Math.abs(each.value() - part.value()) > part.value() * Worksheet.INDISTINCT)
        .toList();
  }

  private static void add(List<Derived> wrong, double value, Diagnosis rule) {
    wrong.add(new Derived(value, rule, ""));
  }

  private static void fromResult(CalculationPart part, List<Derived> wrong) {
    double value = part.value();
    switch (part.unit()) {
      case SIZE ->
          DoubleStream.of(value * BITS, value / BITS)
              .forEach(
                  other ->
                      add(
                          wrong,
                          other,
                          SumMistake.BITS_FOR_BYTES.because(
                              "That is out by a factor of 8, the bits in a byte.")));
      case TIME ->
          DoubleStream.of(value * 1000, value / 1000)
              .forEach(
                  other ->
                      add(
                          wrong,
                          other,
                          SumMistake.UNITS_MIXED.because("That is out by a factor of 1000.")));
      case RATIO ->
          add(
              wrong,
              1 - value,
              SumMistake.RATES_SWAPPED.because("That is the share of the other case."));
      case COUNT -> {
        DoubleStream.of(value - 1, value + 1)
            .forEach(other -> add(wrong, other, SumMistake.OFF_BY_ONE.because("")));
        add(
            wrong,
            Math.pow(2, value),
            SumMistake.EXPONENT_FOR_COUNT.because(
                "That is how many things so many bits can name."));
        if (value > 2 && value == Math.scalb(1.0, Math.getExponent(value))) {
          add(
              wrong,
              Math.getExponent(value),
              SumMistake.EXPONENT_FOR_COUNT.because(
                  "That is the number of bits that it takes to count them."));
        }
      }
    }
  }

  /** Each way of misreading a given, as the values to use by field, and the mistake that it is. */
  private static Map<Map<String, Double>, Diagnosis> changes(
      Worksheet.Reading one, List<Worksheet.Reading> all) {
    Map<Map<String, Double>, Diagnosis> changes = new LinkedHashMap<>();
    String named = Text.quote(one.label());
    BiConsumer<Double, Diagnosis> change =
        (value, rule) -> changes.put(Map.of(one.field(), value), rule);
    switch (one.unit()) {
      case TIME -> {
        change.accept(
            0.0,
            SumMistake.TERM_DROPPED.because("You would get that by leaving out " + named + "."));
        Stream.of(1e3, 1e-3, 1e-6)
            .forEach(
                factor ->
                    change.accept(
                        one.value() * factor,
                        SumMistake.UNITS_MIXED.because(
                            "You would get that by taking " + named + " in the wrong unit.")));
      }
      case RATIO ->
          change.accept(
              1 - one.value(),
              SumMistake.RATES_SWAPPED.because(
                  "You would get that by taking " + named + " for the other case."));
      case SIZE ->
          Stream.of(one.value() * BITS, one.value() / BITS)
              .forEach(
                  value ->
                      change.accept(
                          value,
                          SumMistake.BITS_FOR_BYTES.because(
                              "You would get that by mixing bits and bytes in " + named + ".")));
      // Many slips put a count out by one, so no given is named as the cause.
      case COUNT ->
          Stream.of(one.value() - 1, one.value() + 1)
              .filter(value -> value >= 1)
              .forEach(value -> change.accept(value, SumMistake.OFF_BY_ONE.because("")));
    }
    for (Worksheet.Reading other : all.subList(all.indexOf(one) + 1, all.size())) {
      if (other.unit() == one.unit()
          && one.unit() != Unit.COUNT
          && !other.field().equals(one.field())) {
        changes.put(
            Map.of(one.field(), other.value(), other.field(), one.value()),
            SumMistake.GIVENS_SWAPPED.because(
                "You would get that by swapping "
                    + named
                    + " and "
                    + Text.quote(other.label())
                    + "."));
      }
    }
    return changes;
  }
}
