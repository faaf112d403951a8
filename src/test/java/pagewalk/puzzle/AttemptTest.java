package pagewalk.puzzle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import pagewalk.support.Puzzles;

class AttemptTest {
  private static final Puzzle FIVE_STEPS =
      Puzzles.policy("lru", "1 2 3 1 4", 3, ",'hints':['Mind the hit.']");

  @Test
  void fourOfFiveRightEarnTwoStarsHoweverOftenTheOneIsMissed() {
    Attempt attempt = new Attempt(FIVE_STEPS);
    attempt.play("hit");
    attempt.play("hit");
    Grade grade = Puzzles.finish(attempt);
    assertThat(List.of(grade.stars(), grade.mistakes())).containsExactly(2, 2);
  }

  @Test
  void threeOfFiveRightEarnOneStar() {
    Attempt attempt = new Attempt(FIVE_STEPS);
    Stream.of("hit", "load", "hit").forEach(attempt::play);
    assertThat(Puzzles.finish(attempt).stars()).isEqualTo(1);
  }

  @Test
  void aHintOrAnUndoCapsTheStarsButAnUndoOfNothingDoesNot() {
    assertThat(Puzzles.finish(Puzzles.after(FIVE_STEPS, "hint")).stars()).isEqualTo(2);
    assertThat(Puzzles.finish(Puzzles.after(FIVE_STEPS, "load", "UNDO")).stars()).isEqualTo(2);
    Attempt attempt = new Attempt(FIVE_STEPS);
    assertThat(attempt.play("undo").verdict()).isEqualTo(Reply.Verdict.UNREADABLE);
    assertThat(Puzzles.finish(attempt).stars()).isEqualTo(3);
  }

  @Test
  void undoDoesNotEraseAMistake() {
    Attempt attempt = new Attempt(FIVE_STEPS);
    Stream.of("load", "hit", "undo").forEach(attempt::play);
    assertThat(Puzzles.finish(attempt).mistakes()).isEqualTo(1);
  }

  @Test
  void hintsGoFromTheAuthorsToTheMoveAndStartAgainAtTheNextStep() {
    Attempt attempt = new Attempt(FIVE_STEPS);
    List<String> hints = Stream.generate(() -> attempt.play("hint").message()).limit(5).toList();
    assertThat(hints.get(0)).isEqualTo("Hint 1 of 4: Mind the hit.");
    assertThat(hints.get(1)).startsWith("Hint 2 of 4: Look");
    assertThat(hints.get(3)).startsWith("Hint 4 of 4: Play 'load'").isEqualTo(hints.get(4));
    attempt.play("load");
    assertThat(attempt.play("hint").message()).startsWith("Hint 1 of 3");
  }

  @Test
  void aFinishedAttemptCanBeRetriedFromAnyDecision() {
    Attempt attempt =
        Puzzles.after(
            Puzzles.evict("A B C D A B C D A B C D", 3, ""), "C", "A", "B", "A", "retry 7");
    assertThat(attempt.position().prompt().orElseThrow().step()).isEqualTo(7);
    Grade grade = Puzzles.finish(attempt);
    assertThat(List.of(grade.stars(), grade.figures().get("faults").getAsInt()))
        .containsExactly(2, 6);
  }

  @Test
  void aMoveThatLeavesTheQuestionOpenKeepsTheHintsCounting() {
    Attempt attempt = Puzzles.after(Puzzles.builtIn("working-sets/not-too-few"), "hint", "steal p");
    assertThat(attempt.play("hint").message()).startsWith("Hint 2 of 5");
    assertThat(attempt.play("hint").message()).startsWith("Hint 3 of 5");
  }

  @Test
  void anOverlongLineIsRefused() {
    assertThat(new Attempt(FIVE_STEPS).play("load" + " ".repeat(9000)).message()).contains("8 KB");
  }

  @Property(seed = "10")
  void onlyAnAcceptedMoveChangesThePosition(@ForAll long seed) {
    Random random = new Random(seed);
    Attempt attempt = new Attempt(Puzzles.builtIn().get(random.nextInt(Puzzles.builtIn().size())));
    for (int turn = 0; turn < 30 && !attempt.isOver(); turn++) {
      List<Object> before = state(attempt);
      attempt.play("hint");
      assertThat(state(attempt)).isEqualTo(before);
      if (!attempt.play(Puzzles.anyMove(attempt, random)).moved()) {
        assertThat(state(attempt)).isEqualTo(before);
      }
    }
  }

  @Property(seed = "11")
  void nonsenseNeverCrashesAnyPrompt(@ForAll long seed, @ForAll String nonsense) {
    Random random = new Random(seed);
    Attempt attempt = new Attempt(Puzzles.builtIn().get(random.nextInt(Puzzles.builtIn().size())));
    while (!attempt.isOver()) {
      for (String move :
          List.of(nonsense + "?", "", "evict ?" + nonsense, "-1", "9".repeat(30), "0x")) {
        Reply reply = attempt.play(move);
        assertThat(reply.moved()).as(move).isFalse();
        assertThat(reply.message()).isNotBlank().doesNotContain("\u001b");
      }
      attempt.play(attempt.position().hints().move());
    }
  }

  private static List<Object> state(Attempt attempt) {
    return List.of(
        attempt.position().board(), attempt.position().prompt(), attempt.position().hints());
  }

  @Test
  void mistakesLeadTheDebriefOnceEachAndHelpIsRemembered() {
    Attempt attempt =
        Puzzles.replay(
            Puzzles.policy("lru", "1 2 3 4 5", 3, ",'auto':true"), List.of("2", "2", "3", "1"));
    assertThat(List.of(attempt.mistakes(), attempt.isAssisted())).containsExactly(3, false);
    assertThat(attempt.play("retry time 4").message()).isEqualTo("You made no move at time 4.");
    assertThat(attempt.play("retry 5").message()).isEqualTo("You made no move at step 5.");
    assertThat(attempt.play("retry 4").moved()).isTrue();
    assertThat(attempt.isAssisted()).isTrue();
    Grade grade = Puzzles.finish(attempt);
    assertThat(grade.reviews().get(0).moments())
        .map(moment -> moment.mark().text())
        .containsExactly("you said '2'", "you said '3'");
    assertThat(Grade.symbols(grade.stars()) + grade.headline())
        .isEqualTo("★☆☆1 of 2 right first time");
  }
}
