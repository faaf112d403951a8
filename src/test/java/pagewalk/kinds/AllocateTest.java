package pagewalk.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import pagewalk.puzzle.Attempt;
import pagewalk.puzzle.Reply;
import pagewalk.support.Puzzles;

class AllocateTest {
  @Test
  void thePlayerCanThrashAndRecover() {
    Attempt attempt = Puzzles.after(Puzzles.builtIn("working-sets/thrashing"), "run");
    assertThat(attempt.play("run").message()).contains("24 faults in 24", "25%", "thrashing");
    Stream.of("swap r", "give p", "give q", "run").forEach(attempt::play);
    assertThat(attempt.play("run").message()).contains("0 faults in 16", "100%");
    assertThat(attempt.play("run 9 0 0").verdict()).isEqualTo(Reply.Verdict.UNREADABLE);
  }

  @Property(seed = "33", tries = 60)
  void faultsAreThoseOfRealLruAndNothingBeatsTheBest(@ForAll long seed) {
    Random random = new Random(seed);
    List<List<Integer>> strings =
        Stream.generate(() -> random.ints(12, 0, 5).boxed().toList()).limit(2).toList();
    Attempt attempt =
        new Attempt(
            Puzzles.of(
                "'kind':'allocate','frames':5,'window':4,'processes':[{'name':'P','refs':"
                    + strings.get(0)
                    + "},{'name':'Q','refs':"
                    + strings.get(1)
                    + "}]"));
    List<List<Integer>> held = List.of(new ArrayList<>(), new ArrayList<>());
    int[] done = new int[2];
    int faults = 0;
    while (!attempt.isOver()) {
      int first = done[0] == 12 ? 0 : done[1] == 12 ? 1 + random.nextInt(5) : random.nextInt(6);
      List<Integer> shares = List.of(first, done[1] == 12 ? 0 : 5 - first);
      assertThat(attempt.play("run " + shares.get(0) + " " + shares.get(1)).moved()).isTrue();
      for (int job = 0; job < 2; job++) {
        List<Integer> stack = held.get(job);
        stack.subList(Math.min(stack.size(), shares.get(job)), stack.size()).clear();
        for (int i = 0; i < 4 && shares.get(job) > 0; i++) {
          Integer page = strings.get(job).get(done[job]++);
          faults += stack.remove(page) ? 0 : 1;
          stack.add(0, page);
          stack.subList(Math.min(stack.size(), shares.get(job)), stack.size()).clear();
        }
      }
    }
    JsonObject figures = attempt.grade().figures();
    JsonObject rivals = figures.getAsJsonObject("rivals");
    assertThat(figures.get("faults").getAsInt()).isEqualTo(faults);
    assertThat(
            Stream.of(figures.get("time"), rivals.get("equal-shares"), rivals.get("working-sets")))
        .allMatch(time -> time.getAsInt() >= rivals.get("best").getAsInt());
  }
}
