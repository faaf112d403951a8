package pagewalk.input.trace;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * The user's options for reading a trace.
 *
 * @param pageSize if present, the trace's numbers are addresses
 * @param radix the base of numbers without 0x
 * @param column the name of the column to read, or its number from 1
 * @param dataOnly leaves out instruction fetches
 * @param skipBad counts bad lines instead of stopping at the first
 * @param writeColumn the name or number of the column that marks writes, or "none"
 * @param processColumn the name or number of the column that gives the process, or "none"
 * @param skipLines how many lines to leave out at the start
 */
public record TraceOptions(
    OptionalLong pageSize,
    OptionalInt radix,
    Optional<String> column,
    boolean dataOnly,
    boolean skipBad,
    Optional<String> writeColumn,
    Optional<String> processColumn,
    OptionalInt skipLines) {

  boolean namesColumns() {
    return column.isPresent() || writeColumn.isPresent() || processColumn.isPresent();
  }
}
