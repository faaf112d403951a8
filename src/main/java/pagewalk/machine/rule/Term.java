package pagewalk.machine.rule;

/** One of the things that a rule evicts by, as it was written, and the register of its value. */
record Term(String text, boolean highest, int register) {}
