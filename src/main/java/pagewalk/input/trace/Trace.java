package pagewalk.input.trace;

import java.io.InputStream;
import java.util.List;
import java.util.OptionalDouble;
import pagewalk.machine.References;
import pagewalk.machine.stream.Feed;

/** References that can be streamed once, with what is known of their pages so far. */
public interface Trace extends Feed, AutoCloseable {
  /** What the input was taken for. */
  List<String> assumptions();

  /** What was met and not counted. Ask once it has ended. */
  List<String> omissions();

  int distinctPages();

  /** The name of a page as its file has it, or its page number if the file has addresses. */
  String name(int page);

  /** Every page, from the lowest number up. */
  List<Integer> pagesInOrder();

  /** How much of the input has been read, from 0 to 1, if its size is known. */
  OptionalDouble shareRead();

  @Override
  void close();

  /** A string that is in memory already. */
  static Trace of(References references) {
    return new StringTrace(references, List.of());
  }

  /**
   * Opens a file, or {@code standardInput} for "-", and works out its format.
   *
   * @throws InputException if it cannot be read, or is no trace
   */
  static Trace open(String file, InputStream standardInput, TraceOptions options) {
    TraceInput input = TraceInput.open(file, standardInput);
    try {
      return new FormatDetector(input, options).trace();
    } catch (RuntimeException e) {
      input.close();
      throw e;
    }
  }
}
