package pagewalk.game.author;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pagewalk.input.json.Diagnostic;
import pagewalk.pack.Draft;
import pagewalk.support.Puzzles;

class GivensTest {
  private static Verdict of(String fields) {
    return Verdict.of(Draft.read("p", Puzzles.pack("{'id':'a','kind':'question'," + fields + "}")));
  }

  private static Verdict sum(String sum, String given) {
    return of("'sum':'" + sum + "','given':{" + given + "}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          fault-time | 'memory':200,'rate':'0.1%','service':8 | service | served faster than memory
          fault-time | 'memory':0,'rate':'0.1%','service':'8 ms' | memory | no time at all
          fault-time | 'memory':200,'rate':'1%','clean':'20 ms','dirty':'8 ms','dirtyShare':0.7 | dirty | faster than a clean one
          fault-rate | 'memory':100,'target':200,'clean':8,'dirty':'20 ms','dirtyShare':0.7 | clean | served faster than memory
          access-time | 'tlb':'20 ms','memory':100,'hit':0.8 | tlb | slower than memory
          access-time | 'tlb':2,'memory':100,'hit':0.99,'rate':'5%','service':'8 ms' | rate | a hit cannot fault
          hit-rate | 'tlb':10,'walk':5,'target':12 | tlb | slower than the page table
          inverted-size | 'pageSize':'4K','addressBits':32,'memory':512 | memory | smaller than a page
          inverted-size | 'pageSize':'4K','addressBits':32,'memory':10000 | memory | whole number of frames
          inverted-size | 'pageSize':'4K','addressBits':64,'memory':'1G','entryBytes':4 | entryBytes | 52 bits
          table-size | 'pageSize':4,'addressBits':32,'entryBytes':8 | entryBytes | larger than a page
          address-split | 'pageSize':256,'addressBits':12,'addresses':[4095,4096] | addresses | 4096 does not fit
          fragmentation | 'pageSize':256,'sizes':[0,300] | sizes | no memory
          tlb-reach | 'pageSize':256,'entries':4,'workingSet':0 | workingSet | no memory
          shares | 'frames':2,'sizes':[10,20,30] | frames | fewer frames than processes
          """)
  void anImpossibleGivenLoadsWithAWarningAtItsPlace(
      String sum, String given, String field, String message) {
    Verdict verdict = sum(sum, given);
    assertThat(verdict.errors()).isEmpty();
    assertThat(verdict.warnings()).extracting(Diagnostic::subject).containsExactly(field);
    assertThat(verdict.warnings().get(0).message()).contains(message, "[likely-slip]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          fault-rate | 'memory':200,'target':220,'service':8 | served faster than memory
          fault-rate | 'memory':200,'target':'9 ms','service':'8 ms' | No fault rate reaches
          hit-rate | 'tlb':1,'walk':5,'target':20 | no hit rate gives this time
          """)
  void givensWithNoAnswerAreRefusedWithTheCause(String sum, String given, String message) {
    assertThat(sum(sum, given).errors().get(0).message()).contains(message);
  }

  @Test
  void givensAtTheEdgeOfThePossibleAreSound() {
    assertThat(
            sum("access-time", "'tlb':0,'memory':100,'hit':'99%','rate':'1%','service':'8 ms'")
                .diagnostics())
        .isEmpty();
  }

  @Test
  void aListOfAnswersMeansAnyOne() {
    String quiz = "'text':'Which?','choices':['x','y','z'],'answer':";
    assertThat(of(quiz + "['x','y']").warnings().get(0).message()).contains("any one");
    assertThat(of(quiz + "['x']").diagnostics()).isEmpty();
    assertThat(of(quiz + "['x','y'],'onPurpose':['likely-slip']").diagnostics()).isEmpty();
  }
}
