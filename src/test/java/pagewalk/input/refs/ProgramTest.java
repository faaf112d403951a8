package pagewalk.input.refs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pagewalk.machine.References;
import pagewalk.text.InputException;

class ProgramTest {
  private static Program follow(String listing) {
    return Program.follow(
        List.of(listing.split("~")),
        1000,
        0,
        faults ->
            new InputException(
                faults.entrySet().stream()
                    .map(fault -> "line " + fault.getKey() + ": " + fault.getValue())
                    .collect(Collectors.joining("\n"))));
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
          array A[2][2], 2 per page~read A[0][2]     | line 1: A[0][2] is outside A[2][2]
          array A[2][2], 2 per page~read A[0]        | takes 2 subscripts
          read A[0][1]                               | say above how
          array A of 4                               | write an array as
          for i in 3..0:~  read A                    | this loop never runs
          for i in 0..3:~  read i                    | write [i]
          jump~read A~hop                            | line 2: a line is one of
          read D[1/0]                                | divides by zero
          read D[1 +]                                | is not an expression
          repeat 2000 times:~  read A                | more than 1000 references
          repeat 999999999:~  repeat 0:~    read A   | more than 100000 steps
          """)
  void errorsNameTheirLine(String listing, String message) {
    assertThatThrownBy(() -> follow(listing)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          array A[2][4], 4 per page~for i in 0..1:~ for j in 0..3:~  read A[i][j]             | A0 A0 A0 A0 A1 A1 A1 A1
          array A[2][4], 4 per page~for j in 0..3:~ for i in 0..1:~  read A[i][j]             | A0 A1 A0 A1 A0 A1 A0 A1
          array a[2][4], 2 per page, by columns~for i in 0..1:~ for j in 0..3:~  read A[i][j] | A0 A1 A2 A3 A0 A1 A2 A3
          array V[9] 3 ints per page~for i in 8..0 step -4:~ write V[i]                       | V2w V1w V0w
          array M[2][2], 2 per page~read M[1, 0], X, M[0, 1]                                  | M1 X M0
          for i in 0..5 step 2:~ read [i]                                                     | 0 2 4
          """)
  void arraysAndStepsGiveTheirPages(String listing, String pages) {
    References references = follow(listing).references();
    assertThat(IntStream.range(0, references.size()).mapToObj(references::label))
        .containsExactly(pages.split(" "));
  }
}
