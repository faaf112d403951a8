package pagewalk.kinds.policy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pagewalk.kinds.common.VictimMove;
import pagewalk.machine.Frames;
import pagewalk.machine.Run;
import pagewalk.machine.Visit;
import pagewalk.puzzle.Diagnosis;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.mistake.Prediction;
import pagewalk.puzzle.mistake.ReplacementMistake;
import pagewalk.text.Text;

/** What the hand does next. Naming the sweep's victim outright is right too, and ends the sweep. */
record SweepQuestion(PolicyProblem problem, Run run, Sweep sweep) implements ClockQuestion {
  private static final String CLEAR_BOTH = "clear (r ?(and |,|, )?m|both)";

  static String move(Visit.Verb verb) {
    return switch (verb) {
      case CLEAR -> "clear R";
      case SCHEDULE -> "schedule write";
      default -> Text.id(verb);
    };
  }

  private boolean isPlain() {
    return run.policy().verbs().size() == 1;
  }

  private boolean isSettling() {
    return sweep.visit().verb() == Visit.Verb.SETTLE;
  }

  @Override
  public String text() {
    if (isSettling()) {
      return "The hand has gone right round, and found nothing old and clean. Which page goes?";
    }
    return Text.sentences(
        "Page " + run.references().name(run.incoming()) + " needs a frame.",
        sweep.visit().phase(),
        sweep.state().queues().isEmpty()
            ? "The hand is on page " + here() + "."
            : "Page " + here() + " is at the front.",
        isPlain() ? "Clear its R, or evict?" : "What now?");
  }

  @Override
  public List<Prompt.Choice> choices() {
    List<Prompt.Choice> choices = new ArrayList<>(VictimMove.choices(run));
    if (isSettling()) {
      return choices;
    }
    Collections.rotate(choices, -sweep.hand());
    // Pages are named on the ring, so that the buttons match the question.
    choices.replaceAll(choice -> new Prompt.Choice("", choice.move()));
    if (isPlain() && sweep.underHand().dirty()) {
      choices.add(0, Prompt.Choice.of("clear R and M"));
    }
    choices.add(0, Prompt.Choice.of("evict"));
    choices.addAll(
        0, run.policy().verbs().stream().map(verb -> Prompt.Choice.of(move(verb))).toList());
    return choices;
  }

  /** The frame that an accepted move empties, or {@link Frames#NONE} if the sweep goes on. */
  int victim(String move) {
    return verb(move)
        .map(verb -> verb == Visit.Verb.EVICT ? sweep.hand() : Frames.NONE)
        .orElseGet(() -> VictimMove.frame(run, move));
  }

  /** What a move does at the hand, unless it names a page. */
  private Optional<Visit.Verb> verb(String move) {
    if (move.matches("c|clear|clear r|r ?=? ?0|" + CLEAR_BOTH + (isPlain() ? "|next|pass" : ""))
        || (move.startsWith("clear ")
            && VictimMove.frame(run, move.substring(6)) == sweep.hand())) {
      return Optional.of(Visit.Verb.CLEAR);
    }
    Visit.Verb verb =
        move.matches("p|pass|next|skip")
            ? Visit.Verb.PASS
            : move.matches("count|add|add one|\\+1?")
                ? Visit.Verb.COUNT
                : move.matches("s|schedule|(schedule )?write( back)?")
                    ? Visit.Verb.SCHEDULE
                    : Visit.Verb.SETTLE;
    return move.matches("e|evict")
        ? Optional.of(Visit.Verb.EVICT)
        : Optional.of(verb).filter(run.policy().verbs()::contains);
  }

  @Override
  public Reply judge(String move) {
    String[] words =
        Stream.concat(Stream.of("evict"), run.policy().verbs().stream().map(Text::id))
            .toArray(String[]::new);
    return VictimMove.ambiguity(run, move, words)
        .orElseGet(
            () ->
                verb(move)
                    .map(verb -> judgeVerb(verb, move))
                    .orElseGet(
                        () -> {
                          int frame = VictimMove.frame(run, move);
                          return frame == Frames.NONE
                              ? VictimMove.unreadable(
                                  run,
                                  move,
                                  isSettling()
                                      ? ""
                                      : "Or move the hand on with "
                                          + Text.list(
                                              run.policy().verbs().stream()
                                                  .map(verb -> Text.quote(Text.id(verb)))
                                                  .toList(),
                                              "or")
                                          + ".")
                              : evict(frame);
                        }));
  }

  private Reply judgeVerb(Visit.Verb verb, String move) {
    Visit.Verb right = sweep.visit().verb();
    if (isSettling()) {
      return Reply.unreadable("The sweep is over. Name the page that goes.");
    }
    if (verb == right) {
      return move.matches(CLEAR_BOTH) && sweep.underHand().dirty()
          ? Diagnosis.diagnose(
              List.of(WrongBits.SWEEP_CLEARS_M),
              "Otherwise the write to " + here() + " would be lost.")
          : rightVerb(verb);
    } // Someone who meant 'count' by its first letter must not be marked wrong.
    if (move.equals("c")
        && run.policy().verbs().contains(Visit.Verb.COUNT)
        && !sweep.isReferenced(sweep.hand())) {
      return Reply.unreadable("'c' is short for 'clear', and R is 0 already. For 'count', type +.");
    }
    if (verb == Visit.Verb.COUNT && right == Visit.Verb.EVICT) {
      return Reply.unreadable("Yes, the count goes up. And what does that make it?");
    }
    if (verb == Visit.Verb.CLEAR && right == Visit.Verb.PASS && !sweep.isReferenced(sweep.hand())) {
      return Reply.unreadable("Its R is 0 already.");
    }
    // This answers for the hand's step, so it is wrong even if the sweep will come back here.
    if (verb == Visit.Verb.EVICT && !run.policy().allows(sweep.hand(), run.incoming())) {
      return evict(sweep.hand());
    }
    return verb == Visit.Verb.CLEAR && right == Visit.Verb.PASS
        ? ReplacementMistake.FIRST_TURN_CLEARS.reply(why())
        : isPlain() && verb == Visit.Verb.CLEAR
            ? ReplacementMistake.R_REVERSED.reply(why())
            : Reply.mistake(why());
  }

  /**
   * Following the hand step by step says nothing of most wrong rules, but it does of those about R.
   */
  private Reply rightVerb(Visit.Verb verb) {
    List<Prediction> refuted =
        verb == Visit.Verb.CLEAR
            ? List.of(
                Prediction.of(ClockRules.Change.R_IGNORED.rule(true), false),
                Prediction.of(ClockRules.Change.R_REVERSED.rule(true), false))
            : verb == Visit.Verb.PASS
                ? List.of(Prediction.of(ReplacementMistake.FIRST_TURN_CLEARS.because(""), false))
                : List.of();
    return Reply.right(why())
        .weighing(
            "",
            () ->
                verb == Visit.Verb.PASS && !sweep.isReferenced(sweep.hand()) ? List.of() : refuted);
  }

  private Reply evict(int frame) {
    if (run.policy().allows(frame, run.incoming())) {
      Reply right =
          Reply.right(
              sweep.visit().verb() == Visit.Verb.EVICT
                  ? why()
                  : "Page " + run.nameIn(frame) + " " + run.policy().reason(frame) + ".");
      return sweep.done() == 0 ? new WrongVictims(problem, run).weigh(right, frame) : right;
    }
    String facts =
        isSettling()
            ? sweep.visit().phase()
            : frame == sweep.hand()
                ? why()
                : "The sweep goes on from page "
                    + here()
                    + ", and "
                    + (isPlain() && sweep.isReferenced(frame)
                        ? "would spare page " + run.nameIn(frame) + ", whose R is 1."
                        : "stops at another page before it could take " + run.nameIn(frame) + ".");
    if (sweep.done() == 0) {
      return new WrongVictims(problem, run).weigh(Reply.mistake(facts), frame);
    }
    // The other rules would have parted from this sweep before now.
    return Reply.mistake(facts)
        .weighing(
            facts,
            () ->
                isPlain() && frame == sweep.hand()
                    ? List.of(Prediction.of(ClockRules.Change.R_IGNORED.rule(true), true))
                    : List.of());
  }

  @Override
  public Hints hints() {
    return new Hints(
        isSettling()
            ? "Look for a scheduled write, and then for M = 0."
            : "Look at the bits of page "
                + here()
                + (sweep.state().queues().isEmpty()
                    ? ", under the hand."
                    : ", at the front of the queue."),
        isSettling() ? sweep.visit().phase() : problem.policy().rule(),
        sweep.hasStopped() ? VictimMove.of(run, sweep.visit().frame()) : move(sweep.visit().verb()),
        why());
  }

  @Override
  public ClockBoard.Asking about() {
    return ClockBoard.Asking.VICTIM;
  }

  private String why() {
    return "Page " + run.nameIn(sweep.visit().frame()) + " " + sweep.visit().why() + ".";
  }

  private String here() {
    return run.nameIn(sweep.hand());
  }
}
