package pagewalk.kinds.common;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Collectors;
import pagewalk.puzzle.Appraisal;
import pagewalk.puzzle.Flaw;
import pagewalk.puzzle.Solution;
import pagewalk.sim.policy.Policies;

/** Judges free play by its rivals. */
public final class Rivalry {
  private Rivalry() {}

  /** From the {@code rivals} in a solution's figures, which must have OPT, LRU and clock. */
  public static Appraisal of(Solution solution) {
    JsonObject rivals = solution.grade().figures().getAsJsonObject("rivals");
    Appraisal scores =
        new Appraisal(
            rivals.keySet().stream()
                .map(id -> Policies.parse(id).title() + " " + rivals.get(id))
                .collect(Collectors.joining(", ")),
            List.of());
    return rivals.get("lru").equals(rivals.get("opt"))
            && rivals.get("clock").equals(rivals.get("opt"))
        ? scores.only(
            Flaw.EASY,
            "refs",
            "LRU and clock already match OPT, at "
                + rivals.get("opt")
                + ", so there is nothing to beat. Bring back a page just after they evict it")
        : scores;
  }
}
