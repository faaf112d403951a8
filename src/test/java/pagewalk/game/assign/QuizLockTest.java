package pagewalk.game.assign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pagewalk.cli.TestClassroom;
import pagewalk.game.Game;
import pagewalk.save.Journal;

/** A student who is sitting a quiz can open nothing else. */
class QuizLockTest {
  private static final String REFUSAL = "while you are sitting";
  private TestClassroom school;

  @BeforeEach
  void enrol(@TempDir Path folder) throws IOException {
    school = new TestClassroom(folder);
    school.teacher("assign week-7 --due 2999-01-01 --minutes 30");
  }

  private void begin() {
    school.student("ada", "play week-7 --json", "begin");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "calc 4KB",
        "calc --help",
        "drill --json",
        "exam --json",
        "exam --print sheet",
        "daily --json",
        "progress",
        "play --refs 1,2,3,1 --frames 2 --policy lru --json"
      })
  void commandsAreRefusedUntilThePaperIsHandedIn(String command) {
    begin();
    assertThat(school.student("ada", command)).contains(REFUSAL);
    assertThat(school.status()).isOne();
    assertThat(school.student("bob", command)).doesNotContain(REFUSAL);
    school.student("ada", "play week-7 --json", "fifo", "opt", "hand in");
    assertThat(school.student("ada", command)).doesNotContain(REFUSAL);
  }

  /** The quiz begins in another connection just before this line is typed. */
  private InputStream afterBeginning(String line) {
    return new ByteArrayInputStream((line + "\n").getBytes(StandardCharsets.UTF_8)) {
      @Override
      public synchronized int read(byte[] bytes, int from, int length) {
        if (pos == 0) {
          begin();
        }
        return super.read(bytes, from, length);
      }
    };
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"calc 4KB", "explain tlb", "drill", "exam", "daily", "homework 3 lru 7 0 1 2"})
  void aMenuThatWasOpenBeforeRefusesToo(String line) {
    school.student("ada", "play --refs 1,2 --frames 2 --policy lru --json", "hint");
    assertThat(school.student("ada", "--plain", afterBeginning(line))).contains(REFUSAL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"hint", "help", "restart"})
  void aPuzzleThatWasOpenBeforeRefusesToo(String line) {
    assertThat(
            school.student(
                "ada", "play --refs 1,2,3,1 --frames 2 --policy lru --json", afterBeginning(line)))
        .contains(REFUSAL);
  }

  @Test
  void aGuestCannotReadAQuiz() {
    Game guest = new Game(List.of(), Journal.trial(), school.seat("eve", false));
    assertThatThrownBy(() -> guest.open(guest.find("week-7/quiz"))).hasMessageContaining("roster");
  }
}
