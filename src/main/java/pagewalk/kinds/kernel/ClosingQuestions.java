package pagewalk.kinds.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pagewalk.kinds.common.WholeAnswer;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;

/** The parts of a stepwise exam question that are asked once the script has run. */
record ClosingQuestions(AccessRun end) {
  List<Question> all() {
    Scenario scenario = end.kernel().scenario();
    List<Question> parts = new ArrayList<>();
    String victims =
        end.written().isEmpty()
            ? "No victim is dirty."
            : "Dirty victims: " + String.join(", ", end.written()) + ".";
    if (scenario.has(Page.Origin.FILE)) {
      parts.add(
          count(
              "In all, how many times is a page written to the file?",
              end.count(Action.Verb.WRITE_FILE),
              victims + " Only the file's own pages go back to it."));
      parts.add(
          count(
              "In all, how many times is a page read from swap?",
              end.count(Action.Verb.READ_SWAP),
              "A page of the file is never read from swap, nor is one that has never been saved."));
    } else {
      parts.add(
          count(
              "In all, how many times is a page written back?",
              end.count(Action.Verb.WRITE_SWAP),
              victims));
    }
    if (scenario.tlb().isPresent()) {
      IntStream.range(0, scenario.frames()).forEach(frame -> parts.add(modifiedBit(frame)));
    } else if (scenario.emulated()) {
      parts.add(
          count(
              "At the end, how many pages have R = 1?",
              (int)
                  end.kernel().memory().mmu().resident().stream()
                      .filter(slot -> end.kernel().memory().mmu().entry(slot).referenced())
                      .count(),
              "They are the pages in memory that have trapped since the last tick."));
    }
    if (scenario.script().stream().anyMatch(step -> step.accesses().size() > 1)
        && !scenario.hasCopyOnWrite()) {
      parts.add(
          count(
              "In all, how many translations are tried, counting those that fault and those that"
                  + " are repeated?",
              end.tries().stream().mapToInt(Integer::intValue).sum(),
              "Each try goes as far as its fault, and the last try translates every page: "
                  + end.tries().stream().map(String::valueOf).collect(Collectors.joining(" + "))
                  + "."));
    }
    return parts;
  }

  private static Question count(String text, int right, String why) {
    return WholeAnswer.question(
        text,
        "Give a number.",
        said -> said == right ? Reply.right(why) : Reply.mistake(""),
        new Hints("", "", String.valueOf(right), why));
  }

  private Question modifiedBit(int frame) {
    Memory memory = end.kernel().memory();
    Optional<FrameContent> held = memory.frame(frame).content();
    boolean inTable =
        held.stream()
            .anyMatch(
                content ->
                    memory.sharers(content).stream()
                        .anyMatch(pid -> memory.mmu().entry(content.page().slot(pid)).modified()));
    boolean dirty = held.filter(memory::isUnsaved).isPresent();
    String right = !dirty ? "nowhere" : inTable ? "table" : "tlb";
    String why =
        held.isEmpty()
            ? "The frame holds no page."
            : "Page "
                + held.get().name()
                + (!dirty
                    ? " is clean."
                    : inTable
                        ? " is dirty, and its entry in the table says so."
                        : " has not left the TLB since it became dirty.");
    List<Prompt.Choice> choices =
        List.of(
            Prompt.Choice.of("nowhere"),
            new Prompt.Choice("only in the TLB", "tlb"),
            new Prompt.Choice("in the page table", "table"));
    return new Question(
        "At the end, where is M = 1 for the page in frame " + frame + "?",
        choices,
        0,
        move ->
            choices.stream()
                .filter(
                    choice -> move.equals(choice.move()) || move.equalsIgnoreCase(choice.label()))
                .findFirst()
                .map(choice -> choice.move().equals(right) ? Reply.right(why) : Reply.mistake(""))
                .orElse(Reply.unreadable("Answer nowhere, tlb or table.")),
        new Hints("", "", right, why));
  }
}
