package pagewalk.kinds.common;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.input.json.Json;
import pagewalk.machine.policy.Policies;
import pagewalk.puzzle.Appraisal;
import pagewalk.puzzle.Flaw;
import pagewalk.puzzle.Solution;

/** Appraises a free-play puzzle by how OPT, LRU and clock do on it. */
public final class Rivalry {
  private Rivalry() {}

  /** Appraises from the {@code rivals} in a solution's figures: OPT, LRU and clock are required. */
  public static Appraisal of(Solution solution) {
    Map<String, Integer> rivals =
        Json.bind(solution.grade().figures(), FreePlayFigures.class).rivals();
    Appraisal scores =
        new Appraisal(
            rivals.keySet().stream()
                .map(id -> Policies.parse(id).title() + " " + rivals.get(id))
                .collect(Collectors.joining(", ")),
            List.of());
    return Stream.of("opt", "lru", "clock").map(rivals::get).distinct().count() == 1
        ? scores.only(
            Flaw.EASY,
            "refs",
            """
            LRU and clock already match OPT, at %s, so there is nothing to beat. Bring back a \
            page just after they evict it\
            """
                .formatted(rivals.get("opt")))
        : scores;
  }
}
