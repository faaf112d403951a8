package pagewalk.kinds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pagewalk.machine.References;
import pagewalk.machine.Run;
import pagewalk.machine.RunStep;
import pagewalk.machine.policy.Policies;
import pagewalk.pack.generate.Generator;
import pagewalk.pack.generate.Generators;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Solution;
import pagewalk.puzzle.WorkedExample;
import pagewalk.puzzle.course.Conventions;
import pagewalk.support.Puzzles;

/** The forms that replacement takes in exams, against published questions and their keys. */
class ExamFormsTest {
  private static final String GATE_RUN =
      "'kind':'deduce','form':'policy','frames':3,'refs':'1 2 3 4 5 4 1 6 4 5 1 3"
          + " 2','victims':[2,3,1,4,5,6],";
  private static final String GRID =
      "'kind':'deduce','form':'policy','frames':2,'refs':'1 2 1"
          + " 3','policies':['fifo','lru','opt','second-chance'],";
  private static final String TO_ORDER =
      "'kind':'construct','goal':{'faults':{'fifo@2':4,'lru@2':3},'length':5,'pages':3},'solution':'1"
          + " 2 1 3 1'";

  private static String key(String fields) {
    return String.join("; ", Solution.of(Puzzles.of(fields)).moves());
  }

  private static String sum(String name, String given) {
    return key("'kind':'question','sum':'" + name + "','given':{" + given + "}");
  }

  private static Reply reply(String fields, String move) {
    return new Attempt(Puzzles.of(fields)).play(move);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "GATE CS 2025 set 1 44|opt:ahead=4|3|1 3 2 4 2 3 1 2 4 3 1 4|6",
        "GATE CS 2025 set 1 44, the current page among the four|opt:ahead=3|3|1 3 2 4 2 3 1 2 4 3 1"
            + " 4|6",
        "Tanenbaum ch. 3|fifo|4|0 1 7 2 3 2 7 1 0 3|6",
        "Tanenbaum ch. 3|lru|4|0 1 7 2 3 2 7 1 0 3|7",
        "Tsinghua quiz 9|opt|3|0 1 2 0 1 3 0 3 1 0 3|4",
        "Tsinghua quiz 9|lru|3|0 1 2 0 1 3 0 3 1 0 3|4",
        "Tsinghua quiz 9|fifo|3|0 1 2 0 1 3 0 3 1 0 3|6",
        "Tsinghua quiz 9|clock|4|0 3 2 0 1 3 4 3 1 0 3 2 1 3 4|9",
        "Tsinghua quiz 9|working-set:window=4|5|4 3 0 2 2 3 1 2 4 2 4 0 3|8",
        "Tsinghua quiz 9|pff:gap=2|5|4 3 0 2 2 3 1 2 4 2 4 0 3|8"
      })
  void publishedCountsAgree(String source, String policy, int frames, String refs, String faults) {
    assertThat(
            sum(
                "faults",
                "'policy':'" + policy + "','frames':" + frames + ",'refs':'" + refs + "'"))
        .as(source)
        .isEqualTo(faults);
  }

  @Test
  void publishedSumsAgree() {
    assertThat(
            sum(
                "faults",
                "'policy':'lru','frames':3,'preloaded':'0 1 2','refs':'0 1 2 0 5 1 4 3 0 2 3 2 0'"))
        .as("China's 408 exam, 2025, 26")
        .isEqualTo("6");
    assertThat(sum("array-order", "'side':64,'perPage':128,'frames':3"))
        .as("Tanenbaum ch. 3")
        .isEqualTo("32; 2048");
    assertThat(
            sum(
                "array-order",
                "'rows':1,'columns':8192,'elementBytes':8,'pageSize':4096,'frames':1"))
        .as("MIT 6.1810, fall 2024 final, 7")
        .isEqualTo("16");
    assertThat(sum("fault-bounds", "'length':20,'distinctPages':6,'frames':3"))
        .as("Silberschatz 10.2: n and p")
        .isEqualTo("6; 20");
  }

  @Test
  void theOtherGivensOfACountAreRead() {
    assertThat(sum("faults", "'policy':'lru','frames':2,'pageSize':100,'refs':'10 99 100 250 20'"))
        .isEqualTo("4");
    assertThat(sum("faults", "'policy':['lru','mru'],'frames':2,'repeat':3,'refs':'1 2 3'"))
        .isEqualTo("9; 6");
    assertThat(sum("faults", "'policy':'lru','frames':1,'mostFaults':4,'refs':'1 2 3 1 2 3'"))
        .isEqualTo("6; 3");
    assertThat(sum("stack-distances", "'at':[4,5],'frames':2,'refs':'1 2 3 2 1'"))
        .isEqualTo("2; 3; 4");
    assertThat(
            sum("array-order", "'rows':4,'columns':6,'perPage':8,'frames':2,'storedBy':'column'"))
        .isEqualTo("12; 3");
    assertThat(
            sum(
                "working-set",
                "'window':2,'at':3,'countFaults':true,'firstLoads':false,'refs':'1 2 1 3 2'"))
        .isEqualTo("2; 1");
  }

  /** GATE CS 2025, set 2, 37. */
  @Test
  void onlyOptMadeGatesVictims() {
    assertThat(key(GATE_RUN + "'policies':['lru','lfu:keep=1','mfu:keep=1','opt']"))
        .isEqualTo("OPT; 4");
    assertThat(key(GATE_RUN + "'policies':['mfu','opt'],'ask':['policies']"))
        .as("if MFU forgets its counts")
        .isEqualTo("MFU, OPT");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lru opt|RIGHT",
        "optimal and LRU|RIGHT",
        "lru|MISTAKE",
        "none|MISTAKE",
        "lru, opt, second-chance|MISTAKE",
        "lru opt arc|UNREADABLE"
      })
  void everyPolicyThatFitsAGridMustBeNamed(String move, Reply.Verdict verdict) {
    assertThat(reply(GRID + "'grid':['1 1 1 1','- 2 2 3']", move).verdict()).isEqualTo(verdict);
  }

  @Test
  void aRecordThatCannotBeIsRefused() {
    assertThatThrownBy(() -> Puzzles.of(GRID + "'grid':['1 1 1 1','- 2 3 3']"))
        .hasMessageContaining("column 3");
    assertThatThrownBy(() -> Puzzles.of(GRID + "'victims':'3'"))
        .hasMessageContaining("not in memory at step 4");
    assertThatThrownBy(() -> Puzzles.of(GRID + "'victims':'1 2'"))
        .hasMessageContaining("only 1 victim");
    assertThatThrownBy(() -> Puzzles.of("'kind':'deduce','form':'counters','ticks':'011 10'"))
        .hasMessageContaining("3 binary digits");
  }

  /** Tanenbaum, Modern Operating Systems, chapter 3. */
  @Test
  void tanenbaumsCountersAndTableAgree() {
    String counters =
        "'kind':'deduce','form':'counters','ticks':'0111 1011 1010 1101 0010 1010 1100 0001'";
    assertThat(key(counters)).isEqualTo("01101110; 01001001; 00110111; 10001011; evict 2");
    assertThat(reply(counters, "01110110").diagnosis()).isEqualTo("shifted-left");
    assertThat(
            key(
                "'kind':'deduce','form':'victim','policies':['nru','fifo','lru','second-chance'],'start':["
                    + "{'page':0,'loaded':126,'used':280,'referenced':true},{'page':1,'loaded':230,'used':265,'modified':true},"
                    + "{'page':2,'loaded':140,'used':270},{'page':3,'loaded':110,'used':285,'referenced':true,'modified':true}]"))
        .isEqualTo("evict 2; evict 3; evict 1; evict 2");
  }

  @ParameterizedTest
  @CsvSource({"a b a c a,RIGHT", "1 2 1 3 1 1,MISTAKE", "1 2 3 1 1,MISTAKE", "impossible,MISTAKE"})
  void anyStringWithTheRightTotalsIsRight(String move, Reply.Verdict verdict) {
    assertThat(
            Puzzles.of(TO_ORDER)
                .problem()
                .examForm()
                .orElseThrow()
                .question()
                .orElseThrow()
                .mark(move)
                .verdict())
        .isEqualTo(verdict);
  }

  @Test
  void aLimitedOptIsNotTakenToBeOptimal() {
    assertThatThrownBy(
            () -> Puzzles.of("'kind':'construct','goal':{'more':'opt:ahead=1@3','than':'lru@3'}"))
        .hasMessageContaining("'solution' is missing");
  }

  @Property(seed = "7", tries = 100)
  void theNewPoliciesMeetTheOldAtTheirLimits(@ForAll long seed) {
    References refs = Puzzles.refs(Puzzles.randomRefs(new Random(seed), 7, 30));
    Function<String, List<Integer>> frames =
        policy ->
            Run.complete(Policies.parse(policy), 3, refs).steps().stream()
                .map(RunStep::frame)
                .toList();
    assertThat(frames.apply("opt:ahead=30")).isEqualTo(frames.apply("opt"));
    assertThat(frames.apply("gclock:bits=1")).isEqualTo(frames.apply("clock"));
    assertThat(frames.apply("pff:gap=30")).isEqualTo(frames.apply("lru"));
  }

  @Property(seed = "8", tries = 100)
  void aLimitedOptAllowsJustThePagesThatItSeesLastOrNotAtAll(@ForAll long seed) {
    References refs = Puzzles.refs(Puzzles.randomRefs(new Random(seed), 5, 20));
    for (Run run = new Run(Policies.parse("opt:ahead=3"), 3, refs); !run.isOver(); run.advance()) {
      if (run.needsVictim()) {
        List<Integer> seen =
            IntStream.range(run.done() + 1, refs.size()).limit(3).mapToObj(refs::page).toList();
        List<Integer> places =
            run.memory().stream()
                .map(held -> seen.contains(held.page()) ? seen.indexOf(held.page()) : 3)
                .toList();
        assertThat(run.victims())
            .isEqualTo(
                IntStream.range(0, 3)
                    .filter(frame -> places.get(frame).equals(Collections.max(places)))
                    .boxed()
                    .toList());
      }
    }
  }

  @Test
  void someQuestionsOnTheAnomalyHaveItAndSomeDoNot() {
    assertThat(
            IntStream.range(0, 12)
                .mapToObj(
                    seed ->
                        WorkedExample.solve(
                                Generator.read(
                                        Generators.of("belady-anomaly")
                                            .orElseThrow()
                                            .question(seed, 2, Conventions.STANDARD, ""))
                                    .examForm()
                                    .orElseThrow())
                            .get(2)
                            .hints()
                            .move()))
        .contains("yes", "no");
  }

  @ParameterizedTest
  @CsvSource({
    "demand-paging,firstLoads,free",
    "page-fault,firstLoads,free",
    "locality,firstLoads,free",
    "scans,firstLoads,free",
    "phases,firstLoads,free",
    "phases,lfuTie,lru",
    "dirty-pages,firstLoads,free",
    "dirty-pages,clockLoad,0",
    "worst-case,firstLoads,free",
    "look-ahead,firstLoads,free",
    "stack-property,firstLoads,free",
    "fault-curve,firstLoads,free",
    "working-set,firstLoads,free",
    "name-the-policy,lfuTie,lru",
    "name-the-policy,clockLoad,0",
    "build-a-string,firstLoads,free",
    "build-a-string,clockLoad,0"
  })
  void aConventionThatChangesTheKeyChangesTheQuestion(String topic, String point, String value) {
    record Printed(String question, List<String> key) {}
    int changed = 0;
    for (int seed = 0; seed < 8; seed++) {
      List<Printed> both = new ArrayList<>();
      for (Conventions conventions :
          List.of(Conventions.STANDARD, new Conventions(Map.of(point, value)))) {
        Exercise sitting =
            Generator.read(Generators.of(topic).orElseThrow().question(seed, 3, conventions, ""))
                .examForm()
                .orElseThrow();
        String board = sitting.board().toString();
        List<Question> parts = WorkedExample.solve(sitting);
        both.add(
            new Printed(
                board + parts.stream().map(Question::text).toList(),
                parts.stream().map(part -> part.hints().move()).toList()));
      }
      if (both.get(0).question().equals(both.get(1).question())) {
        assertThat(both.get(1).key()).isEqualTo(both.get(0).key());
      } else {
        changed++;
      }
    }
    assertThat(changed).isPositive();
  }

  /** At step 7 the counters are 2, 2, 1 and 1, and the second turn lowers the first two again. */
  @Test
  void aCountingClockLowersEveryCounterThatItPasses() {
    Run run =
        Run.complete(Policies.parse("gclock"), 4, Puzzles.refs("0 3 2 0 1 3 4 3 1 0 3 2 1 3 4"));
    assertThat(run.stateAfter(7).notes())
        .extracting(notes -> notes.get("count"))
        .containsExactly("0", "0", "1", "0");
    assertThat(run.faults()).isEqualTo(7);
  }
}
