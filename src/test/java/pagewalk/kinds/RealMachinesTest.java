package pagewalk.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pagewalk.machine.mmu.Architecture;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Solution;
import pagewalk.puzzle.WorkedExample;
import pagewalk.support.Puzzles;
import pagewalk.text.Numbers;
import pagewalk.ui.lines.BoardText;

class RealMachinesTest {
  private static final String SV39 = "'architecture':'sv39','root':'0x1000',";
  private static final String X86 = "'architecture':'x86-32','root':'0x1000',";

  private static Puzzle puzzle(String machine, String accesses, String more) {
    return Puzzles.of(
        "'kind':'translate','machine':{"
            + machine
            + "},'accesses':['"
            + accesses.replace(";", "','")
            + "']"
            + more);
  }

  static List<String> column(Puzzle puzzle, String... fields) {
    return Solution.of(puzzle).grade().figures().getAsJsonArray("answers").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(
            answer ->
                Stream.of(fields)
                    .filter(answer::has)
                    .findFirst()
                    .map(field -> answer.get(field).toString().replace("\"", ""))
                    .orElse("-"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          sv39 | '0x1000':'0x801','0x2000':'0xC01','0x3008':'0x21fc70d7' | w 0x1008 | 0x87f1c008
          sv39 | '0x1000':'0x401' | r 0 | pointer-at-last-level
          sv39 | '0x1000':'0x801' | r 0 | not-valid
          sv39 | '0x1000':'0x2000001F' | r 0x8000000000 | not-canonical
          sv39 | '0x1FF8':'0x2000001F' | r 0xffffffffc0000010 | 0x80000010
          sv39 | '0x1000':'0x2000041F' | r 0 | misaligned
          sv39 | '0x1000':'0x20000015' | w 0 | write-without-read
          sv39 | '0x1000':'0x2000000F' | r 0 | kernel-page
          sv39 | '0x1000':'0x2000001F' | mode kernel;r 0 | user-page
          sv32 | '0x1000':'0xFFF0001F' | r 0x123 | 0x3ffc00123
          x86-32 | '0x1FFC':'0x1007' | r 0xFFFFFFFC | 0x1ffc
          x86-32 | '0x1000':'0x2005','0x2000':'0x5007' | w 4 | no-permission
          x86-64 | '0x1000':'0x2007','0x2000':'0x40001087' | r 0x12345 | 0x40012345
          """)
  void anAccessEndsAsTheManualSays(
      String architecture, String entries, String access, String expected) {
    assertThat(
            column(
                puzzle(
                    "'architecture':'"
                        + architecture
                        + "','root':'0x1000','entries':{"
                        + entries
                        + "}",
                    access,
                    ""),
                "physical",
                "reason"))
        .containsExactly(expected);
  }

  @Test
  void aTableThatLeadsAstraySaysWhere() {
    Function<Puzzle, String> working =
        puzzle -> Solution.of(puzzle).grade().reviews().get(0).moments().get(0).text();
    assertThat(working.apply(puzzle(SV39 + "'entries':{'0x1000':'0x401'}", "r 0", "")))
        .contains("points back", "no level left");
    assertThat(working.apply(puzzle(SV39 + "'entries':{'0x1000':'0x40001'}", "r 0", "")))
        .contains("Nothing is stored in the table at 0x100000");
    assertThat(
            working.apply(
                puzzle(SV39 + "'physicalBits':16,'entries':{'0x1000':'0x40001'}", "r 0", "")))
        .contains("outside the 16 bits");
  }

  @Test
  void aTableWhoseEveryEntryPointsAtItselfIsStillQuick() {
    String entries =
        IntStream.range(0, 512)
            .mapToObj(index -> "'" + (0x1000 + 8 * index) + "':'0x1007'")
            .collect(Collectors.joining(","));
    String machine = "'architecture':'x86-64','root':'0x1000','entries':{" + entries + "}";
    assertThat(column(puzzle(machine, "r 0x123456789", ""), "physical")).containsExactly("0x1789");
    assertThatThrownBy(() -> puzzle(machine, "physical 0x1000", ""))
        .hasMessageContaining("paths, the limit");
  }

  @Test
  void accessedAndDirtyAreSetOnceForAWholeLargePage() {
    assertThat(
            column(
                puzzle(SV39 + "'entries':{'0x1000':'0x20000017'}", "r 0;r 0x5000;x 0;w 0x9000", ""),
                "entries"))
        .containsExactly("{0x1000:0x20000057}", "-", "-", "{0x1000:0x200000d7}");
  }

  @Test
  void oneTlbEntryCoversALargePageAndKeepsItsMode() {
    Puzzle puzzle =
        puzzle(
            X86 + "'mode':'kernel','tlb':{'entries':2},'entries':{'0x1000':'0x800083'}",
            "r 0;w 0x3FF010;mode user;r 0x20",
            "");
    assertThat(column(puzzle, "tlb")).containsExactly("miss", "hit", "hit");
    assertThat(column(puzzle, "physical", "outcome"))
        .containsExactly("0x800000", "0xbff010", "protection-fault");
  }

  @ParameterizedTest
  @CsvSource({"little, 05 80", "big, 80 05"})
  void bytesAreReadInTheOrderGiven(String order, String bytes) {
    String layout =
        "'architecture':{'addressBits':8,'pageSize':16,'entryBytes':2,'frame':'7-0','valid':15,'byteOrder':'"
            + order
            + "'},'root':0,";
    Puzzle puzzle = puzzle(layout + "'memory':{'2':'" + bytes + "','0x50':'aa bb'}", "0x11", "");
    assertThat(column(puzzle, "byte")).containsExactly("0xbb");
    assertThat(Solution.of(puzzle).moves()).endsWith("0x51", "0xBB");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          three-steps-down | 1 | 0x21FDA000 | frame-from-wrong-bit
          three-steps-down | 1 | 0x21FDA801 | flags-kept
          where-is-the-entry | 0 | 0x80052001 | index-not-scaled
          where-is-the-entry | 0 | 0x80052004 | wrong-entry-size
          every-level | 5 | 0x2B8A10 | upper-rights-ignored
          cut-short | 1 | 0x84600000 | large-page-as-table
          cut-short | 2 | 0x846007C0 | small-offset-in-large-page
          low-byte-first | 0 | 0x1000 | bytes-reversed
          whose-byte | 1 | 0x210 | alias-missed
          top-of-the-world | 1 | 0x7F80003010 | sign-not-extended
          carry-on | 1 | evict 2 | needless-eviction
          """)
  void theUsualMistakesAreNamed(String id, int before, String move, String mistake) {
    Puzzle puzzle = Puzzles.builtIn("real-machines/" + id);
    Reply reply = Puzzles.replay(puzzle, Solution.of(puzzle).moves().subList(0, before)).play(move);
    assertThat(reply.diagnosis()).as(reply.message()).isEqualTo(mistake);
  }

  @ParameterizedTest
  @CsvSource({
    "page fault, RIGHT",
    "fault, RIGHT",
    "protection fault, RIGHT",
    "segfault, MISTAKE",
    "0x5004, MISTAKE"
  })
  void theHardwaresOneFaultIsAlwaysARightName(String move, Reply.Verdict verdict) {
    Puzzle puzzle =
        puzzle(X86 + "'entries':{'0x1000':'0x2005','0x2000':'0x5007'}", "w 4", ",'ask':[]");
    assertThat(new Attempt(puzzle).play(move).verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {"'valid':0; 0x50; RIGHT", "'valid':0; 0x51; MISTAKE"})
  void aBareFaultInAnExamIsEnoughWhereThereIsOnlyOne(
      String flags, String entry, Reply.Verdict verdict) {
    String layout = "{'addressBits':8,'pageSize':16,'entryBytes':1,'frame':'7-4'," + flags + "}";
    Puzzle puzzle =
        puzzle("'architecture':" + layout + ",'root':0,'entries':{'0':'" + entry + "'}", "w 4", "");
    Question question = puzzle.problem().examForm().orElseThrow().question().orElseThrow();
    assertThat(question.markLeniently("fault").verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'architecture':'sv93','root':0,'entries':{} | unknown architecture
          'architecture':'sv39','root':'0x87f22','entries':{} | write 0x87F22000
          'architecture':'sv39','root':'0x8000000000087f22','entries':{} | looks like satp
          'architecture':'sv39','root':0,'entries':{'1':'0x1'} | multiple of 8
          'architecture':'sv32','root':0,'entries':{'0':'0x100000001'} | does not fit
          'architecture':'sv32','root':0,'entries':{'0':'0x1'},'memory':{'3':'00'} | given twice
          'architecture':{'addressBits':8,'pageSize':16,'entryBytes':1,'frame':'8-1'},'root':0,'entries':{} | bits 0 to 7
          'architecture':{'addressBits':8,'pageSize':16,'entryBytes':1,'frame':'7-1','valid':1},'root':0,'entries':{} | part of the frame
          'architecture':{'addressBits':8,'pageSize':16,'entryBytes':2,'frame':'7-1'},'root':0,'memory':{} | byteOrder
          """)
  void aMachineThatCannotBeIsRefusedWithItsCause(String machine, String message) {
    assertThatThrownBy(() -> puzzle(machine, "0", "")).hasMessageContaining(message);
  }

  /** Every step can be played and drawn, whatever the entries hold. */
  @Property(seed = "17", tries = 150)
  void anyTableCanBeWalkedToTheEnd(@ForAll long seed) {
    Random random = new Random(seed);
    Architecture architecture = Architecture.REAL.get(random.nextInt(Architecture.REAL.size()));
    int size = architecture.levels().entryBytes();
    String entries =
        IntStream.range(0, 6)
            .mapToObj(
                at ->
                    "'"
                        + (0x1000 * (1 + at / 2) + size * (at % 2))
                        + "':'"
                        + Numbers.hex(
                            architecture
                                .format()
                                .withFrame(
                                    random.nextInt(3) == 0
                                        ? random.nextInt(256)
                                        : architecture.checksEveryLevel() ? 7 : 1,
                                    random.nextInt(4)))
                        + "'")
            .collect(Collectors.joining(","));
    String accesses =
        IntStream.range(0, 3)
            .mapToObj(
                at ->
                    "rwx".charAt(at)
                        + " "
                        + Numbers.hex(
                            (long) random.nextInt(2)
                                << architecture.offsetBits(
                                    random.nextInt(architecture.levels().count()))))
            .collect(Collectors.joining(";"));
    Puzzle puzzle =
        puzzle(
            "'architecture':'"
                + architecture.id()
                + "','root':4096,'entries':{"
                + entries
                + "}"
                + (random.nextBoolean() ? ",'tlb':{'entries':2}" : ""),
            accesses,
            "");
    Attempt attempt = new Attempt(puzzle);
    while (!attempt.isOver()) {
      assertThat(attempt.position().board().rows()).isNotEmpty();
      assertThat(attempt.position().dump()).isPresent();
      attempt.play(Puzzles.anyMove(attempt, random));
    }
    assertThat(WorkedExample.solve(puzzle.problem().examForm().orElseThrow()))
        .hasSizeGreaterThanOrEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sv39 | 0x40001 | r 0 | access fault
          sv39 | 0x2000001B | r 0 | access fault
          sv39 | 0x2000001B | w 0 | page fault
          x86-64 | 0x100007 | r 0 | page fault
          x86-64 | 0x2007 | r 0x800000000000 | general-protection fault
          """)
  void aFaultHasTheNameThatTheManualGivesIt(
      String architecture, String entry, String access, String fault) {
    String machine =
        "'architecture':'%s','root':'0x1000','physicalBits':16,'entries':{'0x1000':'%s'}"
            .formatted(architecture, entry);
    Solution solution = Solution.of(puzzle(machine, access, ""));
    assertThat(solution.moves()).contains(fault);
    assertThat(solution.grade().reviews().get(0).moments().get(0).text()).endsWith(fault + ".");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'pageSize':4096,'table':{'type':'inverted','frames':4,'pages':[{'pid':2,'page':7,'frame':1},{'page':7,'frame':2}]}",
        "'pageSize':4096,'table':{'pages':[{'pid':2,'page':7,'frame':1},{'page':7,'frame':2}]}",
        "'pageSize':4096,'table':{'type':'multilevel','levels':[2,2],'pages':[{'pid':2,'page':7,'frame':1},{'page':7,'frame':2}]}",
        "'table':{'type':'segments','segmentBits':1,'segments':[{'base':'0x9000','limit':16},{'pid':2,'base':'0x1000','limit':'0x1000'}]}"
      })
  void aPhysicalAddressIsFoundInAnyProcess(String table) {
    String virtual = table.contains("segments") ? "0x234" : "0x7234";
    Puzzle puzzle = puzzle("'addressBits':16," + table, "physical 0x1234", "");
    assertThat(column(puzzle, "processes")).containsExactly("{2:[" + virtual + "]}");
    Position position = puzzle.problem().start();
    assertThat(BoardText.of(position.board())).containsPattern("process 2|pid 2");
    Reply reply = position.play(virtual + " in process 2");
    assertThat(reply.moved()).isTrue();
    assertThat(reply.message()).contains(virtual + " in process 2");
  }
}
