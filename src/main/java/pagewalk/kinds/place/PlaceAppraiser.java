package pagewalk.kinds.place;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.input.json.Json;
import pagewalk.machine.place.Fit;
import pagewalk.puzzle.Appraisal;
import pagewalk.puzzle.Flaw;
import pagewalk.puzzle.Position;
import pagewalk.text.Text;

/** Judges a {@code place} puzzle by playing it under each rule. */
record PlaceAppraiser(PlaceProblem problem) {
  private record Play(List<String> moves, int turnedAway) {}

  Appraisal appraise() {
    Map<Fit, Play> plays = new EnumMap<>(Fit.class);
    Stream.of(Fit.values()).forEach(fit -> plays.put(fit, under(fit, false)));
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
    Play played = under(own, problem.resumes());
    List<String> alike =
        Stream.of(Fit.values())
            .filter(fit -> (fit != own || problem.resumes()) && played.equals(plays.get(fit)))
            .map(Text::id)
            .toList();
    Appraisal scores = new Appraisal("turned away: " + rules, List.of());
    return alike.isEmpty() || !isAboutTheRule()
        ? scores
        : scores.only(
            Flaw.HIDES_MISTAKE,
            "requests",
            "a player who follows "
                + Text.list(alike, "or")
                + " fit instead of "
                + problem.name(own)
                + " fit gets every hole right. Add a request that several holes can take");
  }

  private boolean isAboutTheRule() {
    return !problem.compacts()
        && !problem.swaps()
        && problem.asks().isEmpty()
        && problem.requests().stream().noneMatch(request -> request.type() == Request.Type.MEASURE);
  }

  private Play under(Fit fit, boolean resumes) {
    Position position =
        new PlaceProblem(
                problem.layout(),
                problem.mapped(),
                problem.requests(),
                Optional.of(fit),
                resumes,
                problem.unaided(),
                problem.compacts(),
                problem.swaps(),
                problem.blockSize(),
                problem.asks(),
                problem.unit(),
                problem.solver())
            .start();
    List<String> moves = new ArrayList<>();
    while (position.prompt().isPresent()) {
      String move = Text.fold(position.hints().move());
      if (!position.play(move).moved()) {
        throw new IllegalStateException(Text.id(fit) + " fit refused its own move " + move);
      }
      moves.add(move);
    }
    return new Play(
        moves, Json.bind(position.ending().figures(), PlaceDebrief.Figures.class).turnedAway());
  }
}
