package pagewalk.game;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pagewalk.text.Resources;

class HelpFactsTest {
  @ParameterizedTest
  @CsvSource({
    "user-and-kernel, xv6 KPTI SMAP SMEP SUM",
    "protection, OSTEP",
    "entry-bits, OSTEP",
    "advice, Linux POSIX",
    "mapped-files, shared private",
    "risc-v, Svpbmt Svnapot Svade"
  })
  void whatDiffersBetweenSystemsIsAttributed(String topic, String names) {
    assertThat(Resources.text("help/topics/" + topic + ".txt")).contains(names.split(" "));
  }
}
