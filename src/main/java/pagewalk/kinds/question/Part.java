package pagewalk.kinds.question;

import java.util.List;
import java.util.Map;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Misrule;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;

/** One number that a sum asks for. {@code working} ends just before the answer: "2 ns + 50 ns". */
record Part(String text, Unit unit, double value, String rule, String working, List<Trap> traps) {
  /** What a wrong rule, or another textbook's, would give. */
  record Trap(double value, Misrule misrule) {}

  private static final Map<Unit, List<Double>> OTHER_UNITS =
      Map.of(
          Unit.TIME,
          List.of(1e3, 1e6, 1e9),
          Unit.SIZE,
          List.of(0x1p10, 0x1p20, 0x1p30, 0x1p40),
          Unit.RATIO,
          List.of(0.01),
          Unit.COUNT,
          List.of());

  /** Whether a player could give the value as an answer. After a wild slip, one may not. */
  boolean isSensible() {
    return value >= 0
        && (unit != Unit.RATIO || value <= 1)
        && Quantity.parse(unit.show(value), unit)
            .filter(said -> said.agrees(value, unit))
            .isPresent();
  }

  String solution() {
    return working + (working.endsWith(":") ? " " : " = ") + unit.show(value) + ".";
  }

  /** What an answer is taken to be, so that later parts can follow from it. */
  double meaning(String answer) {
    Quantity said = Quantity.parse(answer, unit).orElseThrow();
    return said.agrees(value, unit) || isRightInAnotherUnit(said) || isTooRounded(said)
        ? value
        : said.value() / (unit == Unit.RATIO && said.scale() == 0 && said.value() > 1 ? 100 : 1);
  }

  /** An answer as it was given, in the usual form. */
  String restated(String answer) {
    Quantity said = Quantity.parse(answer, unit).orElseThrow();
    return unit.show(said.scale() > 0 ? said.value() : meaning(answer));
  }

  private boolean isTooRounded(Quantity said) {
    return said.isCloseTo(value, unit)
        && traps.stream().noneMatch(trap -> said.agrees(trap.value(), unit));
  }

  private boolean isRightInAnotherUnit(Quantity said) {
    return said.scale() == 0
        && OTHER_UNITS.getOrDefault(unit, List.of()).stream()
            .anyMatch(factor -> said.times(factor).agrees(value, unit));
  }

  /** {@code alsoRight} is the true answer, where this part follows from an earlier slip. */
  Question question(double alsoRight) {
    return new Question(
        text,
        List.of(),
        10,
        move ->
            Quantity.parse(move, unit)
                .filter(said -> unit != Unit.RATIO || said.value() <= 100)
                .map(said -> judge(said, alsoRight))
                .orElseGet(
                    () ->
                        Reply.unreadable(
                            (move.contains("+") ? "Add it up. " : "")
                                + "Type "
                                + unit.example()
                                + ".")),
        new Hints("Look at what is given.", rule, unit.show(value), solution()),
        traps.stream().map(trap -> unit.show(trap.value())).toList());
  }

  private Reply judge(Quantity said, double alsoRight) {
    List<Misrule> matching =
        traps.stream()
            .filter(
                trap ->
                    said.agrees(trap.value(), unit)
                        && Math.abs(said.value() - trap.value()) < Math.abs(said.value() - value))
            .map(Trap::misrule)
            .toList();
    boolean agrees = said.agrees(value, unit);
    if (agrees && !matching.isEmpty()) {
      return new Reply(
          Reply.Verdict.UNREADABLE,
          "Give one more figure: rounded like that, it could be the right answer or a wrong one."
              + " This does not count as a mistake.",
          "other-convention");
    }
    if (agrees || said.agrees(alsoRight, unit)) {
      return Reply.right(solution());
    }
    if (matching.isEmpty() && isRightInAnotherUnit(said)) {
      return unit == Unit.RATIO && said.value() > 1
          ? Reply.right(solution())
          : new Reply(
              Reply.Verdict.UNREADABLE,
              "In which unit? Type " + unit.example() + ". This does not count as a mistake.",
              "missing-unit");
    }
    if (isTooRounded(said)) {
      return new Reply(
          Reply.Verdict.UNREADABLE,
          "Close. Give one more figure. This does not count as a mistake.",
          "too-rounded");
    }
    return Misrule.diagnose(matching, rule);
  }
}
