package pagewalk.game.assign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeadlinesTest {
  @ParameterizedTest
  @CsvSource({
    "2031-06-14T23:59, UTC, 2031-06-14T23:59:59Z",
    "2031-06-14 11:59pm, UTC, 2031-06-14T23:59:59Z",
    "2031-06-14 12am, UTC, 2031-06-14T00:00:59Z",
    "2031-06-14 12:30 P.M., UTC, 2031-06-14T12:30:59Z",
    "2031-10-30, Africa/Cairo, 2031-10-30T21:59:59Z",
    "2031-06-14 17:00 Asia/Seoul, UTC, 2031-06-14T08:00:59Z",
    "2031-06-14 5 pm America/New_York, UTC, 2031-06-14T21:00:59Z",
    "2031-06-14 Asia/Seoul, UTC, 2031-06-14T14:59:59Z",
    "2031-06-14 17:00 America/Lima, UTC, 2031-06-14T22:00:59Z",
    "2031-06-14 17:00 Pacific/Auckland, UTC, 2031-06-14T05:00:59Z",
    "2031-06-14T17:00:05+09:00, UTC, 2031-06-14T08:00:05Z"
  })
  void aDueTimeIncludesItsMinuteOrItsDay(String typed, ZoneId zone, Instant due) {
    assertThat(Deadlines.due(typed, zone)).isEqualTo(due);
  }

  @ParameterizedTest
  @CsvSource({
    "2027-03-14T02:30, does not exist",
    "2027-11-07T01:30, happens twice",
    "2031-06-14 5pm CST, not a time zone",
    "14/06/2031, is not a time",
    "2031-06-14 13pm, is not a time",
    "2031-06-14 5, is not a time"
  })
  void anUnclearTimeIsRefused(String typed, String message) {
    assertThatThrownBy(() -> Deadlines.due(typed, ZoneId.of("America/New_York")))
        .hasMessageContaining(message);
  }
}
