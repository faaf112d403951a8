package pagewalk.kinds.construct;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pagewalk.kinds.common.Narration;
import pagewalk.kinds.common.PolicyLabels;
import pagewalk.machine.References;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.puzzle.Appraisal;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.Flaw;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.QuestionList;
import pagewalk.puzzle.Solution;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.text.Text;

/** A {@code construct} problem. With no {@code par}, the goal cannot be met. */
record ConstructProblem(Goal goal, Optional<References> par) implements Problem {
  @Override
  public Position start() {
    return new ConstructPosition(this);
  }

  @Override
  public boolean countsMistakes() {
    return false;
  }

  @Override
  public List<String> rules() {
    return Stream.concat(
            Stream.of(
                goal.words()
                    + " Type a string of pages, such as '1 2 3 1'. Tries that miss cost"
                    + " nothing. If you are sure that no string can do it, type 'impossible'.",
                "Two stars for any string that works, and three if it is no longer than the"
                    + " author's."),
            policyRules())
        .toList();
  }

  @Override
  public Appraisal appraise(Solution solution) {
    if (par.isEmpty()) {
      return new Appraisal("impossible", List.of());
    }
    References string = par.get();
    Appraisal scores = new Appraisal("par " + string.size(), List.of());
    for (int dropped = 0; dropped < string.size() && string.size() > 1; dropped++) {
      References.Builder shorter = new References.Builder();
      for (int index = 0; index < string.size(); index++) {
        if (index != dropped) {
          shorter.add(string.name(string.page(index)), string.isWrite(index));
        }
      }
      if (goal.isMetBy(shorter.build())) {
        return scores.only(
            Flaw.EASY,
            "solution",
            "par is loose: the goal is still met without reference "
                + (dropped + 1)
                + ". 'pagewalk search' finds the shortest string");
      }
    }
    return scores;
  }

  @Override
  public Optional<Exercise> examForm() {
    Hints worked = start().hints();
    Question question =
        new Question(
            goal.words() + " If there is none, answer 'impossible'.",
            Question.buttons("impossible"),
            10,
            move -> start().play(move),
            new Hints(
                worked.look(),
                worked.rule(),
                par.map(Narration::labels).orElse(worked.move()),
                Text.sentences(
                    worked.because(), par.isPresent() ? "Any string that does so is right." : "")));
    Board board =
        Board.of(
            new Panel.Prose(
                "Given",
                Stream.concat(Stream.of("Frames start empty."), policyRules())
                    .map(Cell::of)
                    .toList()));
    return Optional.of(new QuestionList(List.of(question), part -> board));
  }

  /** The engine settles the ties, so these say how. */
  Stream<String> policyRules() {
    List<PolicySpec> policies = goal.sides().stream().map(Side::policy).toList();
    return policies.stream()
        .map(policy -> PolicyLabels.of(policy, policies) + ": " + policy.ruleWithTiesSettled())
        .distinct();
  }
}
