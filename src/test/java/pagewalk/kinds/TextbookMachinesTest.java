package pagewalk.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pagewalk.game.author.Verdict;
import pagewalk.input.json.Diagnostic;
import pagewalk.pack.Draft;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Solution;
import pagewalk.support.Puzzles;

/** Machines typed in as books print them. */
class TextbookMachinesTest {
  private static final Draft BOOKS =
      Draft.read(Path.of("src/test/resources/textbooks/machines.json"));

  private static String answers(Puzzle puzzle) {
    return Solution.of(puzzle).grade().figures().getAsJsonArray("answers").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(
            answer ->
                (answer.has("tlb") ? answer.get("tlb").getAsString() + " " : "")
                    + (answer.has("physical")
                        ? Long.decode(answer.get("physical").getAsString())
                        : answer.get("outcome").getAsString().replace('-', ' ')))
        .collect(Collectors.joining(", "));
  }

  private static Draft machine(String accesses, String fields) {
    return Draft.read(
        "p",
        Puzzles.pack(
            "{'id':'a','kind':'translate','accesses':%s,'machine':{'addressBits':12,'pageSize':16,%s}}"
                .formatted(accesses, fields)));
  }

  @Test
  void hexMayEndInH() {
    assertThat(
            answers(
                Puzzles.of(
                    "'kind':'translate','accesses':['02A01H'],'machine':{'addressBits':20,'pageSize':'4K','table':{'pages':[{'page':2,'frame':'60H'}]}}")))
        .isEqualTo(String.valueOf(0x60A01));
  }

  @Test
  void pagedSegmentsTakeTriplesAndNeedNoLimit() {
    assertThat(
            answers(
                Puzzles.of(
                    "'kind':'translate','accesses':['(0,1,3)','x (0, 1,"
                        + " 3)','(0,0,28)','(0,2,0)'],'machine':{'addressBits':14,'pageSize':1024,'table':{'type':'paged-segments','segments':[{'pages':[{'page':0,'frame':'disk'},{'page':1,'frame':14}]}]}}")))
        .isEqualTo("14339, protection fault, page fault, segfault");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bryant | hit 852, hit 855, miss 1461, hit 3357, miss page fault, miss 1532, miss 1129, miss page fault
          stallings | 7196, page fault, 379
          silberschatz | 239, 529, page fault, page fault, 3233
          silberschatz-segments | 649, 2310, segfault, 1727, segfault
          tanenbaum | 8192, 24576, 12308, page fault
          tanenbaum-binary | 24580, page fault
          tanenbaum-tlb | hit 126980, hit 155648, hit protection fault
          patterson | miss page fault, miss 22707, hit 26204, miss page fault, hit 52966, hit 24896
          ostep-linear | 25129, segfault
          ostep-segments | 32868, 34920, 27648, segfault
          """)
  void eachSolvesRightly(String id, String expected) {
    assertThat(answers(BOOKS.pack().puzzle(id).orElseThrow())).isEqualTo(expected);
  }

  @Test
  void onlyThePagesInOneFrameAreWarnedOf() {
    Verdict verdict = Verdict.of(BOOKS);
    assertThat(verdict.errors()).isEmpty();
    assertThat(verdict.warnings())
        .hasSize(2)
        .allMatch(warning -> warning.puzzle().equals("bryant"))
        .allMatch(warning -> warning.message().contains("another page is in this frame"))
        .extracting(Diagnostic::line)
        .containsExactly(15, 16);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ['0x53'] | 'table':{'pages':[]},'tlb':{'entries':2,'holds':[{'page':5,'frame':2}]} | hit 35
          ['0x53','switch 1','0x53'] | 'table':{'type':'multilevel','levels':[4,4],'pages':[]},'tlb':{'entries':2,'holds':[{'page':5,'frame':2}]} | hit 35, miss 35
          ['switch 1','0x53'] | 'table':{'type':'inverted','frames':4,'pages':[]},'tlb':{'entries':2,'holds':[{'page':5,'frame':2}]} | miss 35
          ['x 0x53'] | 'table':{'pages':[]},'tlb':{'entries':1},'itlb':{'entries':2,'holds':[{'tag':5,'frame':2}]} | hit 35
          ['0x53'] | 'table':{'pages':[]},'tlb':{'entries':2,'holds':[{'page':5,'frame':2,'valid':0}]} | miss segfault
          ['0x10','0x53'] | 'table':{'pages':[{'page':1,'frame':3}]},'tlb':{'entries':2,'holds':[{'valid':0},{'page':5,'frame':2}]} | miss 48, hit 35
          ['0x53'] | 'table':{'pages':[{'page':5,'frame':2,'valid':0}]} | segfault
          ['0x53'] | 'invalid':'page-fault','table':{'pages':[{'page':5,'frame':2,'valid':0}]} | page fault
          ['10'],'base':'hex' | 'table':{'pages':[{'page':0,'frame':10}]} | 170
          [10],'radix':16 | 'table':{'pages':[{'page':1,'frame':10}]} | 256
          [10.0],'radix':16.0 | 'table':{'pages':[{'page':1.0,'frame':10.0}]} | 256
          ['0B1'],'radix':16 | 'table':{'pages':[{'page':'0B','frame':'1B'}]} | 433
          """)
  void aMachineIsReadAsMeant(String accesses, String fields, String expected) {
    assertThat(answers(machine(accesses, fields).pack().puzzles().get(0))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [1] | 'table':{'pages':[{'page':0,'frame':'0D'}]} | "radix": 16
          ['3D4'] | 'table':{'pages':[]} | "radix": 16
          [1],'radix':2 | 'table':{'pages':[{'page':0,'frame':2}]} | no number in this puzzle's radix, 2
          [1] | 'table':{'pages':[{'page':0,'frame':'-','present':1}]} | needs a frame
          [1] | 'table':{'pages':[{'page':0,'entry':'0x801'}]} | every byte
          [1] | 'table':{'pages':[]},'tlb':{'entries':2,'holds':[{'page':5}]} | give its 'frame' here
          [1] | 'table':{'pages':[{'page':5,'frame':'-'}]},'tlb':{'entries':2,'holds':[{'page':5,'frame':1}]} | not in memory
          [1] | 'table':{'pages':[]},'tlb':{'entries':4,'ways':2,'holds':[{'tag':5,'frame':1}]} | 'set' is missing
          [1] | 'table':{'pages':[]},'tlb':{'entries':4,'ways':2,'holds':[{'set':2,'tag':5,'frame':1}]} | the last set
          [1] | 'table':{'pages':[]},'tlb':{'entries':4,'ways':2,'holds':[{'set':0,'tag':128,'frame':1}]} | last page, 255
          [1] | 'table':{'pages':[]},'tlb':{'entries':4,'ways':2,'holds':[{'page':5,'set':0,'frame':1}]} | set 1 and tag 2
          [1] | 'table':{'pages':[]},'tlb':{'entries':1,'holds':[{'valid':0},{'page':5,'frame':1}]} | no room left
          """)
  void aContradictionIsNamed(String accesses, String fields, String message) {
    assertThat(machine(accesses, fields).errors())
        .singleElement()
        .satisfies(error -> assertThat(error.message()).contains(message));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'table':{'pages':[{'page':0,'frame':1},{'page':1,'frame':1}]} | another page is in this frame
          'table':{'pages':[{'page':0,'frame':'1B'}]} | '1B' is read as 1
          'table':{'pages':[{'page':0,'frame':'010'}]} | '010' is read as 10
          'table':{'pages':[{'page':0,'frame':'-','valid':0}]} | valid 0 is read as a segfault
          'physicalBits':6,'table':{'pages':[{'page':0,'frame':3},{'page':1,'frame':4}]} | past 6 physical
          """)
  void aDoubtIsAWarningThatCanBeSilenced(String fields, String message) {
    List<Diagnostic> warnings = Verdict.of(machine("[1]", fields)).warnings();
    assertThat(warnings).hasSize(1);
    assertThat(warnings.get(0).message()).contains(message);
    assertThat(Verdict.of(machine("[1],'onPurpose':['likely-slip']", fields)).diagnostics())
        .isEmpty();
  }
}
