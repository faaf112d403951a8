package pagewalk.kinds.place;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.machine.place.Fit;
import pagewalk.puzzle.Appraisal;
import pagewalk.puzzle.Flaw;
import pagewalk.text.Text;

/** Judges a {@code place} puzzle by playing it under each fit policy. */
record PlaceAppraiser(PlaceProblem problem) {

  Appraisal appraise() {
    Map<Fit, PlaceExercise.Solved> plays = new EnumMap<>(Fit.class);
    Stream.of(Fit.values()).forEach(fit -> plays.put(fit, PlaceExercise.solve(problem.under(fit))));
    String rules =
        plays.entrySet().stream()
            .map(play -> Text.id(play.getKey()) + " fit " + play.getValue().turnedAway().size())
            .collect(Collectors.joining(", "));
    if (problem.fit().isEmpty()) {
      int fewest = problem.solver().fewest(0, problem.layout());
      Appraisal scores = new Appraisal("turned away: fewest " + fewest + ", " + rules, List.of());
      return plays.values().stream().allMatch(play -> play.turnedAway().size() == fewest)
          ? scores.only(
              Flaw.EASY,
              "requests",
              "first, best and worst fit all do as well as can be done, so there is nothing to"
                  + " beat")
          : scores;
    }
    Fit own = problem.fit().get();
    PlaceExercise.Solved played = PlaceExercise.solve(problem);
    List<String> alike =
        Stream.of(Fit.values())
            .filter(fit -> (fit != own || problem.resumes()) && played.equals(plays.get(fit)))
            .map(Text::id)
            .toList();
    Appraisal scores = new Appraisal("turned away: " + rules, List.of());
    boolean teachesMore =
        problem.makesRoom() || !problem.asks().isEmpty() || problem.has(MemoryRequest.Type.MEASURE);
    return alike.isEmpty() || teachesMore
        ? scores
        : scores.only(
            Flaw.HIDES_MISTAKE,
            "requests",
            """
            a player who follows %s fit instead of %s fit gets every hole right. Add a request \
            that several holes can take\
            """
                .formatted(Text.list(alike, "or"), problem.name(own)));
  }
}
