package pagewalk.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pagewalk.text.InputException;

class ProgramTest {
  private static Program follow(String listing) {
    return Program.follow(
        List.of(listing.split("~")),
        1000,
        (line, message) -> new InputException("line " + line + ": " + message));
  }

  @Test
  void loopsNestAndEachReferenceKnowsItsPlace() {
    Program program =
        follow(
            "repeat 2 times:~  for i in 1..2: # rows~    read D[(i + 1) * 3 / 2 % 4]~~  write sum");
    assertThat(IntStream.range(0, 6).mapToObj(program.references()::label))
        .containsExactly("D3", "D0", "SUMw", "D3", "D0", "SUMw");
    assertThat(program.places().get(4)).isEqualTo(new Program.Place(2, "round 2 of 2, i = 2"));
    assertThat(program.places().get(5)).isEqualTo(new Program.Place(4, "round 2 of 2"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          read A~jump B                              | line 1: a line is one of
          read A~  read B                            | line 1: this line is indented
          repeat 2 times:~read A                     | line 0: this loop has no indented
          read D[j]                                  | is not the variable
          read D[1/0]                                | divides by zero
          read D[1 +]                                | is not a sum
          repeat 2000 times:~  read A                | more than 1000 references
          repeat 999999999:~  repeat 0:~    read A   | more than 100000 steps
          """)
  void errorsNameTheirLine(String listing, String message) {
    assertThatThrownBy(() -> follow(listing)).hasMessageContaining(message);
  }
}
