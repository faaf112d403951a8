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

/** Judges a {@code place} puzzle by playing it under each rule. */
record PlaceAppraiser(PlaceProblem problem) {
  private record Play(List<String> moves, int turnedAway) {}

  Appraisal appraise() {
    Map<Fit, Play> plays = new EnumMap<>(Fit.class);
    Stream.of(Fit.values()).forEach(fit -> plays.put(fit, play(problem.under(fit))));
    String rules =
        plays.entrySet().stream()
            .map(play -> Text.id(play.getKey()) + " fit " + play.getValue().turnedAway())
            .collect(Collectors.joining(", "));
    if (problem.fit().isEmpty()) {
      int fewest = problem.solver().fewest(0, problem.layout());
      Appraisal scores = new Appraisal("turned away: fewest " + fewest + ", " + rules, List.of());
      return plays.values().stream().allMatch(play -> play.turnedAway() == fewest)
          ? scores.only(
              Flaw.EASY,
              "requests",
              "first, best and worst fit all do as well as can be done, so there is nothing to"
                  + " beat")
          : scores;
    }
    Fit own = problem.fit().get();
    Play played = play(problem);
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
            "a player who follows %s fit instead of %s fit gets every hole right. Add a request that several holes can take"
                .formatted(Text.list(alike, "or"), problem.name(own)));
  }

  private static Play play(PlaceProblem problem) {
    PlaceExercise exercise = new PlaceExercise(problem, false);
    return new Play(exercise.solve(), exercise.debrief().turnedAway().size());
  }
}
