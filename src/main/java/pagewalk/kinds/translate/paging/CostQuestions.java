package pagewalk.kinds.translate.paging;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import pagewalk.input.quantity.Bound;
import pagewalk.input.quantity.Notation;
import pagewalk.input.quantity.Quantity;
import pagewalk.kinds.translate.Base;
import pagewalk.kinds.translate.NumberAnswer;
import pagewalk.machine.mmu.AccessTimes;
import pagewalk.machine.mmu.Outcome;
import pagewalk.machine.mmu.Translation;
import pagewalk.puzzle.Diagnosis;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.mistake.MachineMistake;
import pagewalk.puzzle.mistake.SumMistake;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** The questions about what an access costs: its trips to memory, and its time. */
record CostQuestions(PagedAccess context) {
  private static final String ADVICE = "Type a time, such as 220 ns or 8 ms + 220 ns.";

  /** A time this close to the right one has only been rounded. */
  private static final double ROUNDED = 0.005;

  Question reads() {
    Translation translation = context.translation();
    String operation = Text.id(translation.access().operation());
    int tables = translation.reads().size();
    boolean ok = translation.outcome() == Outcome.OK;
    int all = tables + (ok ? 1 : 0);
    String rule =
        "Count each table entry that was read, and then the access itself if it went ahead."
            + (context.tlb().isPresent() ? " The TLB is not memory." : "");
    String working =
        Text.count(tables, "table read")
            + (ok
                ? " and the " + operation + " itself make " + all + "."
                : ", and the access never got to its page.");
    NumberAnswer answer = new NumberAnswer(all, Base.DECIMAL);
    answer.wrongAnswer(
        tables, SumMistake.ACCESS_UNCOUNTED, "That leaves out the " + operation + " itself.");
    String look =
        Optional.of(context)
            .filter(any -> !translation.hit())
            .flatMap(context.tableWalk()::directions)
            .map(TableWalk.Directions::look)
            .orElse("Go over what the hardware had to read.");
    return new Question(
        "How many trips to memory was that in all, the "
            + operation
            + " itself included if it got there?",
        List.of(),
        10,
        move -> answer.judge(move, working, rule),
        new Hints(look, rule, String.valueOf(all), working));
  }

  static String show(BigDecimal nanoseconds) {
    BigDecimal plain = nanoseconds.stripTrailingZeros();
    int thousands = plain.signum() == 0 ? 0 : Math.max(0, Math.min(2, -plain.scale() / 3));
    return plain.scaleByPowerOfTen(-3 * thousands).toPlainString()
        + " "
        + List.of("ns", "us", "ms").get(thousands);
  }

  private static String label(AccessTimes.Part part) {
    return part == AccessTimes.Part.TLB ? "TLB" : Text.id(part);
  }

  /** The times, and the conventions that an answer depends on. */
  static String describe(AccessTimes times, boolean hasTlb) {
    String each =
        times.each().keySet().stream()
            .sorted()
            .map(part -> label(part) + " " + show(times.of(part)))
            .collect(Collectors.joining(", "));
    String restart =
        switch (times.restart()) {
          case HIT ->
              hasTlb
                  ? "After a fault the access starts again, and hits the TLB."
                  : "After a fault the access starts again.";
          case MISS -> "After a fault the access starts again, and reads the table again.";
          case NONE -> "A fault's time includes the access.";
        };
    return Text.sentences(
        "Times: " + each + ".",
        !times.each().containsKey(AccessTimes.Part.TLB)
            ? ""
            : times.missPaysTlb()
                ? "A miss pays the TLB's time too."
                : "A miss does not pay the TLB's time.",
        times.each().containsKey(AccessTimes.Part.CACHE) ? "Table reads go to memory." : "",
        times.each().containsKey(AccessTimes.Part.FAULT) ? restart : "");
  }

  /** {@code counts} gives how often the access does each thing, by some rules of timing. */
  Question time(AccessTimes times, Function<AccessTimes, Map<AccessTimes.Part, Integer>> counts) {
    Map<AccessTimes.Part, Integer> parts = counts.apply(times);
    BigDecimal right = times.total(parts);
    Map<Diagnosis, BigDecimal> wrong = new LinkedHashMap<>();
    wrong.put(
        MachineMistake.RESTART_UNCOUNTED.because("That stops when the fault has been served."),
        times.total(counts.apply(times.restarting(AccessTimes.Restart.NONE))));
    wrong.put(
        MachineMistake.WRITE_BACK_UNCOUNTED.because("The victim was dirty."),
        parts.containsKey(AccessTimes.Part.WRITE_BACK)
            ? right.subtract(times.of(AccessTimes.Part.WRITE_BACK))
            : right);
    wrong.put(
        SumMistake.ACCESS_UNCOUNTED.because("That is one trip to memory short."),
        right.subtract(times.of(AccessTimes.Part.MEMORY)));
    String rule = "Add up each lookup, each table read, any fault, and the access itself.";
    String working =
        parts.entrySet().stream()
            .map(
                part ->
                    (part.getValue() == 1 ? "" : part.getValue() + " x ")
                        + label(part.getKey())
                        + " "
                        + show(times.of(part.getKey())))
            .collect(Collectors.joining(" + ", "", " = " + show(right) + "."));
    return new Question(
        "How long does the access take in all?",
        List.of(),
        10,
        move -> judgeTime(move, right, wrong, Text.capital(working), rule),
        new Hints("Go over what the access had to do.", rule, show(right), Text.capital(working)),
        wrong.values().stream().map(CostQuestions::show).toList());
  }

  private static Reply judgeTime(
      String move,
      BigDecimal right,
      Map<Diagnosis, BigDecimal> wrong,
      String working,
      String rule) {
    Quantity said;
    try {
      said = Quantity.read(move, Notation.TIME);
    } catch (InputException unread) {
      return Reply.unreadable(unread.getMessage() + " " + ADVICE);
    }
    if (!said.doubt().isEmpty() || said.bound() != Bound.EXACTLY) {
      return Reply.unreadable(Text.sentences(said.doubt(), ADVICE));
    }
    if (said.amount().compareTo(right) == 0) {
      return Reply.right(working).readAs(show(right), move);
    }
    List<Diagnosis> matching =
        wrong.keySet().stream()
            .filter(each -> said.amount().compareTo(wrong.getOrDefault(each, right)) == 0)
            .toList();
    double gap = Math.abs(said.value() - right.doubleValue());
    if (said.scale().factor().doubleValue() > 1
        && gap < said.step()
        && gap <= right.doubleValue() * ROUNDED) {
      return Reply.unreadable(
          "Give it to the nanosecond, since the small parts are the point. A sum will do.");
    }
    return Diagnosis.diagnose(matching, rule).readAs(show(said.amount()), move);
  }
}
