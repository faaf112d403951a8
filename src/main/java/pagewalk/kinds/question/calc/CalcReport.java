package pagewalk.kinds.question.calc;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.input.json.Json;
import pagewalk.puzzle.Explanation;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/** Sets out what the solver found, and the names that it takes. */
public final class CalcReport {
  /**
   * A field of an address. It has {@code width} bits, from bit {@code start} up. Both are formulas.
   */
  private record BitRange(String id, String label, String start, String width) {
    Optional<String> text(Map<Variable, BigDecimal> values) {
      int low = Algebra.parse(start).value(values).map(BigDecimal::intValue).orElse(-1);
      return Algebra.parse(width)
          .value(values)
          .filter(bits -> low >= 0 && bits.signum() > 0)
          .map(bits -> (low + bits.intValue() - 1) + "-" + low);
    }
  }

  private static final List<BitRange> RANGES =
      List.of(
          new BitRange("page", "page number", "offsetBits", "pageBits"),
          new BitRange("tlbTag", "TLB tag", "tlbTagStart", "tlbTagBits"),
          new BitRange("tlbIndex", "TLB set", "offsetBits", "tlbIndexBits"),
          new BitRange("offset", "offset", "0", "offsetBits"),
          new BitRange("frame", "frame number", "offsetBits", "frameBits"),
          new BitRange("cacheTag", "cache tag", "blockBits + cacheIndexBits", "cacheTagBits"),
          new BitRange("cacheIndex", "cache set", "blockBits", "cacheIndexBits"),
          new BitRange("block", "block offset", "0", "blockBits"));

  private CalcReport() {}

  /** What follows, with the working. */
  public static Explanation of(Solver solver) {
    record Figures(
        JsonObject values, JsonObject ranges, JsonObject working, List<String> assumed) {}
    Figures figures =
        new Figures(
            new JsonObject(),
            new JsonObject(),
            new JsonObject(),
            Relation.conventions(solver.steps().values()));
    solver
        .values()
        .forEach((variable, value) -> figures.values().addProperty(variable.id(), plain(value)));
    if (!solver.givens().levelBits().isEmpty()) {
      JsonArray levels = new JsonArray();
      solver.givens().levelBits().forEach(levels::add);
      figures.values().add(Variable.LEVEL_BITS.id(), levels);
    }
    List<Cell> found = new ArrayList<>();
    solver
        .steps()
        .forEach(
            (variable, step) -> {
              String working = working(step, solver.values());
              figures.working().addProperty(variable.id(), working);
              if (!solver.givensBehind(variable).isEmpty()) {
                found.add(
                    Cell.of(
                        variable.label() + ": " + shown(variable, solver.values()), Role.STRONG));
                found.add(Cell.of(working, Role.QUIET));
              }
            });
    List<String> ranges = new ArrayList<>();
    RANGES.forEach(
        range ->
            range
                .text(solver.values())
                .ifPresent(
                    bits -> {
                      figures.ranges().addProperty(range.id(), bits);
                      ranges.add(range.label() + " " + bits);
                    }));
    List<Panel> panels = new ArrayList<>();
    panels.add(given(solver.givens()));
    panels.add(
        new Panel.Prose(
            "What follows",
            found.isEmpty()
                ? List.of(Cell.of("Nothing more follows. Give another figure."))
                : found));
    if (!ranges.isEmpty()) {
      panels.add(
          new Panel.Prose(
              "Bit ranges", List.of(Cell.of(Text.capital(String.join(", ", ranges)) + "."))));
    }
    if (!figures.assumed().isEmpty()) {
      panels.add(new Panel.Prose("Assumed", figures.assumed().stream().map(Cell::of).toList()));
    }
    return new Explanation("Sizes and times", stacked(panels), Json.object(figures));
  }

  private static Panel given(Givens givens) {
    return new Panel.Prose(
        "Given",
        givens.values().keySet().stream()
            .map(
                each ->
                    Cell.of(
                        each.label()
                            + ": "
                            + givens.shown(each)
                            + readAs(givens, each).map(note -> " (" + note + ")").orElse("")))
            .toList());
  }

  private static Optional<String> readAs(Givens givens, Variable given) {
    return givens.alias(given).map(alias -> alias + " is read as " + given.id());
  }

  /** The few results that one more given would settle, if there are any. */
  public static Optional<Panel.Prose> missing(Solver solver) {
    List<Cell> lines =
        MissingGivens.of(solver).stream()
            .map(
                advice ->
                    Cell.of(
                        "Give "
                            + Text.list(advice.choices().stream().map(Variable::id).toList(), "or")
                            + " to get "
                            + advice.result().id()
                            + ".",
                        Role.STRONG))
            .toList();
    return lines.isEmpty()
        ? Optional.empty()
        : Optional.of(new Panel.Prose("With one more figure", lines));
  }

  /** What follows, without the working. */
  public static String summary(Solver solver) {
    Givens givens = solver.givens();
    String notes =
        givens.values().keySet().stream()
            .flatMap(each -> readAs(givens, each).stream())
            .collect(Collectors.joining(", "));
    String found =
        solver.steps().keySet().stream()
            .filter(each -> !solver.givensBehind(each).isEmpty())
            .map(each -> each.id() + "=" + each.text(solver.values()))
            .collect(Collectors.joining(", "));
    return Text.sentences(
        Relation.conventions(solver.steps().values()).stream()
            .filter(
                each -> !givens.settingsNote().isEmpty() && each.endsWith(givens.settingsNote()))
            .collect(Collectors.joining(" ")),
        notes.isEmpty() ? "" : notes + ".",
        found.isEmpty() ? "Nothing more follows yet." : found);
  }

  /** Every name that can be given, with what it means, by subject. */
  public static Explanation names() {
    Map<String, Map<String, String>> groups = new LinkedHashMap<>();
    for (Variable each : Variable.values()) {
      groups
          .computeIfAbsent(VariableGroup.of(each).title, title -> new LinkedHashMap<>())
          .put(each.id(), each.label() + ".");
    }
    for (Convention each : Convention.values()) {
      groups
          .computeIfAbsent("Conventions", title -> new LinkedHashMap<>())
          .put(each.id(), each.meaning() + " Use " + Text.list(each.words(), "or") + ".");
    }
    Map<String, String> meanings = new LinkedHashMap<>();
    List<Panel> panels = new ArrayList<>();
    groups.forEach(
        (title, group) -> {
          meanings.putAll(group);
          panels.add(
              new Panel.Prose(
                  title,
                  group.entrySet().stream()
                      .map(each -> Cell.of(each.getKey() + ": " + each.getValue()))
                      .toList()));
        });
    panels.add(
        new Panel.Prose(
            "How to give them",
            List.of(
                Cell.of("Write NAME=VALUE, as in addressBits=32 pageSize=4K."),
                Cell.of("Names from books work too, as in va=32 pte=4B mem=80ns hitRatio=60%."))));
    return new Explanation("Sizes and times", stacked(panels), Json.field("names", meanings));
  }

  private static Board stacked(List<Panel> panels) {
    return new Board(panels.stream().map(List::of).toList());
  }

  private static Number plain(BigDecimal value) {
    return Exact.isWhole(value)
        ? value.toBigInteger()
        : value.round(new MathContext(value.precision() > 30 ? 15 : 30));
  }

  private static String shown(Variable variable, Map<Variable, BigDecimal> values) {
    boolean ofAddress =
        EnumSet.of(
                Variable.ADDRESS,
                Variable.PAGE,
                Variable.OFFSET,
                Variable.FRAME,
                Variable.PHYSICAL,
                Variable.TLB_TAG)
            .contains(variable);
    return variable.text(values)
        + (ofAddress
            ? " (0x"
                + variable.value(values).toBigInteger().toString(16).toUpperCase(Locale.ROOT)
                + ")"
            : "");
  }

  private static String working(Relation step, Map<Variable, BigDecimal> values) {
    Formula formula = step.formula();
    if (formula.isMethod()) {
      return formula.text(values) + ": " + step.target().id() + " = " + step.target().text(values);
    }
    return Stream.of(
            step.target().id(),
            formula.text(Map.of()),
            formula.text(values),
            step.target().text(values))
        .distinct()
        .collect(Collectors.joining(" = "));
  }
}
