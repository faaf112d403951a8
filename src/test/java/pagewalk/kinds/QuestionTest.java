package pagewalk.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Solution;
import pagewalk.puzzle.WorkedExample;
import pagewalk.support.Puzzles;

class QuestionTest {
  private static Puzzle sum(String name, String given) {
    return Puzzles.of("'kind':'question','sum':'" + name + "','given':{" + given + "}");
  }

  /**
   * From Silberschatz, Tanenbaum, GATE and ISRO, and courses at Maryland, Johns Hopkins, Chico and
   * Brooklyn.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          address-split | 'pageSize':1024,'addresses':[3085,42095,215201,650000,2000001] | 3;13;41;111;210;161;634;784;1953;129
          table-size | 'addressBits':32,'pageSize':4096,'entryBytes':4 | 12;1048576;4194304
          table-size | 'addressBits':48,'pageSize':4096 | 12;68719476736
          tree-size | 'pageSize':4096,'levels':[10,10],'low':4096,'high':4096 | 2;3072
          inverted-size | 'addressBits':21,'memory':65536,'pageSize':2048 | 1024;32
          inverted-size | 'addressBits':64,'memory':2147483648,'pageSize':8192 | 2^51;262144
          access-time | 'tlb':5,'memory':100,'hit':0.8 | 105;205;125
          access-time | 'tlb':1,'memory':10,'hit':0.8,'levels':2,'steps':'none' | 15
          access-time | 'tlb':0,'memory':100,'hit':0.95,'steps':'none' | 105
          access-time | 'tlb':2,'memory':50,'hit':0.75,'convention':'parallel','steps':'none' | 64
          hit-rate | 'tlb':1,'walk':5,'target':2,'convention':'parallel' | 0.75
          fault-time | 'memory':200,'service':8000000.0,'rate':0.001 | 8199.8
          fault-rate | 'memory':100,'clean':'8ms','dirty':'20ms','dirtyShare':0.7,'target':200 | 16.4 ms;6e-06
          fault-rate | 'memory':'1ms','clean':'3ms','dirty':'10ms','dirtyShare':0.6,'target':'4ms' | 7.2ms;0.48
          array-order | 'side':100,'perPage':200,'frames':2 | 50;5000
          array-order | 'side':64,'perPage':128,'frames':3 | 32;2048
          """)
  void publishedAnswersAreRight(String name, String given, String answers) {
    assertThat(Puzzles.after(sum(name, given), answers.split(";")).grade().stars()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          time  | 8.2us; 8.2 µs; 8,200 ns; 8200; 8199.8ns; 0.0082 ms; 8,2 us; 8.2 microseconds; 8.2e-6 s; about 8.2 us; 8.2 x 10^3 ns | RIGHT
          time  | 8.2; about 8 us; 8.2 KB; soon; 1/0 | UNREADABLE
          time  | 1 us; 8.2 ms; 9 us; 8.3 us; 10 us | MISTAKE
          size  | 4 MiB; 4MB; 4 m; 2^22; 2²²; 2**22 bytes; 4,194,304; 4096 KB; 0x400000; 4 x 2^20; 4.19 MB; 4 megabytes; 1M * 4 | RIGHT
          size  | 4194303; 4 KB; 4000000; 5 MB | MISTAKE
          ratio | 0.1%; 1/1000; 1 in 1,000; 0.001; 1e-3; 10^-3; .1 percent | RIGHT
          ratio | 0.1 | UNREADABLE
          ratio | 1%; 1/2000 | MISTAKE
          """)
  void answersAreReadAsPeopleTypeThem(String kind, String answers, Reply.Verdict verdict) {
    for (String answer : answers.split("; ")) {
      Attempt attempt =
          switch (kind) {
            case "time" ->
                Puzzles.after(sum("fault-time", "'memory':200,'service':'8ms','rate':0.001"));
            case "size" ->
                Puzzles.after(
                    sum("table-size", "'addressBits':32,'pageSize':'4K','entryBytes':4"),
                    "12 bits",
                    "1M entries");
            default ->
                Puzzles.after(sum("fault-rate", "'memory':200,'service':'8ms','target':8199.8"));
          };
      assertThat(attempt.play(answer).verdict()).as(answer).isEqualTo(verdict);
    }
  }

  @Test
  void anotherTextbooksAnswerIsRecognised() {
    Puzzle puzzle = sum("access-time", "'tlb':2,'memory':50,'hit':0.75,'steps':'none'");
    assertThat(new Attempt(puzzle).play("62.5 ns").diagnosis()).isEqualTo("other-convention");
    assertThat(new Attempt(puzzle).play("64").verdict())
        .as("it may be 64.5, rounded")
        .isEqualTo(Reply.Verdict.UNREADABLE);
    assertThat(new Attempt(puzzle).play("64.5").verdict()).isEqualTo(Reply.Verdict.RIGHT);
  }

  @Test
  void authorsCanAskForAChoiceOrAnOrder() {
    Attempt choice =
        new Attempt(
            Puzzles.of(
                "'kind':'question','text':'Which?','choices':['FIFO','LRU','OPT'],'answer':['LRU','OPT']"));
    assertThat(Stream.of("a", "z", "opt").map(move -> choice.play(move).verdict()))
        .containsExactly(Reply.Verdict.MISTAKE, Reply.Verdict.UNREADABLE, Reply.Verdict.RIGHT);
    assertThat(
            Solution.of(
                    Puzzles.of(
                        "'kind':'question','text':'Order','order':['trap','read','restart']"))
                .moves())
        .containsExactly("c", "a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          load | 'frames':58,'workingSets':[29,26,22,20] | 97 - 29 = 68 > 58; 68 - 26 = 42 <= 58
          array-order | 'rows':32,'columns':22,'perPage':32,'frames':3,'storedBy':'column' | 32 rows x 22 pages
          """)
  void theKeyShowsItsArithmetic(String name, String given, String working) {
    assertThat(WorkedExample.solve(sum(name, given).problem().examForm().orElseThrow()))
        .anyMatch(part -> part.hints().because().contains(working));
  }
}
