package pagewalk.input.trace;

import java.util.List;

/**
 * How a file is to be read.
 *
 * @param description what it was taken for
 * @param doubts the other ways to read it, each with its options
 */
record Reading(LineFormat format, Notation notation, String description, List<String> doubts) {}
