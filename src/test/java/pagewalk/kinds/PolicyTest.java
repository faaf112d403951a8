package pagewalk.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pagewalk.machine.Pager;
import pagewalk.machine.References;
import pagewalk.machine.Run;
import pagewalk.machine.RunStep;
import pagewalk.machine.policy.Policies;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Grade;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Solution;
import pagewalk.puzzle.board.Board;
import pagewalk.support.Puzzles;

class PolicyTest {
  @ParameterizedTest(name = "{4}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lru   | 1 2 3 1 4     | 5 | evict 1       | fifo-for-lru
          fifo  | 1 2 3 1 4     | 5 | evict 2       | lru-for-fifo
          lru   | 1 1 1 2 2 3 4 | 7 | evict 3       | lfu-for-lru
          opt   | 1 2 3 4 1     | 4 | evict 1       | past-for-future
          mru   | 1 2 3 2 4     | 5 | evict 1       | lru-for-mru
          mru   | 1 2 3 2 4     | 5 | evict 3       | lifo-for-mru
          clock | 1 2 3 4 1 2   | 6 | evict 4       | hand-restarts
          clock | 1 2 3 4 2 5   | 6 | evict 2       | hit-sets-no-r
          clock | 1 2 3 4 2     | 5 | r0            | hit-sets-no-r
          clock | 1w 2 3 4      | 4 | clear r and m | sweep-clears-m
          clock | 1w 1          | 2 | r1 m0         | read-clears-m
          """)
  void knownMistakesAreNamed(String policy, String refs, int step, String move, String name) {
    Attempt attempt = Puzzles.atStep(Puzzles.policy(policy, refs, 3, ""), step);
    Board before = attempt.position().board();
    Reply reply = attempt.play(move);
    assertThat(reply.verdict()).isEqualTo(Reply.Verdict.MISTAKE);
    assertThat(reply.diagnosis()).isEqualTo(name);
    assertThat(attempt.position().board()).isEqualTo(before);
  }

  @Test
  void theEvidenceIsThePagesOnScreen() {
    Reply reply = Puzzles.atStep(Puzzles.policy("lru", "1 2 3 1 4", 3, ""), 5).play("evict 1");
    assertThat(reply.message())
        .contains("Page 1 was last used at step 4, but page 2 was last used at step 2.");
  }

  @Test
  void aMistakeThatTwoWrongRulesExplainGetsTheCommonerUnconfirmed() {
    Reply reply =
        Puzzles.atStep(Puzzles.policy("lru", "1 2 2 2 3 3 3 1 4", 3, ""), 9).play("evict 1");
    assertThat(reply.verdict()).isEqualTo(Reply.Verdict.MISTAKE);
    assertThat(List.of(reply.diagnosis(), reply.confirmed()))
        .containsExactly("fifo-for-lru", false);
  }

  @Test
  void theWrongVictimsOnDiskAreNamed() {
    Attempt attempt =
        Puzzles.after(Puzzles.policy("clock", "1w 2 3 4", 2, ",'ask':['write-back']"), "evict 1");
    assertThat(attempt.play("drop").diagnosis()).isEqualTo("dirty-dropped");
    attempt.play("write");
    attempt.play("e");
    assertThat(attempt.play("write back").diagnosis()).isEqualTo("clean-written-back");
    assertThat(Puzzles.finish(attempt).figures().get("writeBacks").getAsInt()).isEqualTo(1);
  }

  @Test
  void leavingOutFirstLoadsIsNamed() {
    Attempt attempt =
        Puzzles.after(Puzzles.policy("fifo", "1 2 3", 2, ",'ask':['total']"), "l", "load 2", "1");
    assertThat(attempt.play("1").diagnosis()).isEqualTo("first-loads-uncounted");
    assertThat(attempt.play("3 faults").moved()).isTrue();
  }

  @Test
  void everyTiedVictimIsRightAndPlayGoesOnFromIt() {
    Puzzle puzzle = Puzzles.policy("opt", "1 2 3 4 1 5", 3, "");
    assertThat(
            Puzzles.after(puzzle, "load", "load", "load", "evict 2", "hit", "evict 3")
                .grade()
                .stars())
        .isEqualTo(3);
    assertThat(
            Puzzles.after(puzzle, "load", "load", "load", "evict 3", "hit", "evict 2")
                .grade()
                .stars())
        .isEqualTo(3);
  }

  @Test
  void twoHintsMoveNeitherTheHandNorTheBits() {
    Attempt attempt = Puzzles.after(Puzzles.policy("clock", "1 2 3 4", 3, ",'ask':[]"), "clear");
    Board before = attempt.position().board();
    attempt.play("hint");
    attempt.play("hint");
    assertThat(attempt.position().board()).isEqualTo(before);
  }

  @Test
  void evictingUnderTheHandAtROneIsAMistakeEvenIfTheSweepWouldEndThere() {
    Attempt attempt = new Attempt(Puzzles.policy("clock", "1 2 3", 2, ",'ask':[]"));
    Reply early = attempt.play("e");
    assertThat(early.verdict()).isEqualTo(Reply.Verdict.MISTAKE);
    assertThat(early.message()).startsWith("Page 1 has R = 1");
    assertThat(attempt.play("evict 1").verdict()).isEqualTo(Reply.Verdict.RIGHT);
  }

  @Test
  void aPlayerWhoClearedAPagesRIsNotToldThatTheyMissedItsHit() {
    Attempt attempt =
        Puzzles.after(Puzzles.policy("clock", "1 2 3 4 2 5", 3, ",'ask':[]"), "1", "c");
    assertThat(attempt.play("evict 2").diagnosis()).isEmpty();
  }

  @Test
  void theHandCannotPassAPageWithNoR() {
    Attempt attempt = Puzzles.after(Puzzles.policy("clock", "1 2 3", 2, ",'ask':[]"), "c", "c");
    assertThat(attempt.play("c").verdict()).isEqualTo(Reply.Verdict.MISTAKE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"R1 M1", "r=1, m=1", "11", "1 1", "set r and m", "m1 r1", "rm"})
  void bitsAreReadAsPeopleWriteThem(String move) {
    assertThat(Puzzles.after(Puzzles.policy("clock", "1w", 1, ""), move).grade().stars())
        .isEqualTo(3);
  }

  @Test
  void aLetterThatIsBothAPageAndAMoveIsNeverMarked() {
    assertThat(new Attempt(Puzzles.policy("clock", "A B C D", 3, ",'ask':[]")).play("c").verdict())
        .isEqualTo(Reply.Verdict.UNREADABLE);
    assertThat(Puzzles.atStep(Puzzles.policy("lru", "H B B", 2, ""), 3).play("h").verdict())
        .isEqualTo(Reply.Verdict.UNREADABLE);
  }

  @Property(seed = "7")
  void playingByHandEndsWithTheEnginesCount(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int frames) {
    String refs = Puzzles.randomRefs(new Random(seed), 6, 16);
    for (String policy : Policies.names()) {
      Grade grade = Solution.of(Puzzles.policy(policy, refs, frames, "")).grade();
      assertThat(grade.stars()).isEqualTo(3);
      assertThat(grade.figures().get("faults").getAsLong())
          .isEqualTo(Pager.run(Policies.parse(policy), frames, Puzzles.refs(refs)).faults());
    }
  }

  @Property(seed = "8")
  void namingClocksVictimIsRightAtAnyPointOfTheSweep(@ForAll long seed) {
    Random random = new Random(seed);
    String text = Puzzles.randomRefs(random, 6, 20);
    References refs = Puzzles.refs(text);
    Attempt attempt = new Attempt(Puzzles.policy("clock", text, 3, ",'ask':[]"));
    for (RunStep step : Run.complete(Policies.parse("clock"), 3, refs).evictions()) {
      while (random.nextBoolean() && attempt.position().hints().move().equals("clear R")) {
        attempt.play("clear");
      }
      attempt.play("evict " + refs.name(step.victim().orElseThrow().page()));
    }
    assertThat(attempt.grade().stars()).isEqualTo(3);
  }
}
