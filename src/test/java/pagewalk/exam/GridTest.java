package pagewalk.exam;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.board.Board;
import pagewalk.sim.Run;
import pagewalk.sim.Step;
import pagewalk.sim.policy.Policies;
import pagewalk.support.Puzzles;

/** Tables that are filled in as on paper. */
class GridTest {
  /** LRU evicts 2, 3, 4 and 5 in turn. */
  private static final String COLUMNS =
      "4 - - f|4 2 - f|4 2 3 f|.|4 5 3 f|4 5 1 f|.|2 5 1 f|2 5 3 f";

  private static Attempt exam(Puzzle puzzle) {
    return new Attempt(Puzzles.examOf(puzzle).puzzle());
  }

  private static int marks(Puzzle puzzle, String moves) {
    Attempt exam = exam(puzzle);
    Stream.of((moves + "|paper|hand in").split("\\|"))
        .forEach(
            move ->
                assertThat(exam.play(move).verdict()).as(move).isEqualTo(Reply.Verdict.RECORDED));
    return exam.grade().figures().get("marks").getAsInt();
  }

  private static Puzzle lru() {
    return Puzzles.policy("lru", "4 2 3 4 5 1 5 2 3", 3, "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          in order; COLUMNS|7; 10
          the total first, and the columns backwards; at total|7|at 9|2 5 3 f|at 8|2 5 1 f|at 7|4 5 1 .|at 1|4 - - f 4 2 - f 4 2 3 f . 4 5 3 f 4 5 1 f; 10
          row by row; frame 0: 4 4 4 4 4 4 4 2 2|frame 1: - 2 2 2 5 5 5 5 5|frame 2: - - 3 3 3 1 1 1 3|fault: f f f . f f . f f|7; 10
          only what changes; 4 f|same 2 f|same same 3 f|.|same 5 f|same same 1 f|.|2 f|same same 3 f|7; 10
          as a stack; 4 - - f|2 4 - f|3 2 4 f|4 3 2 .|5 4 3 f|1 5 4 f|5 1 4 .|2 5 1 f|3 2 5 f|7; 10
          mended afterwards; 4 - - f|4 2 - f|4 2 3 f|.|5 2 3 f|undo|4 5 3 f|4 5 1 f|.|2 5 1 f|2 5 3 f|7; 10
          one wrong victim, carried forward; 4 - - f|4 2 - f|4 2 3 f|.|4 2 5 f|4 1 5 f|.|2 1 5 f|2 3 5 f|7; 7
          one fault left unmarked, and so not counted; 4 - - f|4 2 - f|4 2 3 f|.|4 5 3 .|4 5 1 f|.|2 5 1 f|2 5 3 f|6; 9
          one fault taken for a hit; 4 - - f|4 2 - f|4 2 3 f|.|.|4 1 3 f|4 1 5 f|2 1 5 f|2 3 5 f|7; 7
          the total alone; at total|7; 2
          """)
  void aGridOfFramesIsMarkedOnItsVictims(String how, String moves, int marks) {
    assertThat(marks(lru(), moves.replace("COLUMNS", COLUMNS))).as(how).isEqualTo(marks);
  }

  @Test
  void aLineThatCannotBeReadWritesNothing() {
    Attempt exam = exam(lru());
    Board before = exam.position().board();
    assertThat(exam.play("4 9 - f").message()).contains("'9' is not one of the pages");
    assertThat(exam.position().board()).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "0x51|0x92|0x53;10",
        "0x61|0x92|0x63;6",
        "0x61|0x92|0x53;6",
        "0x11|0x92|0x13;3",
        "address: 0x51, 0x92, 0x53;10"
      })
  void aWrongFrameCostsOnceHoweverOftenItIsUsed(String moves, int marks) {
    Puzzle puzzle =
        Puzzles.of(
            "'kind':'translate','accesses':['0x11','0x22','0x13'],'machine':{'addressBits':8,'pageSize':16,'table':{'pages':[{'page':1,'frame':5},{'page':2,'frame':9}]}}");
    assertThat(marks(puzzle, moves)).isEqualTo(marks);
  }

  /**
   * Whatever the policy, a student who picks one wrong victim and is right from there on has one
   * wrong answer.
   */
  @Property(seed = "18", tries = 150)
  void oneWrongVictimIsOneMistake(@ForAll long seed) {
    Random random = new Random(seed);
    String policy = Policies.names().get(random.nextInt(Policies.names().size()));
    String refs = Puzzles.randomRefs(random, 6, 14);
    Run run = new Run(Policies.parse(policy), 3, Puzzles.refs(refs));
    Attempt exam = exam(Puzzles.policy(policy, refs, 3, ""));
    int slips = 0;
    while (!run.isOver()) {
      OptionalInt wrong =
          IntStream.range(0, 3)
              .filter(frame -> run.needsVictim() && !run.victims().contains(frame))
              .findFirst();
      Step step = slips == 0 && wrong.isPresent() ? run.advance(wrong.getAsInt()) : run.advance();
      slips = wrong.isPresent() ? 1 : slips;
      exam.play(
          IntStream.range(0, 3)
                  .mapToObj(
                      frame ->
                          step.after()
                              .at(frame)
                              .map(page -> run.references().name(page.page()))
                              .orElse("-"))
                  .collect(Collectors.joining(" "))
              + (step.fault() ? " f" : " ."));
    }
    Stream.of(String.valueOf(run.faults()), "hand in").forEach(exam::play);
    assertThat(exam.grade().figures().get("mistakes").getAsInt())
        .as("%s on %s", policy, refs)
        .isEqualTo(slips);
  }
}
