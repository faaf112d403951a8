package pagewalk.input.trace;

import java.util.List;

/**
 * How a file is to be read.
 *
 * @param description the detected format, for the user
 * @param warnings warnings about other possible readings, with the options that select them
 */
record TraceFormat(
    LineFormat format, Numbering numbering, String description, List<String> warnings) {}
