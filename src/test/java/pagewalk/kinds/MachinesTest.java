package pagewalk.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import pagewalk.machine.mmu.Access;
import pagewalk.machine.mmu.Entry;
import pagewalk.machine.mmu.Geometry;
import pagewalk.machine.mmu.LinearTable;
import pagewalk.machine.mmu.Mmu;
import pagewalk.machine.mmu.Operation;
import pagewalk.machine.mmu.Slot;
import pagewalk.machine.mmu.Tlb;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Solution;
import pagewalk.support.Puzzles;
import pagewalk.text.InputException;

class MachinesTest {
  private static final String TREE =
      "'addressBits':16,'pageSize':256,'table':{'type':'multilevel','levels':[4,4],'pages':[{'page':'0x27','frame':5},{'page':'0x72','frame':9}]}";
  private static final String INVERTED =
      "'addressBits':12,'pageSize':256,'table':{'type':'inverted','frames':8,'search':'%s','pages':[{'page':1,'pid':2,'frame':0},{'page':9,'frame':3},{'page':1,'frame':4}]}";
  private static final String LINEAR =
      "'addressBits':12,'pageSize':256,'table':{'pages':[{'page':1,'frame':5},{'page':2,'frame':6},{'page':3,'frame':7},{'page':4,'present':false},{'page':1,'pid':2,'frame':9}]}";
  private static final String SEGMENTS =
      "'addressBits':10,'table':{'type':'segments','segmentBits':1,'segments':[{'base':15814,'limit':404},{'base':15443,'limit':305,'grows':'down'}]}";

  private static Puzzle puzzle(String machine, String accesses, String ask) {
    return Puzzles.of(
        "'kind':'translate','machine':{"
            + machine
            + "},'accesses':['"
            + accesses.replace(";", "','")
            + "']"
            + (ask == null ? "" : ",'ask':[" + ask.replaceAll("\\w+", "'$0'") + "]"));
  }

  private static List<String> answers(Puzzle puzzle, String... fields) {
    return Solution.of(puzzle).grade().figures().getAsJsonArray("answers").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(
            answer ->
                Stream.of(fields)
                    .filter(answer::has)
                    .findFirst()
                    .map(field -> answer.get(field).getAsString())
                    .orElse(""))
        .toList();
  }

  private static List<String> outcomes(Puzzle puzzle) {
    return answers(puzzle, "physical", "outcome");
  }

  static Stream<Arguments> mistakes() {
    String tlb = LINEAR + ",'tlb':{'entries':2,'policy':'fifo'}";
    return Stream.of(
            List.of(TREE, "0x2710", "index", "7", "levels-swapped"),
            List.of(TREE, "0x2710", "", "0x910", "levels-swapped"),
            List.of(TREE, "0x2710", "index", "0x27", "whole-page-as-index"),
            List.of(INVERTED.formatted("linear"), "0x110", "probe", "frame 0", "pid-ignored"),
            List.of(INVERTED.formatted("linear"), "switch 3;0x110", "", "0x010", "pid-ignored"),
            List.of(
                INVERTED.formatted("hash"), "0x110", "probe", "page fault", "chain-not-followed"),
            List.of(INVERTED.formatted("hash"), "0x110", "", "0x310", "chain-not-followed"),
            List.of(tlb, "0x100", "tlb", "page fault", "miss-as-fault"),
            List.of(tlb, "0x100", "", "page fault", "miss-as-fault"),
            List.of(tlb, "0x100;0x200;0x300;0x100", "tlb", "hit", "stale-tlb"),
            List.of(tlb, "0x100;switch 2;0x100", "tlb", "hit", "stale-tlb"),
            List.of(tlb, "0x100;switch 2;0x100", "", "0x500", "stale-tlb"),
            List.of(SEGMENTS, "404", "", "16218", "limit-inclusive"),
            List.of(SEGMENTS, "0x3E2", "", "segfault", "growth-ignored"))
        .map(row -> Arguments.of(row.toArray()));
  }

  @ParameterizedTest(name = "{4}: {1}")
  @MethodSource("mistakes")
  void mistakesAreNamedAtTheLastAccess(
      String machine, String accesses, String ask, String move, String name) {
    Puzzle puzzle = puzzle(machine, accesses, ask);
    Reply reply = Puzzles.atStep(puzzle, outcomes(puzzle).size()).play(move);
    assertThat(reply.verdict()).isEqualTo(Reply.Verdict.MISTAKE);
    assertThat(reply.diagnosis()).isEqualTo(name);
  }

  @Test
  void anInvertedTableSaysWhichProcessIsRunning() {
    Puzzle puzzle = puzzle(INVERTED.formatted("linear"), "0x110", "");
    assertThat(new Attempt(puzzle).position().prompt().orElseThrow().text())
        .startsWith("Process 1: read");
    assertThat(puzzle.problem().examForm().orElseThrow().question().orElseThrow().text())
        .startsWith("Process 1: read");
  }

  @Test
  void namingAFaultEarlyIsNoMistakeWhenItIsTheRightOne() {
    assertThat(
            new Attempt(puzzle(LINEAR + ",'tlb':{'entries':2}", "0x400", "tlb"))
                .play("page fault")
                .verdict())
        .isEqualTo(Reply.Verdict.UNREADABLE);
  }

  /** The figures are from OSTEP's segmentation.py. */
  @Test
  void segmentsGrowBothWays() {
    assertThat(outcomes(puzzle(SEGMENTS, "0x1de;0x2a7;0xdb;0x3e2;719;718", null)))
        .containsExactly("segfault", "segfault", "0x3ea1", "0x3c35", "0x3b22", "segfault");
  }

  /** The figures are from Silberschatz's segment-table exercise. */
  @Test
  void aSegmentCanBeNamedBesideItsOffset() {
    String machine =
        "'table':{'type':'segments','segments':[{'base':219,'limit':600},{'base':2300,'limit':14},{'base':90,'limit':100}]}";
    assertThat(outcomes(puzzle(machine, "0:430;1:10;2:500;1:14;7:0;x 0:1", null)))
        .containsExactly("0x289", "0x906", "segfault", "segfault", "segfault", "protection-fault");
  }

  @Test
  void aDumpIsReadMostSignificantByteFirstAndIsZeroWhereItIsSilent() {
    String machine =
        "'addressBits':8,'pageSize':16,'table':{'type':'multilevel','levels':[2,2],'entryBytes':2,'root':1,'memory':{'1':'0000"
            + " 8102 8007','0x102':'7f ff 81 23'}}";
    assertThat(outcomes(puzzle(machine, "0x5A;0x40;0x00;0x80;0xF0", null)))
        .containsExactly("0x123a", "segfault", "segfault", "segfault", "segfault");
  }

  @Test
  void onlyAnAccessThatGoesAheadFillsTheTlbAndIdsOutliveASwitch() {
    String accesses = "0x400;0x400;x 0x100;0x100;x 0x100;switch 2;0x100;switch 1;0x100";
    assertThat(answers(puzzle(LINEAR + ",'tlb':{'entries':2}", accesses, null), "tlb"))
        .containsExactly("miss", "miss", "miss", "miss", "hit", "miss", "miss");
    assertThat(answers(puzzle(LINEAR + ",'tlb':{'entries':2,'asids':true}", accesses, null), "tlb"))
        .endsWith("miss", "hit");
  }

  @Test
  void aFreedWayIsFilledBeforeAnyVictimAndMComesBack() {
    Entry entry = new Entry(true, true, "rw-", OptionalLong.of(1), false, false);
    Map<Slot, Entry> entries =
        Map.of(new Slot(1, 0), entry, new Slot(1, 1), entry, new Slot(1, 2), entry);
    Mmu mmu =
        new Mmu(
                new Geometry(8, 4),
                new LinearTable(entries),
                List.of(new Tlb(new Tlb.Shape(2, 2, true, false), List.of())))
            .after(new Access(1, Operation.READ, 0x00))
            .after(new Access(1, Operation.WRITE, 0x10));
    assertThat(mmu.entry(new Slot(1, 1)).modified()).isFalse();
    mmu = mmu.flushing(new Slot(1, 1)::equals).after(new Access(1, Operation.READ, 0x20));
    assertThat(mmu.entry(new Slot(1, 1)).modified()).isTrue();
    assertThat(mmu.tlbs().get(0).lines())
        .extracting(line -> line.slot().page())
        .containsExactly(0L, 2L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'levels':[4,4] | 'levels':[4,3] | add up to 7 bits
          'pageSize':256 | 'pageSize':256,'tlb':{'entries':4,'ways':3} | do not divide
          'pageSize':256 | 'pageSize':256,'tlb':{'entries':4,'holds':[{'page':'0x27','frame':6}]} | disagrees with the table
          'pageSize':256 | 'pageSize':256,'tlb':{'entries':1,'holds':[{'page':'0x27'},{'page':'0x72'}]} | no room left
          """)
  void aMachineThatContradictsItselfIsRefused(String from, String to, String message) {
    assertThatThrownBy(() -> puzzle(TREE.replace(from, to), "0", null))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("test.json:1:")
        .hasMessageContaining(message);
  }

  @Property(seed = "3", tries = 60)
  void everyTableAndTlbGivesTheSameAddresses(@ForAll long seed) {
    Random random = new Random(seed);
    boolean wide = random.nextBoolean();
    List<Long> pages =
        random
            .longs(6)
            .map(bits -> wide ? (bits >>> 12) | (1L << 51) : bits & 0x33)
            .distinct()
            .boxed()
            .toList();
    String listed =
        IntStream.range(0, 2 * pages.size())
            .mapToObj(
                i ->
                    "{'pid':%d,'page':'%d','frame':%d}"
                        .formatted(1 + i % 2, pages.get(i / 2), 15 - i))
            .collect(Collectors.joining(","));
    List<String> accesses = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      int slot = random.nextInt(2 * pages.size());
      int offset = random.nextInt(4096);
      accesses.add(
          (i % 3 == 0 ? "switch " + (1 + slot % 2) + ";" : "")
              + (random.nextBoolean() ? "w" : "r")
              + " 0x"
              + Long.toHexString(pages.get(slot / 2) << 12 | offset));
      int pid = accesses.get(i - i % 3).charAt("switch ".length()) - '1';
      expected.add("0x" + Long.toHexString((15 - (slot / 2 * 2 + pid)) * 4096L + offset));
    }
    for (String table :
        List.of(
            "'linear'",
            "'multilevel','levels':" + (wide ? "[13,13,13,13]" : "[2,2,2]"),
            "'inverted','frames':16",
            "'inverted','frames':16,'search':'hash','buckets':3")) {
      String tlb =
          List.of(
                  "",
                  ",'tlb':{'entries':2}",
                  ",'tlb':{'entries':4,'ways':2,'policy':'fifo','asids':true}",
                  ",'tlb':{'entries':3,'ways':1},'itlb':{'entries':1}")
              .get(random.nextInt(4));
      Puzzle puzzle =
          puzzle(
              "'addressBits':"
                  + (wide ? 64 : 18)
                  + ",'pageSize':'4K','table':{'type':"
                  + table
                  + ",'pages':["
                  + listed
                  + "]}"
                  + tlb,
              String.join(";", accesses),
              random.nextBoolean() ? null : "reads");
      assertThat(outcomes(puzzle)).isEqualTo(expected);
      Attempt attempt = new Attempt(puzzle);
      while (!attempt.isOver()) {
        assertThat(attempt.position().board().rows()).isNotEmpty();
        attempt.play(attempt.position().hints().move());
      }
    }
  }
}
