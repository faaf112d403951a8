package pagewalk.input.trace;

import java.io.InputStream;
import java.util.List;
import java.util.OptionalDouble;
import pagewalk.machine.References;
import pagewalk.machine.stream.Batch;
import pagewalk.machine.stream.Pass;

/** References that can be streamed once, and the pages that have been seen so far. */
public abstract class Trace implements Pass.Feed, AutoCloseable {
  final Pages pages;
  private final List<String> assumptions;

  Trace(Pages pages, List<String> assumptions) {
    this.pages = pages;
    this.assumptions = assumptions;
  }

  /** A trace of a reference string that is already in memory. */
  public static Trace of(References references, List<String> assumptions) {
    ValueColumn names = new ValueColumn(0, Numbering.NAMES, false);
    return new Trace(new Pages(false, names, null), assumptions) {
      @Override
      public boolean fill(Batch batch) {
        for (int index = 0; index < references.size(); index++) {
          long name = names.numberOf(references.name(references.page(index)));
          batch.add(pages.numberOf(0, name), references.isWrite(index));
        }
        return false;
      }
    };
  }

  /**
   * Opens a file, or {@code standardInput} for "-", and detects its format.
   *
   * @throws pagewalk.text.InputException if it cannot be read, or is not a trace
   */
  public static Trace open(String file, InputStream standardInput, TraceOptions options) {
    TraceInput input = TraceInput.open(file, standardInput);
    try {
      return new FormatDetector(input, options).trace();
    } catch (RuntimeException e) {
      input.close();
      throw e;
    }
  }

  /** Notes for the user on which format was detected. */
  public List<String> assumptions() {
    return assumptions;
  }

  /** Notes on the lines that were not counted. They are complete once the trace has ended. */
  public List<String> omissions() {
    return List.of();
  }

  public int distinctPages() {
    return pages.size();
  }

  /** The name of a page as its file has it, or its page number if the file has addresses. */
  public String name(int page) {
    return pages.name(page);
  }

  /** Every page, by process, and from the lowest number up. */
  public List<Integer> pagesInOrder() {
    return pages.inOrder();
  }

  /** How much of the input has been read, from 0 to 1, if its size is known. */
  public OptionalDouble shareRead() {
    return OptionalDouble.empty();
  }

  @Override
  public void close() {}
}
