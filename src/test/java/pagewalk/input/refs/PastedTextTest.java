package pagewalk.input.refs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pagewalk.input.json.Node;
import pagewalk.kinds.common.Workload;
import pagewalk.text.InputException;

/** Strings among labels, prose and tables. In the cases, ¶ stands for the end of a line. */
class PastedTextTest {
  private static ReferenceString read(String text) {
    return ReferenceString.parse(text.replace('¶', '\n'), OptionalLong.empty(), 1000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "5,0,1,2 with 3 frames",
        "5 0 1 2 [10 marks]",
        "5 0 1 2 (10)",
        "| Ref | 5 | 0 | 1 | 2 |¶|---|---|---|---|---|¶| F1 | | | | |¶| F2 | | | | |",
        "5 0 1 2¶Frame 1 5 5 5 2¶Frame 2 - 0 0 0",
        "5 0 1 2, 3 frames",
        "5 0 1 2 and 3 page frames",
        "5 0 1 2 frames = 3",
        "5 0 1 2 LRU",
        "3 frames: 5 0 1 2",
        "Frames: 3¶5 0 1 2",
        "frames=3, refs=5,0,1,2",
        "(a) 5 0 1 2",
        "a. 5 0 1 2",
        "(ii) 5 0 1 2",
        "(i) 5 0 1 2",
        "1) 5 0 1 2",
        "1. 5, 0, 1, 2",
        "3. (b) 5 0 1 2",
        "Q3. 5 0 1 2",
        "Q3 5 0 1 2",
        "Q.3 5, 0, 1, 2",
        "Question 3 5 0 1 2",
        "Exercise 9.21: 5 0 1 2",
        "Exercise 9.21 5 0 1 2",
        "Ref string - 5 0 1 2",
        "Belady's string, e.g. 5 0 1 2",
        "Cadena de referencias 5 0 1 2 con 3 marcos",
        "页面走向为5,0,1,2，物理块数为3",
        "Q2. A job gets 3 frames. It touches pages 5, 0, 1 and 2. How many faults? [4 marks]",
        "Take the pages 5, 0, 1, 2 and a memory of 1, 2, 3 or 4 frames.¶(a) LRU¶(b) FIFO",
        "Trace the pages¶5 0 1 2¶1. FIFO (5 pts)¶2. LRU (5 pts)",
        "With $$3$$ frames, run $$$5,0,1,2$$$ under $$LRU$$",
        "Pages 5 0 1 2 Write down each fault",
        "page 5, page 0, page 1, page 2",
        "Time 1 2 3 4¶Page 5 0 1 2",
        "Time 1 2 3 4 Page 5 0 1 2",
        "t 1 2 3 4¶p 5 0 1 2",
        "Page: 5 0 1 2¶Time: 0 1 2 3",
        "| Time | 1 | 2 | 3 | 4 |¶|---|:-:|---|---|---|¶| Page | 5 | 0 | 1 | 2 |",
        "\\begin{tabular}{|l|c|} Time & 1 & 2 & 3 & 4 \\\\ \\hline Page & 5 & 0 & 1 & 2"
            + " \\end{tabular}",
        "Time 1 2 3 4¶5 0 1 2",
        "Ref # 1 2 3 4¶Page 5 0 1 2",
        "5 0 1 2¶F F F H",
        "5 0 1 2; n=3",
        "k=3, σ = 5,0,1,2",
        "5, 0, 1, 2 (CO3, L2)",
        "5 0 1 2 [2+3]",
        "5 0 1 2 Frame size is 3",
        "5 0 1 2 frames are empty at first",
        "5 0 1 2 -> 4 faults",
        "Use the pages 5 0 1¶2 with 3 frames",
        "Cadena: 5, 0, 1 y 2",
        "Count the faults of 5, 0, 1, 2¶A. 7¶B. 8¶C. 9",
        "Time Page¶1 5¶2 0¶3 1¶4 2",
        "1. 5¶2. 0¶3. 1¶4. 2",
        "ARG seed 0¶Access: 5  Hit/Miss?  State of Memory?¶Access: 0  Hit/Miss?  State of Memory?¶"
            + "Access: 1  MISS FirstIn -> [5, 0, 1]¶Access: 2  Hit/Miss?"
      })
  void whatSurroundsAStringIsLeftOutWithANote(String text) {
    assertThat(read(text).text(99)).isEqualTo("5 0 1 2");
    assertThat(read(text).notes()).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          $5, 0, 1$                                     @ 5 0 1
          5 & 0 & 1 \\\\                                @ 5 0 1
          $\\langle 5 \\to 0,\\, 1 \\rangle$            @ 5 0 1
          5/0/1                                         @ 5 0 1
          **5, 0, 1**                                   @ 5 0 1
          read 1, write 2, read 3                       @ 1 2w 3
          read 1 write 2 read 3                         @ 1 2w 3
          1 read, 2 write, 3 read                       @ 1 2w 3
          Read page 1; Write to page 2; Read page 3     @ 1 2w 3
          load(A) store(B) load(C)                      @ A Bw C
          read a, write b, read a                       @ A Bw A
          1, write 2, 3                                 @ 1 2w 3
          Page 1 2 3¶R/W R W R                          @ 1 2w 3
          Step Page R/W¶1 7 R¶2 5 W¶3 7 R               @ 7 5w 7
          (b) A B C A D with 3 frames                   @ A B C A D
          The string ABCABD on a 3-frame memory         @ A B C A B D
          Use 701203 with 3 frames                      @ 7 0 1 2 0 3
          code stack heap code                          @ CODE STACK HEAP CODE
          read write exec                               @ READ WRITE EXEC
          Segments: code stack code                     @ CODE STACK CODE
          0 1 heap 2 3 4 5                              @ 0 1 HEAP 2 3 4 5
          A 1 B 2                                       @ A 1 B 2
          (1 2 3) (4 5 6)                               @ 1 2 3 4 5 6
          1 2 3. 4 5 6                                  @ 1 2 3 4 5 6
          (1,R) (2,W) (3,R)                             @ 1 2w 3
          100,200,300                                   @ 100 200 300
          3212859348 3212859352                         @ 3212859348 3212859352
          $p_1, p_2, p_1$                               @ P1 P2 P1
          <td>5</td><td>0</td><td>1</td>                @ 5 0 1
          Pages: cat, 1, 2, dog                         @ CAT 1 2 DOG
          S T R/w T                                     @ S T Rw T
          Pages A, B and C, in the order: A B A C       @ A B A C
          H I O L                                       @ H I O L
          """)
  void otherSpellings(String text, String meaning) {
    assertThat(read(text).text(99)).isEqualTo(meaning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      textBlock =
          """
          ABCD ABE ABCDE            @ 12 pages of one letter @ ABCDABEABCDE   @ A B C D A B E A B C D E
          abcd abe abcde            @ 'abcd:r'               @ abcd:r abe     @ ABCD ABE
          5012030423 0321201501     @ or 2 long names        @ 5012030423:r 7 @ 5012030423 7
          5, O, 1, 2, O, 0          @ letter 'O'             @ 5, O:r, 1, O   @ 5 O 1 O
          Pages 5 l 2 with 3 frames @ Write 1 if             @ 5 1 2          @ 5 1 2
          1,024, 2,048              @ comma in '1,024'       @ 1024, 2048     @ 1024 2048
          1,500 2,500               @ 1, 500                 @ 1, 500 2, 500  @ 1 500 2 500
          write 4 5, read 1         @ 4w 5 or 4w 5w          @ 4w 5w, read 1  @ 4w 5w 1
          (a) 1 2 3 (b) 4 5 6       @ '1 2 3' or '4 5 6'     @ 4 5 6          @ 4 5 6
          pages 1 to 5, 2, 3        @ 1..5                   @ pages 1..3, 2  @ 1 2 3 2
          pages 1 2 foo 3 4 5       @ 'foo:r'                @ pages 1 foo:r  @ 1 FOO
          1 2 3 repeated 4 times    @ Write all of it out    @ 1 2 1 2        @ 1 2 1 2
          how many with 3 frames    @ how:r                  @ how:r 3        @ HOW 3
          read 1, write 2, 3        @ 2w 3 or 2w 3w          @ read 1, 2w 3   @ 1 2w 3
          (1 2 3) x3                @ the pages repeat       @ 1 2 3 x3:r     @ 1 2 3 X3
          A B \u0410                @ Latin letter           @ A B A          @ A B A
          pages 5 0 1 2¶1¶9¶2¶8     @ answers to choose      @ 5 0 1 2¶1¶9    @ 5 0 1 2 1 9
          Frames: 3 7 0 1 2         @ number of frames       @ 7 0 1 2        @ 7 0 1 2
          (1 2 3)² 4                @ raised or lowered      @ 1 2 3 1 2 3 4  @ 1 2 3 1 2 3 4
          1 2₃ 4                    @ raised or lowered      @ P₁ P₂ P₁       @ P1 P2 P1
          (1 2 3)2 4                @ the pages repeat       @ (1 2 3 4)      @ 1 2 3 4
          2 4' 1                    @ the prime              @ '2','4','1'    @ 2 4 1
          3 8 3 F F H               @ a fault or a hit       @ 3 8 F:r H      @ 3 8 F H
          The string 4 1 2* on LRU  @ a star                 @ 4 1 2w         @ 4 1 2w
          """)
  void aDoubtIsNamedAndItsAdviceWorks(String text, String doubt, String mended, String meaning) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(doubt);
    assertThat(read(mended).text(99)).isEqualTo(meaning);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2362H, 1565H, A000h", "The hex addresses 2362, 1565, A000"})
  void hexAddresses(String text) {
    assertThat(ReferenceString.parse(text, OptionalLong.of(4096), 9).text(9)).isEqualTo("2 1 10");
  }

  @Test
  void anAddressThatLacksTheOthersHIsInDoubt() {
    OptionalLong size = OptionalLong.of(4096);
    assertThatThrownBy(() -> ReferenceString.parse("2362H, 1565", size, 9))
        .hasMessageContaining("'1565' has no H");
    assertThat(ReferenceString.parse("0x2362, 1565", size, 9).text(9)).isEqualTo("2 0");
  }

  @Test
  void aPackKeepsItsWordsAndIsWarnedOf() {
    Node prose = Node.parse("pack", "{\"frames\": 3, \"refs\": \"5 0 1 with 3 frames\"}");
    assertThat(Workload.read(prose).references().size()).isEqualTo(6);
    assertThat(Workload.doubts(prose)).singleElement().asString().contains("prose", "'5 0 1'");
    assertThat(Workload.doubts(Node.parse("pack", "{\"refs\": \"code stack code\"}"))).isEmpty();
  }

  private static String any(Random random, String choices) {
    String[] all = choices.split("@", -1);
    return all[random.nextInt(all.length)];
  }

  @Test
  void randomSpellingsAreReadRightOrRefused() {
    Random random = new Random(13);
    List<String> alphabets = List.of("0@1@2@3@4@7", "1@5@10@12@23", "A@B@C@D@E", "P1@P2@P3");
    int refused = 0;
    for (int i = 0; i < 3000; i++) {
      String names = alphabets.get(random.nextInt(alphabets.size()));
      List<String> pages =
          Stream.generate(() -> any(random, names) + (random.nextInt(6) == 0 ? "w" : ""))
              .limit(4 + random.nextInt(16))
              .toList();
      String write = any(random, "$1w@$1(w)@W($1)");
      String text =
          any(
                  random,
                  "@(a) @Q3. @2) @Ref string - @With 4 frames, run: @Problem 2¶@A job uses pages ")
              + any(random, "%s@[%s]@$%s$@\"%s\"")
                  .formatted(
                      pages.stream()
                          .map(page -> page.replaceFirst("(.+)w", write))
                          .collect(Collectors.joining(any(random, " @,@, @; @ -> @ & @ | @/@¶"))))
              + any(
                  random,
                  "@.@ with 3 frames@ [10 marks]@. Is LRU better?@¶a) FIFO¶b) LRU@, 4 frames");
      try {
        assertThat(read(text).text(99)).as(text).isEqualTo(String.join(" ", pages));
      } catch (InputException doubt) {
        refused++;
      }
    }
    assertThat(refused).isLessThan(30);
  }

  @Test
  void junkIsReadOrRefusedClearly() {
    Random random = new Random(7);
    String pieces =
        "1@2@3@024@A@a@O@R@W@t@ @ @ @,@¶@.@..@(@)@[@:@/@$@&@\\@|@-@*@H@read@write@frames@page@Time@"
            + "and@or@size@Q1@ABCD@hex@Access: @\u001b@\ud83d@页面";
    for (int i = 0; i < 8000; i++) {
      String gap = any(random, "@ ");
      String text =
          Stream.generate(() -> any(random, pieces))
              .limit(random.nextInt(14))
              .collect(Collectors.joining(gap));
      try {
        assertThat(read(text).text(1000)).as(text).matches("[\\p{L}\\p{N} ]+");
      } catch (InputException refusal) {
        assertThat(refusal.getMessage()).as(text).isNotBlank().doesNotContain("\u001b");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,", "a ", "(1) x ", "read 1 ", "page 1 ", "$1", "7", "1, 2 or "})
  void longTextEndsInAClearError(String piece) {
    assertThatThrownBy(() -> read(piece.repeat(5000))).isInstanceOf(InputException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 2 3'",
        "1 2 3!",
        "#1 2 3",
        "1 2 3°",
        "1 (2) 3",
        "1 <2> 3",
        "1 **2** 3",
        "1 2 3 ✓"
      })
  void aMarkThatIsNotReadGetsANote(String text) {
    assertThat(read(text).text(9)).isEqualTo("1 2 3");
    assertThat(read(text).notes()).isNotEmpty();
  }
}
