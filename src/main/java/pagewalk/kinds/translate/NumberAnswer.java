package pagewalk.kinds.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import pagewalk.puzzle.Misrule;
import pagewalk.puzzle.Reply;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** Marks a typed number against the right one and against what known wrong rules would give. */
final class NumberAnswer {
  private record Trap(long value, Misrule misrule) {}

  private final OptionalLong right;
  private final List<Trap> traps = new ArrayList<>();

  NumberAnswer(long right) {
    this(OptionalLong.of(right));
  }

  /** With no right number, every number is a mistake. */
  NumberAnswer(OptionalLong right) {
    this.right = right;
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
    List<Misrule> matching = matching(said);
    if (matching.isEmpty() && plainDigits) {
      matching.addAll(matching(Numbers.inRadix(text, 16)));
    }
    if (matching.isEmpty() && Base.HEX.misread(said.getAsLong()).equals(right) && exists()) {
      matching.add(
          new Misrule(
              "wrong-base", "Those digits are right in decimal, but you marked them as hex."));
    }
    // A wrong entry, rightly used, needs no lesson in the sums.
    boolean wrongEntry =
        matching.stream()
                .anyMatch(
                    misrule -> misrule.id().matches("pid-ignored|chain-not-followed|stale-tlb"))
            && matching.size() == 1;
    return Misrule.diagnose(matching, wrongEntry ? "" : nudge);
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

  private List<Misrule> matching(OptionalLong said) {
    return traps.stream()
        .filter(trap -> said.equals(OptionalLong.of(trap.value())))
        .map(Trap::misrule)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** What the wrong rules give, as moves. */
  List<String> lures() {
    return traps.stream().map(trap -> Numbers.hex(trap.value())).toList();
  }
}
