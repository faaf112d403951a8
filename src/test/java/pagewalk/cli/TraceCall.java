package pagewalk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.cli.trace.TraceArguments;
import pagewalk.input.trace.Trace;
import pagewalk.input.trace.TraceOptions;
import pagewalk.machine.References;
import pagewalk.machine.stream.Pass;
import pagewalk.machine.stream.Tape;
import pagewalk.text.InputException;
import picocli.CommandLine;

/**
 * A trace read with options as they are typed.
 *
 * @param references such as "1 2w 3", or empty if the trace was refused
 * @param said the notes, or the refusal
 */
public record TraceCall(String references, String said) {
  public static TraceOptions options(String typed) {
    String[] words = typed == null || typed.isBlank() ? new String[0] : typed.strip().split(" +");
    return CommandLine.populateCommand(new TraceArguments(), words).options();
  }

  public static TraceCall of(String text, String options) {
    return of(text.getBytes(UTF_8), options(options));
  }

  public static TraceCall of(byte[] bytes, TraceOptions options) {
    try (Trace trace = Trace.open("-", new ByteArrayInputStream(bytes), options)) {
      Tape tape = new Tape();
      Pass.run(trace, List.of(tape), reached -> {});
      References references = tape.references(trace::name);
      return new TraceCall(
          IntStream.range(0, references.size())
              .mapToObj(references::label)
              .collect(Collectors.joining(" ")),
          Stream.concat(trace.assumptions().stream(), trace.omissions().stream())
              .collect(Collectors.joining("\n")));
    } catch (InputException e) {
      return new TraceCall("", e.getMessage());
    }
  }
}
