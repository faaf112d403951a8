package pagewalk.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Solution;
import pagewalk.support.Puzzles;

class TranslateTest {
  private static final String PAGES =
      "{'page':3,'frame':7},{'page':0,'frame':'0x12','prot':'r-x'},{'page':1,'present':false,'frame':9},"
          + "{'page':2,'present':false,'prot':'r--'},{'page':7,'frame':1,'pid':2}";

  private static Puzzle walk(
      int bits, String pageSize, String pages, String accesses, String more) {
    return Puzzles.of(
        "'kind':'translate','accesses':["
            + accesses
            + "],'machine':{'addressBits':"
            + bits
            + ",'pageSize':'"
            + pageSize
            + "','table':{'type':'linear','pages':["
            + pages
            + "]}}"
            + more);
  }

  private static Attempt asking(String access, String steps) {
    return new Attempt(walk(12, "256", PAGES, "'" + access + "'", ",'ask':[" + steps + "]"));
  }

  private static List<String> answers(Puzzle puzzle) {
    return Solution.of(puzzle).grade().figures().getAsJsonArray("answers").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(answer -> answer.get(answer.has("physical") ? "physical" : "outcome").getAsString())
        .toList();
  }

  @Test
  void agreesWithTanenbaumsFigure3Dash9() {
    String pages = "{'page':0,'frame':2},{'page':1,'frame':1},{'page':2,'frame':6}";
    assertThat(answers(walk(16, "4K", pages, "20,'5100','8300'", "")))
        .containsExactly("0x2014", "0x13ec", "0x606c");
  }

  @Test
  void checksRunInOrderAndEachProcessHasItsOwnTable() {
    String accesses = "'0x3A5','w 0x010','0x100','w 0x200','0x700','switch 2','0x700','0x3A5'";
    assertThat(answers(walk(12, "256", PAGES, accesses, "")))
        .containsExactly(
            "0x7a5",
            "protection-fault",
            "page-fault",
            "protection-fault",
            "segfault",
            "0x100",
            "segfault");
  }

  @Test
  void allSixtyFourBitsWork() {
    String pages = "{'page':'0xFFFFFFFFFFFFF','frame':'0x8000000000001'}";
    assertThat(answers(walk(64, "4K", pages, "'0xFFFFFFFFFFFFFABC','0x8000000000000000'", "")))
        .containsExactly("0x8000000000001abc", "segfault");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0x7A5",
        "0X07a5",
        "7a5",
        "7A5h",
        "1957",
        "1,957",
        "01957",
        "0b111 1010 0101",
        "0b0111_1010_0101",
        "address 0x7a5"
      })
  void numbersAreReadInAnyBase(String answer) {
    assertThat(asking("0x3A5", "").play(answer).verdict()).isEqualTo(Reply.Verdict.RIGHT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"710", "11100010000"})
  void theRightDigitsInAnotherBaseAreRecognisedAndCostNothing(String answer) {
    Attempt attempt = asking("0x310", "");
    Reply reply = attempt.play(answer);
    assertThat(reply.verdict()).isEqualTo(Reply.Verdict.UNREADABLE);
    assertThat(reply.message()).containsPattern("0[xb]" + answer);
    assertThat(Puzzles.finish(attempt).stars()).isEqualTo(3);
  }

  @ParameterizedTest(name = "{3}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          0x3A5   | ""       | 0x700      | offset-dropped
          0x3A5   | ""       | 0xAC       | frame-not-shifted
          0x3A5   | ""       | 0x3A5      | page-not-replaced
          0x3A5   | ""       | 0xEA5      | split-off-by-one
          0x3A5   | 'split'  | 7          | split-off-by-one
          0x3A5   | 'page'   | 7          | split-off-by-one
          0x3A5   | 'offset' | 0x25       | split-off-by-one
          0x0A5   | ""       | 0xCA5      | wrong-base
          0x3A5   | ""       | 0x1957     | wrong-base
          0x500   | 'check'  | page fault | unmapped-as-absent
          0x100   | 'check'  | segfault   | absent-as-unmapped
          w 0x200 | 'check'  | page-fault | presence-before-protection
          w 0x000 | 'check'  | ok         | protection-ignored
          0x100   | ""       | 0x900      | present-ignored
          """)
  void knownMistakesAreNamed(String access, String steps, String move, String name) {
    Reply reply = asking(access, steps).play(move);
    assertThat(reply.verdict()).isEqualTo(Reply.Verdict.MISTAKE);
    assertThat(reply.diagnosis()).isEqualTo(name);
  }

  @Test
  void anAccessSetsItsBitsAndAFaultChangesNone() {
    assertThat(
            Solution.of(walk(12, "256", PAGES, "'w 0x300','0x300','w 0x000'", ",'ask':['bits']"))
                .moves())
        .containsExactly("0x700", "R1 M1", "0x700", "R1 M1", "protection fault", "R0 M0");
  }

  @Property(seed = "9")
  void thePhysicalAddressIsFrameTimesSizePlusOffset(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int offsetBits) {
    Random random = new Random(seed);
    long size = 1L << offsetBits;
    long address = random.nextLong(1L << 32);
    long frame = random.nextInt(1000);
    Puzzle puzzle =
        walk(
            32,
            "" + size,
            "{'page':" + address / size + ",'frame':" + frame + "}",
            "" + address,
            "");
    Attempt attempt =
        Puzzles.after(
            puzzle,
            "" + offsetBits,
            "" + address / size,
            "" + address % size,
            "ok",
            "" + (frame * size + address % size));
    assertThat(attempt.grade().stars()).isEqualTo(3);
  }
}
