package pagewalk.ui.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import com.googlecode.lanterna.TextColor;
import java.util.EnumSet;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pagewalk.puzzle.board.Role;

class LookTest {
  @ParameterizedTest
  @CsvSource({
    "xterm-256color, en_GB.UTF-8, '', true, 256",
    "xterm, C.utf8, '', true, 8",
    "xterm-256color, en_GB.UTF-8, 1, true, 0",
    "xterm-256color, C, '', false, 256",
    "vt100, en_GB.UTF-8, '', false, 0",
    "linux, en_GB.UTF-8, '', false, 8"
  })
  void eachTerminalGetsWhatItCanShow(
      String term, String locale, String noColor, boolean unicode, int colours) {
    assertThat(Look.of(Map.of("TERM", term, "LANG", locale, "NO_COLOR", noColor), false))
        .isEqualTo(new Look(unicode, colours));
  }

  @Test
  void everyColourReadsOnBlackAndOnWhite() {
    for (Role role : EnumSet.complementOf(EnumSet.of(Role.PLAIN, Role.STRONG))) {
      TextColor colour =
          new TextColor.Indexed(
              Integer.parseInt(new Look(true, 256).colour(role).replace(";38;5;", "")));
      double luminance =
          0.2126 * linear(colour.getRed())
              + 0.7152 * linear(colour.getGreen())
              + 0.0722 * linear(colour.getBlue());
      assertThat(Math.min((luminance + 0.05) / 0.05, 1.05 / (luminance + 0.05)))
          .as("WCAG contrast of %s", role)
          .isGreaterThan(3);
    }
  }

  private static double linear(int channel) {
    double value = channel / 255.0;
    return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
  }
}
