package pagewalk.kinds.question.calc;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.text.expression.Expression.Call;
import pagewalk.text.expression.Expression.Name;

/**
 * A function with a term for each level of a multi-level page table. {@code sum}, {@code count} and
 * {@code first} apply to the listed index bits. The others add up the tables, or their bytes, when
 * the pages in use are packed together or scattered. Their argument is the first level to count.
 *
 * @param levelBits the index bits of each level, from the top, if they were listed
 * @param ownLeaf whether the last level has an index of its own width
 */
record LevelFormula(Call call, List<Integer> levelBits, boolean ownLeaf) implements Formula {
  static final Set<String> FUNCTIONS =
      Set.of(
          "sum",
          "count",
          "first",
          "packedTables",
          "packedBytes",
          "scatteredTables",
          "scatteredBytes");

  private boolean isOfList() {
    return call.arguments().get(0) instanceof Name;
  }

  private boolean inBytes() {
    return call.function().endsWith("Bytes");
  }

  @Override
  public List<Variable> inputs() {
    if (isOfList()) {
      return List.of(Variable.LEVEL_BITS);
    }
    String names =
        (levelBits.isEmpty()
                ? "touchedPages levels topIndexBits indexBits"
                : "touchedPages levelBits")
            + (ownLeaf ? " leafIndexBits" : "")
            + (inBytes() ? " entryBytes" : "");
    return Stream.of(names.split(" ")).map(Variable::of).toList();
  }

  @Override
  public Optional<BigDecimal> value(Map<Variable, BigDecimal> values) {
    return writtenOut(values).flatMap(formula -> formula.value(values));
  }

  @Override
  public String text(Map<Variable, BigDecimal> shown) {
    return writtenOut(shown)
        .map(formula -> formula.text(shown))
        .orElse(isOfList() ? "the " + call.function() + " of levelBits" : "a sum over the levels");
  }

  private Optional<Algebra> writtenOut(Map<Variable, BigDecimal> values) {
    try {
      return Optional.of(values)
          .filter(known -> known.keySet().containsAll(inputs()))
          .map(
              known ->
                  Algebra.parse(
                      switch (call.function()) {
                        case "sum" ->
                            levelBits.stream()
                                .map(String::valueOf)
                                .collect(Collectors.joining("+"));
                        case "count" -> String.valueOf(levelBits.size());
                        case "first" -> String.valueOf(levelBits.get(0));
                        default -> tables(levelBits.isEmpty() ? widths(known) : levelBits);
                      }));
    } catch (ArithmeticException noSuchTable) {
      return Optional.empty();
    }
  }

  private List<Integer> widths(Map<Variable, BigDecimal> values) {
    int levels = Variable.of("levels").value(values).intValueExact();
    if (levels < 1 || levels > Long.SIZE) {
      throw new ArithmeticException("no such page table");
    }
    List<String> widths = new ArrayList<>(Collections.nCopies(levels, "indexBits"));
    widths.set(levels - 1, ownLeaf ? "leafIndexBits" : "indexBits");
    widths.set(0, "topIndexBits");
    return widths.stream().map(width -> Variable.of(width).value(values).intValueExact()).toList();
  }

  private String tables(List<Integer> widths) {
    int first = call.arguments().get(0).evaluate(name -> Optional.empty()).numerator().intValue();
    List<String> terms = new ArrayList<>();
    for (int level = first; level < widths.size(); level++) {
      String count =
          call.function().startsWith("packed")
              ? "ceil(touchedPages / 2^" + widths.stream().skip(level).reduce(0, Integer::sum) + ")"
              : "min(touchedPages, 2^" + widths.stream().limit(level).reduce(0, Integer::sum) + ")";
      terms.add((level == 0 ? "1" : count) + (inBytes() ? " * 2^" + widths.get(level) : ""));
    }
    String sum = terms.isEmpty() ? "0" : String.join(" + ", terms);
    return inBytes() ? "(" + sum + ") * entryBytes" : sum;
  }
}
