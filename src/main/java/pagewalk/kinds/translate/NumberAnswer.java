package pagewalk.kinds.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import pagewalk.puzzle.Misrule;
import pagewalk.puzzle.Reply;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** Marks a typed number against the right one and against what known wrong rules would give. */
final class NumberAnswer {
  private record Trap(long value, Misrule misrule) {}

  private final OptionalLong right;
  private final Base base;
  private final List<Trap> traps = new ArrayList<>();
  private final List<Trap> lastResorts = new ArrayList<>();
  private LongFunction<Optional<String>> partlyRight = said -> Optional.empty();

  /** {@code base} is the one in which the puzzle shows such a number. */
  NumberAnswer(long right, Base base) {
    this(OptionalLong.of(right), base);
  }

  /** With no right number, every number is a mistake. */
  NumberAnswer(OptionalLong right, Base base) {
    this.right = right;
    this.base = base;
  }

  boolean exists() {
    return right.isPresent();
  }

  static boolean isNumber(String move) {
    return Numbers.parse(digits(move)).isPresent();
  }

  /** Notes what a wrong rule gives. */
  void trap(long value, String id, String explanation) {
    traps.add(new Trap(value, new Misrule(id, explanation)));
  }

  /**
   * Notes a wrong rule that is named only if no trap fits. Generators choose their drafts by the
   * traps, so one of these cannot change the question that a seed names.
   */
  void lastResort(long value, String id, String explanation) {
    lastResorts.add(new Trap(value, new Misrule(id, explanation)));
  }

  /** Says which part of a wrong number is right, where that is more to the point than the nudge. */
  void whenPartlyRight(LongFunction<Optional<String>> remark) {
    partlyRight = remark;
  }

  /** The move without a leading word that only says what it answers. */
  static String digits(String move) {
    return move.replaceFirst(
        "^(page|entry|offset|address|physical|index|frame|set|tag|bucket|segment)[ =:]*", "");
  }

  /**
   * Judges a move.
   *
   * @param working shown when it is right
   * @param nudge shown when it is wrong; it should help without giving the number
   */
  Reply judge(String move, String working, String nudge) {
    String text = digits(move);
    OptionalLong said = Numbers.parse(text);
    if (said.equals(right) && exists()) {
      return Reply.right(working);
    }
    boolean plainDigits = text.matches("[\\d _]+") || text.matches("0b\\p{XDigit}+");
    for (int radix : plainDigits ? List.of(16, 2) : List.<Integer>of()) {
      if (Numbers.inRadix(text, radix).equals(right) && exists()) {
        return otherBase(text, radix);
      }
    }
    if (said.isEmpty()) {
      return unreadable(move);
    }
    // Only where the puzzle shows hex is a player likely to have left off the 0x.
    OptionalLong asHex = plainDigits && base == Base.HEX ? Numbers.inRadix(text, 16) : said;
    return mistake(LongStream.concat(said.stream(), asHex.stream()).boxed().toList(), nudge);
  }

  /** {@code readings} are the numbers that the player may have meant, the literal one first. */
  private Reply mistake(List<Long> readings, String nudge) {
    List<Misrule> matching = matching(traps, readings);
    if (matching.isEmpty() && Base.HEX.misread(readings.get(0)).equals(right) && exists()) {
      matching =
          List.of(
              new Misrule(
                  "wrong-base", "Those digits are right in decimal, but you marked them as hex."));
    }
    if (matching.isEmpty()) {
      matching = matching(lastResorts, readings);
    }
    // A wrong entry, rightly used, needs no lesson in the sums.
    if (matching.size() == 1
        && matching.get(0).id().matches("pid-ignored|chain-not-followed|stale-tlb")) {
      return Misrule.diagnose(matching, "");
    }
    // A frame shifted too far leaves the offset whole, though the fault is in the sums.
    boolean wrongSums =
        matching.stream()
            .anyMatch(
                misrule ->
                    misrule
                        .id()
                        .matches(
                            "split-off-by-one|hex-digits-joined|offset-dropped|frame-not-shifted"));
    return Misrule.diagnose(
        matching,
        wrongSums ? nudge : partlyRight.apply(readings.get(readings.size() - 1)).orElse(nudge));
  }

  static Reply unreadable(String move) {
    return Reply.unreadable(
        (move.isEmpty() ? "" : Text.quote(move) + " is not a number. ")
            + "Type hex as 0x3A5, binary as 0b1011, or decimal as 933.");
  }

  /** The player may well have the right number, so this costs nothing. */
  private static Reply otherBase(String text, int radix) {
    String prefixed = (radix == 16 ? "0x" : "0b") + text.toUpperCase(Locale.ROOT);
    return new Reply(
        Reply.Verdict.UNREADABLE,
        "Did you mean "
            + (radix == 16 ? "hex" : "binary")
            + "? Then type "
            + prefixed
            + ", since plain digits are decimal. This does not count as a mistake.",
        "wrong-base");
  }

  /** The wrong rules that give the first reading which any of them gives. */
  private static List<Misrule> matching(List<Trap> known, List<Long> readings) {
    return readings.stream()
        .map(
            said -> known.stream().filter(trap -> trap.value() == said).map(Trap::misrule).toList())
        .filter(misrules -> !misrules.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** What the wrong rules give, as moves. */
  List<String> lures() {
    return traps.stream().map(trap -> Numbers.hex(trap.value())).toList();
  }
}
