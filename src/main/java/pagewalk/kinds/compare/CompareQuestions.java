package pagewalk.kinds.compare;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import pagewalk.kinds.common.FaultCurve;
import pagewalk.kinds.common.TwoRuns;
import pagewalk.kinds.common.WholeAnswer;
import pagewalk.machine.StackDistances;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.text.Text;

/** The questions about two sizes of memory. */
record CompareQuestions(CompareProblem problem, TwoRuns runs) {
  private int small() {
    return problem.workload().frames();
  }

  private int large() {
    return problem.larger();
  }

  /** "fewer", "same" or "more". */
  String effect() {
    return List.of("fewer", "same", "more")
        .get(1 + Integer.signum(runs.second().faults() - runs.first().faults()));
  }

  String totals() {
    return "With "
        + runs.firstName()
        + " it makes "
        + Text.count(runs.first().faults(), "fault")
        + ", and with "
        + large()
        + " it makes "
        + runs.second().faults()
        + ".";
  }

  Question predict() {
    return new Question(
        "With "
            + runs.secondName()
            + " instead of "
            + small()
            + ", will "
            + problem.policy().title()
            + " make fewer faults, the same, or more?",
        Question.buttons("fewer", "same", "more"),
        0,
        move ->
            move.matches("fewer|less|same|more")
                ? Reply.played("Noted. A guess costs nothing: now find out.")
                : Reply.unreadable("Type 'fewer', 'same' or 'more'."),
        new Hints("This is only a guess.", "It is not marked.", effect(), totals()));
  }

  Question whoFaults(int index) {
    boolean inSmall = runs.first().steps().get(index).fault();
    boolean inLarge = runs.second().steps().get(index).fault();
    String right =
        inSmall == inLarge ? (inSmall ? "both" : "neither") : inSmall ? "small" : "large";
    String page = "Page " + problem.references().name(problem.references().page(index));
    String why =
        page
            + switch (right) {
              case "both" -> " is missing from both memories, so both fault.";
              case "neither" -> " is in each memory, so neither faults.";
              case "small" -> " is only in the larger memory, so the smaller faults.";
              default ->
                  " is in the smaller memory, and not in the larger. The extra frame has lost a"
                      + " page!";
            };
    return new Question(
        page + " is next. Which memory faults?",
        Question.buttons("neither", "small", "large", "both"),
        0,
        move -> {
          String said =
              move.matches(small() + "( frames?)?")
                  ? "small"
                  : move.matches(large() + "( frames?)?")
                      ? "large"
                      : move.replace("none", "neither")
                          .replaceFirst("(?<=small)er|(?<=large)r", "");
          if (Stream.of("neither", "small", "large", "both")
              .noneMatch(word -> !said.isEmpty() && word.startsWith(said))) {
            return Reply.unreadable("Type 'neither', 'small', 'large' or 'both'.");
          }
          return right.startsWith(said) ? Reply.right(why) : Reply.mistake(why);
        },
        new Hints(
            "Look at each memory's last column.",
            "A memory faults if the page is in none of its frames.",
            right,
            why));
  }

  Question subset() {
    OptionalInt step = runs.firstStray();
    String why =
        step.isEmpty()
            ? "After every step, all that the smaller memory holds is in the larger too. So the"
                + " larger can never fault alone."
            : "After step "
                + step.getAsInt()
                + " the smaller memory holds "
                + Text.list(runs.strays(step.getAsInt()), "and")
                + ", which the larger has lost. Only from there on can more frames hurt.";
    return numbered(
        "After which step does the smaller memory first hold a page that the larger lacks?",
        "never",
        step.stream().boxed().toList(),
        why,
        said ->
            said < 1 || said > problem.references().size()
                ? "There is no such step."
                : runs.strays(said).isEmpty()
                    ? "After step "
                        + said
                        + ", each page of the smaller memory is in the larger too."
                    : "It does by then, but it has happened earlier.",
        "Compare the two memories column by column, from the left.");
  }

  Question anomaly(FaultCurve curve) {
    List<Integer> sizes = curve.anomalies();
    String why =
        sizes.isEmpty()
            ? curve.policy().title() + "'s curve never rises."
            : "With "
                + sizes.get(0)
                + " frames there are "
                + curve.faults().get(sizes.get(0) - 1)
                + " faults, and with one fewer only "
                + curve.faults().get(sizes.get(0) - 2)
                + ".";
    return numbered(
        "With how many frames does " + curve.policy().title() + " fault more than with one fewer?",
        "none",
        sizes,
        why,
        said -> "That column is no higher than the one before it.",
        "Look for a column that is higher than the one on its left.");
  }

  Question enough(FaultCurve curve) {
    int least = Collections.min(curve.faults());
    int frames = curve.faults().indexOf(least) + 1;
    return numbered(
        "What is the fewest frames with which "
            + curve.policy().title()
            + " does as well as it ever can?",
        "",
        List.of(frames),
        "From "
            + Text.count(frames, "frame")
            + " on, only the "
            + least
            + " first loads are left. More would be wasted.",
        said -> "Find where the curve goes flat for good.",
        "Look at the right-hand end of the curve.");
  }

  Question distance(int index, int distance) {
    String page = "Page " + problem.references().name(problem.references().page(index));
    return numbered(
        page + " is next. How deep in the stack is it, counting the top as 1?",
        "new",
        distance == StackDistances.INFINITE ? List.of() : List.of(distance),
        distance == StackDistances.INFINITE
            ? page + " is new, so it faults at every size."
            : page
                + " is at depth "
                + distance
                + ", so it hits with "
                + Text.count(distance, "frame")
                + " or more.",
        said -> "Count from the top of the stack, which is 1.",
        "Find the page in the stack.");
  }

  Question total(int frames, int faults) {
    return numbered(
        "From the depths alone: how many faults does LRU make with "
            + Text.count(frames, "frame")
            + "?",
        "",
        List.of(faults),
        faults + " references are new, or deeper than " + frames + ".",
        said -> "Count the new pages, and every depth over " + frames + ".",
        "Look along the row of depths.");
  }

  /** Any of {@code right} is right, and if there is none, {@code otherwise} is. */
  private static Question numbered(
      String text,
      String otherwise,
      List<Integer> right,
      String why,
      IntFunction<String> whyNot,
      String look) {
    return new Question(
        text,
        otherwise.isEmpty() ? List.of() : Question.buttons(otherwise),
        10,
        move -> {
          if (!otherwise.isEmpty() && (move.equals(otherwise) || move.matches("never|none|no"))) {
            return right.isEmpty() ? Reply.right(why) : Reply.mistake("There is one. " + look);
          }
          return WholeAnswer.count(
              move,
              "Type a number" + (otherwise.isEmpty() ? "." : ", or '" + otherwise + "'."),
              said ->
                  right.contains((int) said)
                      ? Reply.right(why)
                      : Reply.mistake(whyNot.apply((int) said)));
        },
        new Hints(
            look,
            "Take your time, and check each one.",
            right.isEmpty() ? otherwise : String.valueOf(right.get(0)),
            why));
  }
}
