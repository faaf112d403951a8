package pagewalk.kinds.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pagewalk.kinds.common.Rivalry;
import pagewalk.puzzle.Appraisal;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.Flaw;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Practice;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.Solution;
import pagewalk.text.Spelling;
import pagewalk.text.Text;

/**
 * A {@code kernel} problem.
 *
 * @param asksTraps whether the player makes the first move at every trap, even if it is forced
 * @param asksForcedActions whether the player also makes the forced moves that follow
 * @param shown the routine moves that the player is assumed to know already
 * @param stepwise whether an exam asks about every access
 */
record KernelProblem(
    Scenario scenario,
    VictimSolver solver,
    boolean asksTraps,
    boolean asksForcedActions,
    List<String> shown,
    boolean stepwise)
    implements Problem {
  @Override
  public Position start() {
    return new Practice(new KernelExercise(this));
  }

  @Override
  public boolean hasMove(String move) {
    return move.equals("restart");
  }

  @Override
  public List<String> rules() {
    List<String> rules =
        new ArrayList<>(
            List.of(
                "'kill' a process that uses a page it does not have, or in a way that it may not."
                    + " Otherwise 'take' a free frame or 'evict' a page. 'write back' the victim if"
                    + " its M is 1, 'invalidate' each entry that maps it, and 'flush' it from the"
                    + " TLB. 'read' the new page in, 'map' it, and 'restart' the instruction.",
                "Other threads run while you work. So finish with the victim before you fill its"
                    + " frame, and fill the frame before you map it. To start the puzzle again,"
                    + " press Ctrl-R or type 'restart puzzle'."));
    if (!asksForcedActions) {
      rules.add(0, "Here you make only each trap's first move. The rest plays by itself:");
    } else {
      rules.add(
          "A routine move that has been shown twice, here or in earlier puzzles, is done for you.");
    }
    if (scenario.hasSeveralOrigins()) {
      rules.add(
          "'from' says where a page's data is: 'zero' fills a page that has none yet, and a mapped"
              + " file takes 'read file' and 'write file'.");
    }
    if (scenario.hasSharing()) {
      rules.add("A page that another process has in memory needs only 'map'.");
    }
    if (scenario.hasCopyOnWrite()) {
      rules.add(
          "'may' is what a process is entitled to, and 'prot' what its entry allows. A write to a"
              + " page still shared needs a frame and 'copy'. The last sharer needs only 'allow"
              + " write'.");
    }
    if (scenario.pool().isPresent()) {
      Scenario.Pool pool = scenario.pool().get();
      rules.add(
          """
          Faults take frames from the pool. When fewer than %s are free, evict until %s are. A \
          free frame keeps its page until it is taken, so you can 'reclaim' it.\
          """
              .formatted(pool.least(), pool.refill()));
    }
    if (scenario.emulated()) {
      rules.add(
          "Pages are mapped with no permissions. 'allow read' sets R, and 'allow write' sets R and"
              + " M.");
    }
    rules.add(
        "Each fault that fills a frame costs 1"
            + (scenario.writeCost() > 0 ? ", and a write-back " + scenario.writeCost() : "")
            + ". Three stars take no mistake and the least cost possible. The rivals never evict a"
            + " page that the instruction needs.");
    return rules;
  }

  @Override
  public Appraisal appraise(Solution solution) {
    Appraisal rivalry = Rivalry.of(solution);
    List<String> listed =
        scenario.pages().stream().filter(page -> !page.pids().isEmpty()).map(Page::name).toList();
    for (Page page : scenario.pages()) {
      Optional<String> meant =
          Spelling.misspelt(page.name(), listed)
              .filter(any -> page.pids().isEmpty() && page.name().matches("\\D+"));
      if (meant.isPresent()) {
        return rivalry.only(
            Flaw.LIKELY_SLIP,
            "run",
            "page %s is not listed, so using it is illegal: did you mean %s?"
                .formatted(page.name(), Text.quote(meant.get())));
      }
    }
    // A puzzle that teaches traps need not have hard choices of victim, so report no flaws.
    return asksTraps ? new Appraisal(rivalry.scores(), List.of()) : rivalry;
  }

  @Override
  public String extent() {
    return Text.count(scenario.script().size(), "step");
  }

  @Override
  public Optional<Exercise> examForm() {
    return Optional.of(stepwise ? new StepwiseExam(scenario) : ExamQuestions.summary(scenario));
  }
}
