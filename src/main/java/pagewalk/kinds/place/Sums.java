package pagewalk.kinds.place;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Misrule;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.sim.place.Block;
import pagewalk.sim.place.Layout;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** The questions with a size for an answer. */
record Sums(Plan plan, Layout layout) {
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
                + plan.amount(hole.size())
                + "."
            : leaving.name()
                + "'s "
                + plan.amount(leaving.size())
                + " joins the free memory beside it, to make "
                + plan.amount(hole.size())
                + ".";
    return ask(
        leaving.name() + " leaves. How large is the hole where it was?",
        hole.size(),
        "Holes that touch become one.",
        working,
        Map.of(
            leaving.size(),
            new Misrule("holes-not-merged", "That is " + leaving.name() + "'s own size.")));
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
            + plan.amount(total)
            + ".",
        Map.of());
  }

  /** Internal fragmentation, if blocks are rounded, and then external. */
  List<Question> measure() {
    long inside = layout.internalWaste();
    long between = layout.free();
    String internal = "Internal waste is what processes were given beyond what they asked for.";
    String external = "External waste lies between the processes: add up the holes.";
    Question holes =
        ask(
            "How much memory lies in holes, as external fragmentation?",
            between,
            external,
            "The holes make "
                + plan.amount(between)
                + ", yet nothing over "
                + plan.amount(layout.largestHole())
                + " fits.",
            inside == 0
                ? Map.of()
                : Map.of(
                    inside,
                    new Misrule("internal-for-external", "That is the waste inside the blocks.")));
    return plan.blockSize() == 1
        ? List.of(holes)
        : List.of(
            ask(
                "In all the processes, how much is lost to internal fragmentation?",
                inside,
                internal,
                "Rounding up has given away "
                    + plan.amount(inside)
                    + " that nobody asked for"
                    + wasters()
                    + ".",
                Map.of(
                    between,
                    new Misrule("external-for-internal", "That is what lies in the holes."))),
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
      String text, long right, String rule, String working, Map<Long, Misrule> traps) {
    String unit = Text.fold(plan.unit());
    return new Question(
        text,
        List.of(),
        10,
        move -> {
          OptionalLong said =
              Numbers.inRadix(
                  move.replaceFirst(
                          "("
                              + Pattern.quote(unit)
                              + "|"
                              + Pattern.quote(unit.substring(0, 1))
                              + ")$",
                          "")
                      .replace(",", ""),
                  10);
          if (said.isEmpty()) {
            return Reply.unreadable("Type a size in " + plan.unit() + ".");
          }
          return said.getAsLong() == right
              ? Reply.right(working)
              : Misrule.diagnose(Stream.ofNullable(traps.get(said.getAsLong())).toList(), rule);
        },
        new Hints("Read the sizes in the bar.", rule, String.valueOf(right), working),
        traps.keySet().stream().map(String::valueOf).toList());
  }
}
