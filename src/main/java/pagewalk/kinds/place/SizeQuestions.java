package pagewalk.kinds.place;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.input.quantity.Notation;
import pagewalk.input.quantity.Quantity;
import pagewalk.input.quantity.Scale;
import pagewalk.machine.place.Block;
import pagewalk.machine.place.Layout;
import pagewalk.puzzle.Diagnosis;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.mistake.SumMistake;
import pagewalk.puzzle.mistake.SystemMistake;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/** The questions with a size for an answer. */
record SizeQuestions(PlaceProblem problem, Layout layout) {
  /** What a process's leaving opens. */
  Question merge(Block leaving) {
    Block hole =
        layout.freeing(leaving).holes().stream()
            .filter(each -> each.end() > leaving.start())
            .findFirst()
            .orElseThrow();
    String working =
        hole.size() == leaving.size()
            ? "No hole touches "
                + leaving.name()
                + ", so it leaves just its own "
                + problem.amount(hole.size())
                + "."
            : leaving.name()
                + "'s "
                + problem.amount(leaving.size())
                + " joins the free memory beside it, to make "
                + problem.amount(hole.size())
                + ".";
    return ask(
        leaving.name() + " leaves. How large is the hole where it was?",
        hole.size(),
        "Holes that touch become one.",
        working,
        Map.of(
            leaving.size(),
            SystemMistake.HOLES_NOT_MERGED.because("That is " + leaving.name() + "'s own size.")));
  }

  Question moved() {
    List<Block> moved = layout.movedByCompaction();
    long total = moved.stream().mapToLong(Block::size).sum();
    return ask(
        "Everything slides down towards address 0. How much has to be copied?",
        total,
        "Each process above the lowest hole moves, and is copied whole.",
        Text.list(moved.stream().map(Block::name).toList(), "and")
            + " had to move: "
            + problem.amount(total)
            + ".",
        Map.of());
  }

  /** Internal fragmentation, if blocks are rounded, and then external. */
  List<Question> measure() {
    long inside = layout.internalWaste();
    long between = layout.free();
    String internal = "Internal waste is what processes were given beyond what they asked for.";
    Question holes = external(between);
    return problem.blockSize() == 1
        ? List.of(holes)
        : List.of(
            ask(
                "In all the processes, how much is lost to internal fragmentation?",
                inside,
                internal,
                "Rounding up has given away "
                    + problem.amount(inside)
                    + " that nobody asked for"
                    + wasters()
                    + ".",
                Map.of(
                    between,
                    SystemMistake.EXTERNAL_FOR_INTERNAL.because(
                        "That is what lies in the holes."))),
            holes);
  }

  private String wasters() {
    List<String> each =
        layout.blocks().stream()
            .filter(block -> !block.isHole() && block.wanted() < block.size())
            .map(block -> (block.size() - block.wanted()) + " in " + block.name())
            .toList();
    return each.isEmpty() ? "" : ": " + Text.list(each, "and");
  }

  private Question ask(
      String text, long right, String rule, String working, Map<Long, Diagnosis> wrongAnswers) {
    return new Question(
        text,
        List.of(),
        10,
        move -> judge(move, right, rule, working, wrongAnswers),
        new Hints("Read the sizes in the bar.", rule, String.valueOf(right), working),
        wrongAnswers.keySet().stream().map(String::valueOf).toList());
  }

  private Reply judge(
      String move, long right, String rule, String working, Map<Long, Diagnosis> wrongAnswers) {
    Quantity typed;
    long said;
    try {
      typed = quantity(move);
      said = size(typed);
    } catch (InputException unread) {
      return Reply.unreadable(
          unread.getMessage() + " Type a size, such as " + problem.amount(100) + ".");
    }
    Reply reply;
    if (said == right) {
      reply = Reply.right(working);
    } else if (typed.figure().doubleValue() == right) {
      reply =
          (typed.scale().inBits() ? SumMistake.BITS_FOR_BYTES : SumMistake.WRONG_UNIT)
              .reply("The figures are right, but the unit is not.");
    } else {
      reply = Diagnosis.diagnose(Stream.ofNullable(wrongAnswers.get(said)).toList(), rule);
    }
    return move.equals(String.valueOf(said)) ? reply : reply.readAs(problem.amount(said), move);
  }

  /** Reads a size in a unit that the pack has named for itself, such as "words". */
  private Quantity inOwnUnit(String move) {
    String unit = Text.fold(problem.unit());
    String initial = unit.substring(0, Math.min(1, unit.length()));
    return Quantity.read(
        move.replaceFirst(
            "(?:" + Pattern.quote(unit) + "|(?<![a-z])" + Pattern.quote(initial) + ")\\.?$", ""),
        Notation.COUNT);
  }

  /** The question on external fragmentation, where the holes add up to {@code between}. */
  Question external(long between) {
    long inside = layout.internalWaste();
    return ask(
        "How much memory lies in holes, as external fragmentation?",
        between,
        "External waste lies between the processes: add up the holes.",
        "The holes make "
            + problem.amount(between)
            + (layout.holes().size() > 1 && between == layout.free()
                ? " ("
                    + layout.holes().stream()
                        .map(hole -> String.valueOf(hole.size()))
                        .collect(Collectors.joining(" + "))
                    + "), yet nothing over "
                    + problem.amount(layout.largestHole())
                    + " fits."
                : "."),
        inside == 0
            ? Map.of()
            : Map.of(
                inside,
                SystemMistake.INTERNAL_FOR_EXTERNAL.because(
                    "That is the waste inside the blocks.")));
  }

  /** The size that a move gives, if it can be read. */
  OptionalLong read(String move) {
    try {
      return OptionalLong.of(size(quantity(move)));
    } catch (InputException unread) {
      return OptionalLong.empty();
    }
  }

  private Optional<Scale> unit() {
    return Scale.named(Text.fold(problem.unit()), Notation.SIZE);
  }

  private Quantity quantity(String move) {
    return unit().isPresent() ? Quantity.read(move, Notation.SIZE) : inOwnUnit(move);
  }

  private long size(Quantity typed) {
    return typed.countOf(unit().orElse(Scale.NONE)).requireWhole();
  }
}
