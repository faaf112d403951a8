package pagewalk.machine.rule;

import java.util.List;

/**
 * A rule compiled to instructions on registers: a routine for each hook, and one for eviction.
 *
 * @param evict the routine that computes the terms by which pages are ranked
 * @param registers the initial value of each register
 */
record CompiledRule(
    List<String> variables,
    int tick,
    Routine onLoad,
    Routine onHit,
    Routine onTick,
    Routine onFault,
    Routine evict,
    List<Term> terms,
    List<Long> registers) {
  /** An expression that pages are ranked by: its source text, and the register for its value. */
  record Term(String text, boolean highest, int register) {}
}
