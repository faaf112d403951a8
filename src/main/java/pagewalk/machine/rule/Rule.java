package pagewalk.machine.rule;

import java.util.List;
import java.util.Map;
import java.util.Set;
import pagewalk.machine.Frames;
import pagewalk.machine.NextUses;
import pagewalk.machine.Policy;
import pagewalk.text.expression.ExpressionException;

/**
 * A replacement policy written as text, such as {@code evict lowest uses, lowest used}.
 *
 * @param text as it was typed
 * @param factOffsets where the text first names each built-in value, in the order of the text
 * @param hookOffsets the same for each event that follows {@code on}
 */
public record Rule(
    String text,
    Map<String, Integer> factOffsets,
    Map<String, Integer> hookOffsets,
    CompiledRule compiled)
    implements Policy.Factory {
  static final int MAX_BYTES = 8192;

  static final int MAX_OPERATIONS = 1000;
  static final int MAX_VARIABLES = 32;

  /**
   * Reads a rule.
   *
   * @throws RuleException if the text is not one, or is past a limit
   */
  public static Rule parse(String text) {
    try {
      return new RuleReader(text).read();
    } catch (ExpressionException e) {
      throw new RuleException(text, e.offset(), String.valueOf(e.getMessage()));
    }
  }

  @Override
  public RulePolicy create(Frames frames, NextUses future) {
    return new RulePolicy(compiled, frames, facts().contains(Fact.R.word()));
  }

  /**
   * Those of loaded, used, uses, r, m and now that the rule reads or writes, in the order of the
   * text.
   */
  public Set<String> facts() {
    return factOffsets.keySet();
  }

  /** Those of load, hit, tick and fault that the rule has a hook for, in the order of the text. */
  public Set<String> hooks() {
    return hookOffsets.keySet();
  }

  /** Where in the text a fact first comes, or a hook's word after {@code on}; or else -1. */
  public int offsetOf(String word) {
    return factOffsets.getOrDefault(word, hookOffsets.getOrDefault(word, -1));
  }

  /** The rule's own variables, in lower case and in the order of the text. */
  public List<String> variables() {
    return compiled.variables();
  }

  /** How many references there are to a tick, or 0 if it has no timer. */
  public int tick() {
    return compiled.tick();
  }

  @Override
  public String toString() {
    return text;
  }
}
