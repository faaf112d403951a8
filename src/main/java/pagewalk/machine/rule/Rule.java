package pagewalk.machine.rule;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import pagewalk.machine.Frames;
import pagewalk.machine.NextUses;
import pagewalk.machine.Policy;
import pagewalk.text.expression.ExpressionException;
import pagewalk.text.expression.Lexeme;

/** A replacement policy written as text, such as {@code evict lowest uses, lowest used}. */
public final class Rule implements Policy.Factory {
  static final int MAX_BYTES = 8192;

  static final int MAX_OPERATIONS = 1000;
  static final int MAX_VARIABLES = 32;

  private final String text;
  private final List<Lexeme> facts;
  private final List<Lexeme> hooks;
  private final CompiledRule compiled;

  Rule(String text, List<Lexeme> facts, List<Lexeme> hooks, CompiledRule compiled) {
    this.text = text;
    this.facts = facts;
    this.hooks = hooks;
    this.compiled = compiled;
  }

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

  /** As it was typed. */
  public String text() {
    return text;
  }

  /**
   * Those of loaded, used, uses, r, m and now that it reads or writes, in the order of the text.
   */
  public Set<String> facts() {
    return words(facts);
  }

  /** Those of load, hit, tick and fault that it has a hook for, in the order of the text. */
  public Set<String> hooks() {
    return words(hooks);
  }

  private static Set<String> words(List<Lexeme> lexemes) {
    return Collections.unmodifiableSet(
        new LinkedHashSet<>(lexemes.stream().map(Lexeme::text).toList()));
  }

  /** Where in the text a fact first comes, or a hook's word after {@code on}; or else -1. */
  public int offsetOf(String word) {
    return Stream.concat(facts.stream(), hooks.stream())
        .filter(each -> each.is(word))
        .mapToInt(Lexeme::offset)
        .findFirst()
        .orElse(-1);
  }

  /** Its own variables, in lower case and in the order of the text. */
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
