package pagewalk.game.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pagewalk.save.History;

class MasteryTest {
  private static final ZoneId TOKYO = ZoneId.of("Asia/Tokyo");
  private static final LocalDate START = LocalDate.of(2031, 3, 1);

  private static Mastery after(
      Mastery before, LocalDate day, int hour, int right, int answers, Optional<LocalDate> exam) {
    return before.after(
        new History.Result("lru", day.atTime(hour, 0).atZone(TOKYO).toInstant(), 0, answers, right),
        TOKYO,
        exam);
  }

  private static Mastery after(Mastery before, LocalDate day, int right, int answers) {
    return after(before, day, 12, right, answers, Optional.empty());
  }

  @Test
  void eachGoodReviewThatWasDueWaitsLonger() {
    Mastery topic = Mastery.unseen("lru");
    List<Long> waits = new ArrayList<>();
    for (LocalDate day = START; waits.size() < 6; day = topic.due(TOKYO, Optional.empty())) {
      topic = after(topic, day, 1, 1);
      waits.add(ChronoUnit.DAYS.between(day, topic.due(TOKYO, Optional.empty())));
    }
    assertThat(waits).containsExactly(1L, 3L, 7L, 14L, 30L, 30L);
  }

  @ParameterizedTest
  @CsvSource({"1,80,2", "0,100,1", "1,79,1", "1,60,1", "1,59,0"})
  void onlyAGoodReviewThatWasDueMovesOnAndAPoorOneStartsOver(int days, int right, int box) {
    Mastery first = after(Mastery.unseen("lru"), START, 1, 1);
    assertThat(after(first, START.plusDays(days), right, 100).box()).isEqualTo(box);
  }

  @Test
  void aReviewIsDueOnTheNextMorningOfThePlayersOwnDay() {
    Mastery late = after(Mastery.unseen("lru"), START, 23, 1, 1, Optional.empty());
    assertThat(after(late, START.plusDays(1), 1, 1, 1, Optional.empty()).box()).isEqualTo(2);
  }

  @Test
  void aReviewPulledForwardByAnExamCounts() {
    Mastery known = new Mastery("lru", 4, 0.9, 4, START.atStartOfDay(TOKYO).toInstant(), 2);
    Optional<LocalDate> exam = Optional.of(START.plusDays(6));
    assertThat(known.due(TOKYO, exam)).isEqualTo(START.plusDays(3));
    assertThat(after(known, START.plusDays(3), 9, 1, 1, exam).box()).isEqualTo(5);
    assertThat(after(known, START.plusDays(3), 1, 1).box()).isEqualTo(4);
    assertThat(known.due(TOKYO, Optional.of(START.plusDays(1)))).isEqualTo(START.plusDays(1));
    assertThat(known.due(TOKYO, Optional.of(START))).isEqualTo(START.plusDays(14));
  }

  @ParameterizedTest
  @CsvSource({"1,2,50,1", "2,2,75,2", "3,3,80,3", "0,4,17,1", "2,3,60,2", "40,40,90,3", "0,0,0,1"})
  void aFirstResultIsWeighedByItsAnswers(int right, int answers, int percent, int level) {
    Mastery topic = after(Mastery.unseen("lru"), START, right, answers);
    assertThat(List.of(topic.percent(), topic.questionLevel())).containsExactly(percent, level);
  }

  @Test
  void oldAnswersFade() {
    Mastery topic = Mastery.unseen("lru");
    for (int i = 0; i < 20; i++) {
      topic = after(topic, START, 0, 8);
    }
    assertThat(after(after(topic, START, 8, 8), START, 8, 8).percent()).isEqualTo(75);
    assertThat(topic.attempts()).isEqualTo(20);
  }
}
