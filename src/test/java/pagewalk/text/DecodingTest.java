package pagewalk.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecodingTest {
  @ParameterizedTest
  @ValueSource(strings = {"OSTEP §22", "8 ÷ 2", "nº 5", "Þóra", "Zoë Müller", "页表"})
  void validUtf8IsAlwaysReadAsUtf8(String text) {
    assertThat(Text.decode(text.getBytes(UTF_8))).isEqualTo(text);
    assertThat(Text.decode(("\uFEFF" + text).getBytes(UTF_8))).isEqualTo(text);
    assertThat(Text.decode(text.getBytes(StandardCharsets.UTF_16))).isEqualTo(text);
  }
}
