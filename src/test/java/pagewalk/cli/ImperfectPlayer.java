package pagewalk.cli;

import com.google.gson.JsonObject;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows a list of right moves, with the same slips every time. It sees only JSON events. */
final class ImperfectPlayer implements Function<List<JsonObject>, Optional<String>> {
  /** What the player does after a move that differs from the right one is accepted. */
  enum Recovery {
    /** Carries on with whichever moves are accepted, which may not reach the end. */
    CARRY_ON,
    UNDO,
    /** In an exam, where the wrong answer stands and there are no hints. */
    NEXT_ANSWER
  }

  private enum Purpose {
    HELP,
    SLIP,
    ADVANCE
  }

  private static final int SLIPS = 4;
  private static final Pattern NUMBER = Pattern.compile("0x(\\p{XDigit}+)|\\d+");
  private static final List<String> NAVIGATION =
      List.of("hint", "undo", "skip", "back", "paper", "hand in");
  private static final Map<String, List<String>> OTHER_ANSWERS =
      Map.of("f", List.of("."), ".", List.of("F"), "hit", List.of("miss"), "miss", List.of("hit"));

  private final List<String> right;
  private final Recovery recovery;
  private final Deque<String> candidates = new ArrayDeque<>();
  private final Deque<String> help = new ArrayDeque<>();
  private Purpose purpose = Purpose.HELP;
  private int next;
  private int slippedAt = -1;

  ImperfectPlayer(List<String> right, Recovery recovery) {
    this.right = right;
    this.recovery = recovery;
    if (recovery != Recovery.NEXT_ANSWER) {
      if (right.size() > 1) {
        help.addAll(List.of(right.get(0), "undo"));
      }
      help.add("hint");
    }
  }

  @Override
  public Optional<String> apply(List<JsonObject> events) {
    JsonObject prompt = events.get(events.size() - 1);
    if (!prompt.has("choices") || next > 3 * right.size() + 20) {
      return Optional.empty();
    }
    if (purpose != Purpose.HELP) {
      String verdict = events.get(events.size() - 2).get("verdict").getAsString();
      boolean moved = !verdict.equals("unreadable") && !verdict.equals("mistake");
      if (moved && purpose == Purpose.SLIP && recovery == Recovery.UNDO) {
        help.add("undo");
      } else if (moved) {
        next++;
      } else if (purpose == Purpose.ADVANCE
          || verdict.equals("unreadable") && !candidates.isEmpty()) {
        return Optional.ofNullable(candidates.poll());
      }
    }
    purpose = Purpose.HELP;
    return Optional.of(help.isEmpty() ? firstCandidate(prompt) : help.remove());
  }

  private String firstCandidate(JsonObject prompt) {
    String answer = right.get(Math.min(next, right.size() - 1));
    List<String> others = new ArrayList<>();
    prompt.getAsJsonArray("choices").forEach(choice -> others.add(choice.getAsString()));
    others.removeIf(choice -> NAVIGATION.contains(choice) || choice.equalsIgnoreCase(answer));
    candidates.clear();
    if (isSlipDue() && !NAVIGATION.contains(answer)) {
      slippedAt = next;
      candidates.addAll(others);
      candidates.addAll(nearMisses(answer));
      purpose = Purpose.SLIP;
    }
    if (candidates.isEmpty()) {
      candidates.add(answer);
      candidates.addAll(others);
      if (recovery == Recovery.NEXT_ANSWER) {
        candidates.add("hand in");
      }
      purpose = Purpose.ADVANCE;
    }
    return candidates.remove();
  }

  private boolean isSlipDue() {
    if (next >= right.size() || next <= slippedAt) {
      return false;
    }
    if (recovery == Recovery.NEXT_ANSWER) {
      // Few enough slips to leave some marks: one in the middle, and one more in a long question.
      int answers = right.size() - 1;
      return next == answers / 2 || answers > 10 && next == answers - 2;
    }
    // An odd interval reaches both questions in a puzzle that alternates between two.
    return next % (Math.max(3, right.size() / SLIPS) | 1) == 0;
  }

  /** Small changes to the answer, such as a first number that is one too high. */
  private static List<String> nearMisses(String answer) {
    List<String> misses = new ArrayList<>();
    Matcher number = NUMBER.matcher(answer);
    if (number.find()) {
      misses.add(
          number.replaceFirst(
              number.group(1) == null
                  ? new BigInteger(number.group()).add(BigInteger.ONE).toString()
                  : "0x" + new BigInteger(number.group(1), 16).add(BigInteger.ONE).toString(16)));
    }
    misses.add(answer.replace("page fault", "0x1000"));
    misses.add(answer.replace("highest", "lowest"));
    misses.add(answer.replace("lowest", "highest"));
    misses.add(answer.replaceFirst(" F$", " ."));
    misses.add(answer.replaceFirst(" \\.$", " F"));
    misses.add(answer.replaceFirst(",? \\S+$", ""));
    misses.add(new StringBuilder(answer).reverse().toString());
    misses.addAll(OTHER_ANSWERS.getOrDefault(answer.toLowerCase(Locale.ROOT), List.of()));
    if (answer.matches("[A-Z]")) {
      misses.addAll(List.of("A", "B"));
    }
    misses.removeIf(answer::equalsIgnoreCase);
    return misses;
  }
}
