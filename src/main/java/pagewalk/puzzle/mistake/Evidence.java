package pagewalk.puzzle.mistake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pagewalk.puzzle.Diagnosis;
import pagewalk.puzzle.Reply;
import pagewalk.text.Text;

/**
 * Weighs all the answers of an attempt, to find which wrong rule explains a mistake and whether
 * that is sure enough to say so.
 *
 * <p>It compares three kinds of player by Bayes' rule. One knows the right rule but makes careless
 * errors, called slips, at a rate that is not known. One follows a wrong rule that we have no name
 * for, and so is often wrong where rules differ. The third follows a named wrong rule, and seldom
 * strays from it. A right answer where that rule gives another counts against it, as much as a
 * wrong one that it does not explain.
 */
public final class Evidence {
  // The share of players of each kind, before any answer is seen.
  private static final double PRIOR_SLIPS = 0.75;
  private static final double PRIOR_UNNAMED = 0.08;
  private static final double PRIOR_COMMON = 0.06;
  private static final double PRIOR_DERIVED = 0.04;

  /** How often someone who holds a wrong rule answers otherwise. */
  private static final double STRAYS = 0.06;

  private static final double SURE = 0.85;
  private static final double ONE_IN_TWENTY = 0.05;

  /** How much better than any other a rule must fit. */
  private static final double MARGIN = 1.9;

  /** An answer, and where and how it was given. */
  public static final class Answer {
    private final Reply reply;
    private final int alternatives;
    private @Nullable Map<Key, Prediction> predictions;

    /** {@code alternatives} is how many wrong choices there were, or 0 for a typed number. */
    public Answer(Reply reply, int alternatives) {
      this.reply = reply;
      this.alternatives = alternatives;
    }

    private boolean isWrong() {
      return reply.verdict() == Reply.Verdict.MISTAKE;
    }

    private Map<Key, Prediction> predictions() {
      if (predictions == null) {
        predictions = new LinkedHashMap<>();
        for (Prediction each : reply.grounds().predictions().get()) {
          predictions.merge(
              new Key(each.rule().id(), each.variant()),
              each,
              (one, other) -> other.likelihood() > one.likelihood() ? other : one);
        }
      }
      return predictions;
    }

    /** The chance that a careless error gives this answer. It is high if there are few choices. */
    private double byCarelessness(Prediction prediction) {
      if (alternatives > 0) {
        return Math.max(prediction.byCarelessness(), 1.0 / alternatives);
      }
      return prediction.byCarelessness() > 0 ? prediction.byCarelessness() : ONE_IN_TWENTY / 5;
    }

    /** Whether it is wrong, and is what this mistake gives. */
    private boolean isExplainedBy(String mistake) {
      return isWrong()
          && predictions().values().stream()
              .anyMatch(each -> each.fits() && each.rule().id().equals(mistake));
    }
  }

  private record Key(String id, String variant) {}

  /**
   * How well a rule fits.
   *
   * @param plain whether it needs no variant, such as a tie-break, to fit
   * @param weight the log of how likely the answers are under it
   * @param explained the wrong answers that it gives
   * @param byCarelessness the chance that slips at those questions would be just those answers
   */
  private record Fit(
      Diagnosis rule,
      boolean plain,
      double weight,
      int explained,
      int contradicted,
      double byCarelessness) {}

  private final List<Answer> answers = new ArrayList<>();
  private final Map<Answer, ConfirmedMistake.Case> cases = new LinkedHashMap<>();

  /** Counts an answer, which should be the player's own first try at its question. */
  public void add(Answer answer) {
    answers.add(answer);
  }

  /** Counts a wrong answer. {@code shown} is asked for only if some mistake explains it. */
  public void addWrong(Answer answer, Supplier<ConfirmedMistake.Case> shown) {
    add(answer);
    if (answer.predictions().values().stream().anyMatch(Prediction::fits)) {
      cases.put(answer, shown.get());
    }
  }

  /** A mistake, with each wrong answer that it explains. */
  public ConfirmedMistake casesOf(String mistake) {
    return new ConfirmedMistake(
        mistake,
        cases.keySet().stream()
            .filter(answer -> answer.isExplainedBy(mistake))
            .map(cases::get)
            .toList());
  }

  /** The reply to a wrong answer, with the rule that fits best and whether it is confirmed. */
  public Reply name(Answer answer) {
    Reply reply = answer.reply;
    String facts = reply.grounds().equals(Grounds.NONE) ? reply.message() : reply.grounds().facts();
    double slips = slipsAlone();
    // The sort is stable, so the commonest of equals comes first.
    List<Fit> fits =
        answer.predictions().entrySet().stream()
            .filter(entry -> entry.getValue().fits())
            .map(entry -> fit(entry.getKey(), entry.getValue().rule()))
            .sorted(
                Comparator.comparingLong(
                    fit -> -Math.round((fit.weight() + Math.log(prior(fit))) * 1e6)))
            .toList();
    if (fits.isEmpty() || fits.get(0).weight() < slips - Math.log(MARGIN)) {
      return reply.named("", false, facts);
    }
    Fit best = fits.get(0);
    boolean confirmed = isConfirmed(best, fits, slips);
    String claim =
        !confirmed
            ? best.rule().asPossibility()
            : best.explained() == 1
                ? best.rule().explanation()
                : Mistake.describe(
                    best.explained() + " of your answers fit one mistake", best.rule().id());
    return reply.named(best.rule().id(), confirmed, Text.sentences(claim, facts));
  }

  private boolean isConfirmed(Fit best, List<Fit> fits, double slips) {
    List<Fit> others =
        fits.stream().filter(fit -> !fit.rule().id().equals(best.rule().id())).toList();
    double rest =
        PRIOR_SLIPS * Math.exp(slips - best.weight())
            + PRIOR_UNNAMED * Math.exp(unnamedRule() - best.weight());
    return (best.explained() > 1 || best.byCarelessness() < ONE_IN_TWENTY)
        && slips - best.weight() < Math.log(ONE_IN_TWENTY)
        && 3 * best.contradicted() <= best.explained()
        && others.stream()
            .allMatch(
                other ->
                    best.weight() - other.weight() > Math.log(MARGIN) || merelyCopies(other, best))
        && prior(best) / (prior(best) + rest) >= SURE;
  }

  /**
   * A rare rule with a tie-break of its own can often copy a common one, and that casts no doubt.
   */
  private static boolean merelyCopies(Fit other, Fit best) {
    return best.plain()
        && !other.plain()
        && prior(other) < prior(best)
        && best.weight() > other.weight() - 0.01;
  }

  private static double prior(Fit fit) {
    return Mistake.isDeclared(fit.rule().id()) ? PRIOR_COMMON : PRIOR_DERIVED;
  }

  /** Weights are relative to the chance that careless errors give exactly these wrong answers. */
  private Fit fit(Key key, Diagnosis rule) {
    double weight = 0;
    double byCarelessness = 1;
    int explained = 0;
    int contradicted = 0;
    List<Answer> elsewhere = new ArrayList<>();
    for (Answer answer : answers) {
      Prediction prediction = answer.predictions().get(key);
      if (prediction == null) {
        elsewhere.add(answer);
        continue;
      }
      double chance = answer.isWrong() ? answer.byCarelessness(prediction) : 1;
      weight += Math.log((1 - STRAYS) * prediction.likelihood() / chance + STRAYS / 2);
      contradicted += prediction.fits() ? 0 : 1;
      if (prediction.fits() && answer.isWrong()) {
        explained++;
        byCarelessness *= chance;
      }
    }

    return new Fit(
        rule,
        key.variant().isEmpty(),
        weight + atSomeRate(elsewhere, 5),
        explained,
        contradicted,
        byCarelessness);
  }

  private double slipsAlone() {
    return atSomeRate(answers, 3);
  }

  private double unnamedRule() {
    Predicate<Answer> rulesDiffer = answer -> answer.predictions().size() > 2;
    return atSomeRate(answers.stream().filter(rulesDiffer).toList(), 1)
        + atSomeRate(answers.stream().filter(rulesDiffer.negate()).toList(), 5);
  }

  /**
   * The log of the chance of just these answers being wrong, for a player whose rate of error is
   * unknown but is expected to be one in {@code odds} + 1. This is the beta-binomial model.
   */
  private static double atSomeRate(List<Answer> given, int odds) {
    double weight = 0;
    int wrong = 1;
    int right = odds;
    for (Answer answer : given) {
      weight += Math.log((double) (answer.isWrong() ? wrong : right) / (wrong + right));
      wrong += answer.isWrong() ? 1 : 0;
      right += answer.isWrong() ? 0 : 1;
    }
    return weight;
  }
}
