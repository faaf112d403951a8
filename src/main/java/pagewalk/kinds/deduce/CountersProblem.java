package pagewalk.kinds.deduce;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pagewalk.input.json.Node;
import pagewalk.kinds.common.ExerciseProblem;
import pagewalk.kinds.common.VictimMove;
import pagewalk.machine.Pager;
import pagewalk.machine.Policy;
import pagewalk.machine.References;
import pagewalk.machine.Resident;
import pagewalk.machine.Start;
import pagewalk.machine.policy.Policies;
import pagewalk.puzzle.Diagnosis;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Sitting;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.puzzle.mistake.ReplacementMistake;
import pagewalk.text.Text;

/**
 * Aging counters from the R bits alone.
 *
 * @param ticks the R bits of all the pages at each tick, oldest tick first
 * @param initial each page's counter before the first tick
 */
record CountersProblem(List<String> ticks, int bits, List<String> initial)
    implements ExerciseProblem {
  private static final int MOST_PAGES = 8;
  private static final int MOST_TICKS = 16;
  private static final String RULE =
      "At each tick, every counter shifts one bit right, and R goes in at the left.";

  static CountersProblem read(Node puzzle) {
    Node node = puzzle.field("ticks");
    List<String> ticks = DeduceKind.words(node);
    if (ticks.isEmpty() || ticks.size() > MOST_TICKS) {
      throw node.error("give from 1 to " + MOST_TICKS + " ticks, such as \"0111 1011\"");
    }
    int pages = ticks.get(0).length();
    if (pages < 2 || pages > MOST_PAGES) {
      throw node.error(
          "a tick has one R bit for each of 2 to " + MOST_PAGES + " pages, as in \"0111 1011\"");
    }
    requireBinary(node, ticks, pages, "tick");
    int bits = puzzle.optional("bits").map(width -> width.integer(1, 32)).orElse(8);
    List<String> initial =
        puzzle
            .optional("counters")
            .map(DeduceKind::words)
            .orElse(Collections.nCopies(pages, "0".repeat(bits)));
    if (initial.size() != pages) {
      throw puzzle.field("counters").error("give a counter for each of the " + pages + " pages");
    }
    puzzle.optional("counters").ifPresent(given -> requireBinary(given, initial, bits, "counter"));
    return new CountersProblem(ticks, bits, initial);
  }

  private static void requireBinary(Node node, List<String> words, int digits, String noun) {
    for (String word : words) {
      if (!word.matches("[01]{" + digits + "}")) {
        throw node.error(
            "the "
                + noun
                + " "
                + Text.quote(word)
                + " should have "
                + Text.count(digits, "binary digit")
                + ", in quotes");
      }
    }
  }

  /** A page's counter at the start and after each tick, as the policy itself keeps it. */
  private List<String> history(int page) {
    List<String> history = new ArrayList<>(List.of(initial.get(page)));
    for (String tick : ticks) {
      Start start =
          new Start(
              List.of(new Resident(0, 0, tick.charAt(page) == '1', false, 0, 0)),
              List.of(OptionalLong.of(Long.parseLong(history.get(history.size() - 1), 2))),
              OptionalInt.empty(),
              0);
      Policy aging =
          new Pager(
                  Policies.parse("aging:tick=1:bits=" + bits),
                  1,
                  new References.Builder().build(),
                  start)
              .policy();
      aging.referenceDone(1);
      history.add(aging.notes(0).getOrDefault("counter", ""));
    }
    return history;
  }

  private String counter(int page) {
    return history(page).get(ticks.size());
  }

  private String uses(int page) {
    return ticks.stream().map(tick -> tick.substring(page, page + 1)).collect(Collectors.joining());
  }

  private String lastBits(String digits) {
    String padded = "0".repeat(bits) + digits;
    return padded.substring(padded.length() - bits);
  }

  private static String digits(String move) {
    return move.replaceFirst("^0b", "").replaceAll("[ _]", "");
  }

  private Question counterOf(int page) {
    String right = counter(page);
    String shiftedLeft = lastBits(initial.get(page) + uses(page));
    String added =
        lastBits(
            Long.toBinaryString(
                Long.parseLong(initial.get(page), 2) + uses(page).replace("0", "").length()));
    String why =
        "Page "
            + page
            + "'s counter goes "
            + String.join(
                ", ", history(page).subList(Math.max(0, ticks.size() - 7), ticks.size() + 1))
            + ".";
    return new Question(
        "What is page " + page + "'s counter after the last tick, in binary?",
        List.of(),
        2,
        move -> {
          String said = digits(move);
          if (!said.matches("[01]{" + bits + "}")) {
            return Reply.unreadable("Type all " + Text.count(bits, "binary digit") + ".");
          }
          List<Diagnosis> matching = new ArrayList<>();
          if (said.equals(shiftedLeft)) {
            matching.add(
                ReplacementMistake.SHIFTED_LEFT.because("That has the newest R at the right."));
          }
          if (said.equals(added)) {
            matching.add(
                ReplacementMistake.NFU_FOR_AGING.because("That adds up the R bits, as NFU does."));
          }
          return said.equals(right)
              ? Reply.right(why)
              : Diagnosis.diagnose(
                  matching,
                  "The leftmost bit is R at the last tick, the next is R at the tick before, and so"
                      + " on.");
        },
        new Hints(
            "Read page " + page + "'s R bits from the last tick backwards.", RULE, right, why),
        List.of(shiftedLeft, added));
  }

  /** Counters are of one width, so they sort as text. */
  private static Question victim(List<String> counters) {
    String lowest = Collections.min(counters);
    List<String> pages = IntStream.range(0, counters.size()).mapToObj(String::valueOf).toList();
    String rule = "Aging evicts the page with the lowest counter.";
    return new Question(
        "A page must go just after the last tick. Which? Any tied page may go.",
        pages.stream().map(page -> new Prompt.Choice("page " + page, "evict " + page)).toList(),
        0,
        move -> {
          int page = pages.indexOf(VictimMove.name(move));
          if (page < 0) {
            return Reply.unreadable("Type a page from 0 to " + (pages.size() - 1) + ".");
          }
          String has = "Page " + page + " has " + counters.get(page);
          return counters.get(page).equals(lowest)
              ? Reply.right(has + ", and none is lower.")
              : Reply.mistake(has + ", and another is lower.");
        },
        new Hints(
            "Compare the counters from the left.",
            rule,
            "evict " + counters.indexOf(lowest),
            "Its counter is " + lowest + ", and none is lower."));
  }

  private Board board(List<String> answers) {
    boolean zero = initial.stream().noneMatch(counter -> counter.contains("1"));
    List<Map<String, Cell>> rows = new ArrayList<>();
    for (int page = 0; page < initial.size(); page++) {
      Map<String, Cell> row = new LinkedHashMap<>();
      row.put("page", Cell.of(String.valueOf(page), Role.STRONG).in(Hue.page(page)));
      if (!zero) {
        row.put("counter before", Cell.of(initial.get(page)));
      }
      for (int tick = 0; tick < ticks.size(); tick++) {
        row.put("t" + (tick + 1), Cell.of(ticks.get(tick).substring(page, page + 1)));
      }
      rows.add(row);
    }
    List<Panel> panels =
        new ArrayList<>(
            List.of(
                Panel.Table.of("R at each tick", "t1 is the first", rows, -1),
                new Panel.Prose(
                    "Given",
                    List.of(
                        Cell.of(
                            "Aging, with counters of "
                                + Text.count(bits, "bit")
                                + (zero ? " that start at 0" : "")
                                + ". R goes in at the left.")))));
    if (!answers.isEmpty()) {
      panels.add(
          new Panel.Prose(
              Exercise.OWN_ANSWERS,
              List.of(
                  Cell.of(
                      IntStream.range(0, answers.size())
                          .mapToObj(page -> "page " + page + ": " + answers.get(page))
                          .collect(Collectors.joining(", ")),
                      Role.QUIET))));
    }
    return Board.of(panels.toArray(Panel[]::new));
  }

  @Override
  public Exercise sit() {
    int pages = initial.size();
    List<String> truth = IntStream.range(0, pages).mapToObj(this::counter).toList();
    List<String> answers = new ArrayList<>();
    return new Sitting() {
      @Override
      public Optional<Question> part() {
        if (answers.size() < pages) {
          return Optional.of(counterOf(answers.size()));
        }
        return answers.size() == pages
            ? Optional.of(victim(List.copyOf(answers)).orRight(victim(truth)))
            : Optional.empty();
      }

      @Override
      public Board board() {
        return CountersProblem.this.board(answers.stream().limit(pages).toList());
      }

      @Override
      public void record(String answer) {
        answers.add(digits(answer));
      }
    };
  }

  @Override
  public List<String> rules() {
    return List.of(
        RULE + " The page with the lowest counter is the victim.",
        "Type a counter in binary, with all its digits.");
  }
}
