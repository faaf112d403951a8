package pagewalk.kinds.translate.paging;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import pagewalk.kinds.translate.NumberAnswer;
import pagewalk.kinds.translate.Outcomes;
import pagewalk.machine.mmu.InvertedTable;
import pagewalk.machine.mmu.Outcome;
import pagewalk.machine.mmu.PageTable;
import pagewalk.machine.mmu.Slot;
import pagewalk.puzzle.Diagnosis;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.mistake.TranslationMistake;
import pagewalk.text.Text;

/** The questions of a search through an inverted table. */
record InvertedQuestions(InvertedTable table, PagedAccess context) {
  static final Diagnosis CHAIN_NOT_FOLLOWED =
      TranslationMistake.CHAIN_NOT_FOLLOWED.because(
          "Several pages share a bucket, so the search goes on down the chain.");

  private static final String RULE =
      "A row matches only if its pid and its page are both the ones wanted.";

  private String wanted() {
    return "page " + context.page() + " of process " + context.pid();
  }

  private static Diagnosis pidIgnored(InvertedTable.Row row) {
    return TranslationMistake.PID_IGNORED.because(
        "That page number is right, but it is process " + row.slot().pid() + "'s.");
  }

  /** The frames at which wrong searches stop. */
  Map<Long, Diagnosis> wrongFrames() {
    Map<Long, Diagnosis> frames = new LinkedHashMap<>();
    Slot slot = context.translation().slot();
    if (table.isHashed()) {
      table.chain(table.bucket(slot)).stream()
          .limit(1)
          .forEach(row -> frames.put(row.frame(), CHAIN_NOT_FOLLOWED));
    }
    table.rows().stream()
        .filter(row -> row.slot().page() == slot.page() && row.slot().pid() != slot.pid())
        .forEach(row -> frames.put(row.frame(), pidIgnored(row)));
    return frames;
  }

  Question search() {
    OptionalLong frame = context.translation().entry().frame();
    String cost = Text.count(context.translation().reads().size(), "read");
    String working =
        frame.isPresent()
            ? "Frame " + context.show(frame) + " holds " + wanted() + ", found in " + cost + "."
            : "No frame holds " + wanted() + ": a page fault, after all " + cost + ".";
    NumberAnswer answer = new NumberAnswer(frame, context.base());
    answer.wrongAnswer(
        context.translation().page(),
        TranslationMistake.PAGE_AS_INDEX,
        "The rows are frames, so the page number is no index here.");
    wrongFrames().forEach((wrong, misrule) -> answer.wrongAnswer(wrong, misrule));
    List<Prompt.Choice> choices =
        new ArrayList<>(
            Question.picks(
                LongStream.range(0, table.frames())
                    .mapToObj(row -> "frame " + context.show(row))
                    .toList()));
    choices.add(Prompt.Choice.of("page fault"));
    return new Question(
        "Search the table. Which frame holds the page, or is it a page fault?",
        choices,
        0,
        move ->
            (Outcomes.isPageFault(move) ? Optional.of(Outcome.PAGE_FAULT) : Outcomes.named(move))
                .map(said -> judgeFault(said, working))
                .orElseGet(() -> answer.judge(move, working, RULE)),
        new Hints(
            "Look down the table for " + wanted() + ".",
            RULE,
            frame.isPresent() ? "frame " + context.show(frame) : "page fault",
            working));
  }

  private Reply judgeFault(Outcome said, String working) {
    if (said != Outcome.PAGE_FAULT) {
      return Reply.unreadable(
          "First the search: give the frame, or 'page fault' if no row matches.");
    }
    return context.translation().entry().present()
        ? Reply.mistake("One of the rows does hold " + wanted() + ".")
        : Reply.right(working);
  }

  Question hash() {
    PageTable.Read read = context.translation().reads().get(0);
    String rule =
        "Add the pid to the page number, and take the remainder on dividing by "
            + table.buckets()
            + ".";
    String working =
        "("
            + context.pid()
            + " + "
            + context.page()
            + ") mod "
            + table.buckets()
            + " is "
            + context.show(read.index())
            + (read.next().isPresent()
                ? ", and that bucket leads to frame " + context.show(read.next()) + "."
                : ", and that bucket is empty.");
    NumberAnswer answer = new NumberAnswer(read.index(), context.base());
    answer.wrongAnswer(
        table.bucket(new Slot(0, context.translation().page())),
        TranslationMistake.PID_IGNORED,
        "That hashes the page alone.");
    return new Question(
        "Which bucket does " + wanted() + " hash to?",
        Question.picks(
            LongStream.range(0, table.buckets())
                .mapToObj(bucket -> "bucket " + context.show(bucket))
                .toList()),
        0,
        move -> answer.judge(move, working, rule),
        new Hints(
            "Look at the formula over the buckets.",
            rule,
            "bucket " + context.show(read.index()),
            working));
  }

  /** About the row of the read with this index. */
  Question probe(int index) {
    PageTable.Read read = context.translation().reads().get(index);
    InvertedTable.Row row = table.row(read.index()).orElseThrow();
    String right =
        row.slot().equals(context.translation().slot())
            ? "match"
            : read.next().isPresent() ? "next" : "page fault";
    String facts =
        "Frame "
            + context.show(read.index())
            + " holds page "
            + context.show(row.slot().page())
            + " of process "
            + row.slot().pid();
    String working =
        facts
            + switch (right) {
              case "match" -> ": a match.";
              case "next" -> ", so the search goes on to frame " + context.show(read.next()) + ".";
              default -> ", and the chain ends there: a page fault.";
            };
    return new Question(
        "Is frame "
            + context.show(read.index())
            + " a match, or does the search go on, or is it a page fault?",
        Question.buttons("match", "next", "page fault"),
        0,
        move -> judgeProbe(move, right, row, facts + ".", working),
        new Hints(
            "Compare the marked row with " + wanted() + ".",
            RULE + " If it does not, follow 'next' until the chain ends.",
            right,
            working));
  }

  private Reply judgeProbe(
      String move, String right, InvertedTable.Row row, String facts, String working) {
    String said =
        move.matches("m|match|yes|found|hit")
            ? "match"
            : move.matches("n|next|no") ? "next" : Outcomes.isPageFault(move) ? "page fault" : "";
    if (said.equals(right)) {
      return Reply.right(working);
    }
    if (said.isEmpty()) {
      return Reply.unreadable("Type 'match', 'next' or 'page fault'.");
    }
    if (said.equals("match")) {
      return Diagnosis.diagnose(
          List.of(
              row.slot().page() == context.translation().page()
                  ? pidIgnored(row)
                  : CHAIN_NOT_FOLLOWED),
          facts);
    }
    if (right.equals("match")) {
      return Reply.mistake(facts);
    }
    if (context.translation().outcome() == Outcome.PAGE_FAULT) {
      return Reply.unreadable(
          right.equals("next")
              ? "The chain goes on, so the hardware cannot know that yet."
              : "It is no match, but there is no next row. What does that mean?");
    }
    return Diagnosis.diagnose(List.of(CHAIN_NOT_FOLLOWED), facts);
  }
}
