package pagewalk.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pagewalk.machine.References;
import pagewalk.machine.Run;
import pagewalk.machine.RunStep;
import pagewalk.machine.policy.Policies;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Solution;
import pagewalk.support.Puzzles;

/** Faults that are served, caches, going backwards, and the two meanings of the valid bit. */
class ServedFaultsTest {
  /** China's 408 exam, 2009, question 46. */
  private static final String TIMED =
      "'addressBits':16,'pageSize':'4K','invalid':'page-fault','tlb':{'entries':4},'onFault':{},'times':{'tlb':'10"
          + " ns','memory':'100 ns','fault':'100 ms'},"
          + "'table':{'pages':[{'page':0,'frame':'0x101'},{'page':1,'valid':0},{'page':2,'frame':'0x254'}]}";

  private static final String CACHED =
      "'addressBits':8,'pageSize':16,'table':{'pages':[{'page':1,'frame':5}]},'cache':{'sets':2,'blockBytes':2,'holds':[{'set':0,'tag':'0x14','bytes':'aa"
          + " bb'},{'set':1,'tag':'0x14','valid':0,'bytes':'cc dd'}]}";

  private static Puzzle puzzle(String machine, String accesses, String more) {
    return Puzzles.of(
        "'kind':'translate','machine':{"
            + machine
            + "},'accesses':['"
            + accesses.replace(";", "','")
            + "']"
            + more);
  }

  @Test
  void thePublishedTimesAndAddressComeOut() {
    Puzzle puzzle = puzzle(TIMED, "0x2362;0x1565;0x25A5", ",'ask':['final']");
    assertThat(RealMachinesTest.column(puzzle, "nanoseconds"))
        .containsExactly("210", "100000220", "110");
    assertThat(Solution.of(puzzle).moves())
        .containsExactly("0x254362", "0x101565", "0x2545A5", "0x1 0x2", "0x0:- 0x1:0x101");
  }

  @ParameterizedTest
  @CsvSource({
    "100 ms + 220 ns, RIGHT",
    "100000220, RIGHT",
    "100 ms, UNREADABLE",
    "100000110 ns, MISTAKE"
  })
  void aTimeIsMarkedToTheNanosecond(String move, Reply.Verdict verdict) {
    assertThat(
            Puzzles.after(puzzle(TIMED, "0x1565", ",'ask':['time']"), "0x101565")
                .play(move)
                .verdict())
        .isEqualTo(verdict);
  }

  /**
   * The MMU's victims are those of the same policy on the same pages, whatever the table and the
   * TLB.
   */
  @Property(seed = "17", tries = 200)
  void servedFaultsAgreeWithThePolicy(@ForAll long seed) {
    Random random = new Random(seed);
    String policy = List.of("lru", "fifo", "clock", "enhanced-clock").get(random.nextInt(4));
    String table =
        List.of(
                "'addressBits':8,'pageSize':16,'table':{'pages':[]}",
                "'addressBits':8,'pageSize':16,'table':{'type':'multilevel','levels':[2,2],'pages':[]}",
                "'addressBits':8,'pageSize':16,'table':{'type':'inverted','frames':3,'search':'hash','pages':[]}",
                "'architecture':{'addressBits':8,'pageSize':16,'entryBytes':1,'frame':'3-0','valid':7,'dirty':6},'root':256,'entries':{}")
            .get(random.nextInt(4));
    References refs = Puzzles.refs(Puzzles.randomRefs(random, 6, 14));
    String accesses =
        IntStream.range(0, refs.size())
            .mapToObj(
                at ->
                    (refs.isWrite(at) ? "w " : "r ")
                        + 16 * Integer.parseInt(refs.name(refs.page(at))))
            .collect(Collectors.joining(";"));
    Puzzle puzzle =
        puzzle(
            table
                + ",'invalid':'page-fault','onFault':{'policy':'"
                + policy
                + "','free':[0,1,2]}"
                + (random.nextBoolean() ? ",'tlb':{'entries':2}" : ""),
            accesses,
            "");
    List<RunStep> steps = Run.complete(Policies.parse(policy), 3, refs).steps();
    assertThat(RealMachinesTest.column(puzzle, "physical"))
        .isEqualTo(
            steps.stream().map(step -> "0x" + Integer.toHexString(16 * step.frame())).toList());
    assertThat(RealMachinesTest.column(puzzle, "wroteBack"))
        .isEqualTo(
            steps.stream()
                .map(step -> step.fault() ? String.valueOf(step.wroteBack()) : "-")
                .toList());
    Attempt attempt = new Attempt(puzzle);
    while (!attempt.isOver()) {
      assertThat(attempt.position().board().rows()).isNotEmpty();
      attempt.play(attempt.position().hints().move());
    }
  }

  @Test
  void aWrongVictimCostsOnceInAnExam() {
    Exercise sitting =
        puzzle(
                "'addressBits':8,'pageSize':16,'onFault':{},'table':{'pages':[{'page':0,'frame':7},{'page':1,'frame':9},{'page':2,'present':0}]}",
                "0x21;0x22;0x03",
                "")
            .problem()
            .examForm()
            .orElseThrow();
    List<Boolean> marks = new ArrayList<>();
    for (String answer : List.of("0x91", "0x92", "0x73")) {
      marks.add(sitting.question().orElseThrow().mark(answer).moved());
      sitting.answer(answer);
    }
    assertThat(marks).containsExactly(false, true, true);
  }

  @Test
  void aCacheHitsOnlyInAValidLineAndFillsOnAMiss() {
    Puzzle puzzle = puzzle(CACHED, "0x11;0x12;0x13", "");
    assertThat(RealMachinesTest.column(puzzle, "byte", "cache"))
        .containsExactly("0xbb", "miss", "hit");
    assertThat(
            RealMachinesTest.column(
                puzzle(CACHED + ",'independent':true", "0x12;0x13", ""), "cache"))
        .containsExactly("miss", "miss");
    assertThat(
            Puzzles.after(puzzle(CACHED, "0x12", ",'ask':['cache','byte']"), "0x52")
                .play("0xcc")
                .diagnosis())
        .isEqualTo("invalid-line-hit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'addressBits':8,'pageSize':16,'table':{'pages':[{'page':1,'frame':5},{'page':3,'frame':5},{'page':4,'frame':5,'present':0}]} | physical 0x5A | 0x1A 0x3A
          'addressBits':8,'pageSize':16,'table':{'pages':[]} | physical 0x5A | none
          'addressBits':8,'pageSize':16,'table':{'type':'inverted','frames':8,'pages':[{'page':9,'frame':5,'pid':2},{'page':2,'frame':6}]} | switch 2;physical 0x5A | 0x9A
          'addressBits':10,'table':{'type':'segments','segmentBits':1,'segments':[{'base':6890,'limit':472},{'base':4692,'limit':450,'grows':'down'}]} | physical 4470 | 802
          'architecture':'x86-32','root':0,'entries':{'4':'0x800087'} | physical 0x912345 | 0x512345
          'architecture':'sv39','root':0,'entries':{} | indexes 255 511 510 + 0x28 | 0x3FFFFFE028
          """)
  void anAddressIsFoundBackwards(String machine, String access, String answer) {
    assertThat(Solution.of(puzzle(machine, access, "")).moves()).containsExactly(answer);
  }

  @ParameterizedTest
  @CsvSource({
    "page-fault, 0x53, page fault",
    "page-fault, w 0x53, invalid",
    "page-fault, 0x63, page fault",
    "segfault, 0x53, segfault",
    "segfault, 0x63, invalid"
  })
  void validZeroMeansWhatTheMachineSays(String invalid, String access, String answer) {
    Puzzle puzzle =
        puzzle(
            "'addressBits':8,'pageSize':16,'invalid':'"
                + invalid
                + "','table':{'pages':[{'page':5,'valid':0,'prot':'r--'}]}",
            access,
            ",'ask':[]");
    assertThat(new Attempt(puzzle).play(answer).verdict()).isEqualTo(Reply.Verdict.RIGHT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "entry-bits",
        "protection",
        "multilevel-table",
        "entry-formats",
        "served-faults",
        "reverse-translation",
        "paged-segments"
      })
  void aCourseWhoseValidBitMeansInMemoryIsAskedNoSegfaultOfAPage(String topic) {
    for (int seed = 0; seed < 9; seed++) {
      Puzzle puzzle =
          Puzzles.of(
              "'generator':'"
                  + topic
                  + "','level':"
                  + (1 + seed % 3)
                  + ",'conventions':{'invalid':'page-fault'}");
      List<String> moves = Solution.of(puzzle.draw(seed)).moves();
      assertThat(moves)
          .isNotEmpty()
          .noneMatch(move -> move.equals("segfault") && !topic.equals("paged-segments"));
    }
  }
}
