package pagewalk.kinds.allocate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Text;

/** The player as the allocator, a round at a time. */
final class AllocatePosition implements Position {
  private static final Pattern RUN =
      Pattern.compile("(?:run|go|(?=\\d))((?:[ ,/]*\\d{1,2}(?!\\d)){0,8})");

  private final Mix mix;
  private final Computer computer;
  private final Map<String, List<Round>> rivals;
  private final List<Computer.State> states = new ArrayList<>();
  private final List<Round> rounds = new ArrayList<>();
  private final Shares shares;
  private Optional<Question> reading = Optional.empty();

  AllocatePosition(Mix mix) {
    this.mix = mix;
    computer = mix.computer();
    rivals = new Rivals(computer).all();
    states.add(computer.start());
    shares = new Shares(computer, computer.equalShares(state()));
  }

  private Computer.State state() {
    return states.get(rounds.size());
  }

  private List<Integer> unfinished() {
    return computer.unfinished(state());
  }

  @Override
  public Optional<Prompt> prompt() {
    int round = rounds.size() + 1;
    Stream<String> moves = Stream.concat(Stream.of("run"), shares.moves(unfinished()).stream());
    return unfinished().isEmpty()
        ? Optional.empty()
        : Optional.of(
            reading
                .map(question -> question.prompt(round, "round " + round))
                .orElseGet(
                    () ->
                        new Prompt(
                            round,
                            "round " + round,
                            "Share out the frames, then run the round.",
                            moves.map(Prompt.Choice::of).toList(),
                            0)));
  }

  @Override
  public Reply play(String move) {
    if (reading.isPresent()) {
      Reply reply = reading.get().judge().apply(move);
      reading = reading.filter(any -> !reply.moved());
      return reply;
    }
    Matcher run = RUN.matcher(move);
    if (!run.matches()) {
      return shares.adjust(move, unfinished());
    }
    return shares
        .settle(run.group(1).replaceFirst("^[ ,/]+", ""), unfinished())
        .map(Reply::unreadable)
        .orElseGet(this::runRound);
  }

  private Reply runRound() {
    Computer.Outcome outcome = computer.run(state(), shares.frames());
    Round round = outcome.round();
    boolean cold = Round.sum(state().resident()) == 0;
    rounds.add(round);
    states.add(outcome.after());
    shares.keepOnly(unfinished());
    List<Integer> ran = unfinished().stream().filter(job -> round.shares().get(job) > 0).toList();
    if (mix.asksWorkingSets() && !ran.isEmpty()) {
      reading = Optional.of(workingSet(ran.get((rounds.size() - 1) % ran.size())));
    }
    return Reply.played(
        AllocateDebrief.summary(round)
            + (round.isThrashing() && !cold
                ? " That is thrashing: the disk never rests, and the CPU mostly waits."
                : ""));
  }

  private Question workingSet(int index) {
    Job job = computer.jobs().get(index);
    List<String> pages = job.workingSet(state().done().get(index) - 1);
    String rule =
        "The working set is the different pages among the last "
            + job.roundLength()
            + " references.";
    String working =
        job.name()
            + "'s working set is "
            + Text.list(pages, "and")
            + ": "
            + Text.count(pages.size(), "page")
            + ".";
    return new Question(
        job.name()
            + " has just run part "
            + state().done().get(index)
            + ". How many pages are in its working set, over those "
            + job.roundLength()
            + " references?",
        List.of(),
        10,
        move -> {
          String digits = move.replaceFirst(" ?pages?$", "");
          if (!digits.matches("\\d{1,4}")) {
            return Reply.unreadable("Type how many pages that is.");
          }
          int said = Integer.parseInt(digits);
          return said == pages.size()
              ? Reply.right(working)
              : Reply.mistake(said == job.roundLength() ? "window-for-set" : "", rule);
        },
        new Hints(
            "Look at the round of " + job.name() + " just before the mark.",
            rule,
            String.valueOf(pages.size()),
            working));
  }

  @Override
  public Board board() {
    List<Panel.Bar> useful = new ArrayList<>(List.of(usefulBar("You", rounds, Role.CURRENT)));
    rivals.forEach(
        (name, played) ->
            useful.add(
                usefulBar(
                    name, played.subList(0, Math.min(played.size(), rounds.size())), Role.QUIET)));
    return new Board(
        List.of(
            List.of(programs()),
            List.of(frames(), new Panel.Bars("Useful CPU time so far", useful, 100))));
  }

  private static Panel.Bar usefulBar(String label, List<Round> played, Role role) {
    return new Panel.Bar(
        label, Round.useful(played), played.isEmpty() ? "-" : Round.useful(played) + "%", role);
  }

  private Panel programs() {
    int longest = computer.jobs().stream().mapToInt(Job::rounds).max().orElseThrow();
    List<List<Cell>> rows = new ArrayList<>();
    for (Job job : computer.jobs()) {
      int done = state().done().get(rows.size());
      Stream<Cell> cells =
          IntStream.range(0, longest)
              .mapToObj(
                  round ->
                      round >= job.rounds()
                          ? Cell.EMPTY
                          : Cell.of(
                              (round == done ? "▸" : " ") + job.text(round),
                              round == done
                                  ? Role.CURRENT
                                  : round < done ? Role.QUIET : Role.PLAIN));
      rows.add(Stream.concat(Stream.of(Cell.of(job.name(), Role.STRONG)), cells).toList());
    }
    List<String> columns =
        Stream.concat(
                Stream.of(""), IntStream.rangeClosed(1, longest).mapToObj(part -> " part " + part))
            .toList();
    return new Panel.Table(
        "The pages that each process will use",
        "▸ runs next; a reference takes 1 of the CPU, a fault "
            + computer.faultTime()
            + " of the disk",
        columns,
        rows,
        -1);
  }

  private Panel frames() {
    List<List<Cell>> rows = new ArrayList<>();
    for (Job job : computer.jobs()) {
      int index = rows.size();
      int share = shares.frames().get(index);
      Optional<Round> last =
          rounds.stream()
              .skip(Math.max(0, rounds.size() - 1))
              .filter(round -> round.references().get(index) > 0)
              .findFirst();
      rows.add(
          List.of(
              Cell.of(job.name(), Role.STRONG),
              share > 0
                  ? Cell.of(share + " " + "█".repeat(Math.min(share, 12)), Role.CURRENT)
                  : Cell.of(unfinished().contains(index) ? "swapped out" : "finished", Role.QUIET),
              last.map(
                      round ->
                          Cell.of(
                              round.faults().get(index) + " in " + round.references().get(index),
                              2 * round.faults().get(index) > round.references().get(index)
                                  ? Role.BAD
                                  : Role.GOOD))
                  .orElse(Cell.of("-", Role.QUIET))));
    }
    return new Panel.Table(
        "Frames: " + shares.spare() + " of " + computer.frames() + " spare",
        "",
        List.of("", "frames", "last faults"),
        rows,
        -1);
  }

  @Override
  public Hints hints() {
    return reading
        .map(Question::hints)
        .orElseGet(
            () -> {
              List<Integer> best = mix.planner().best(state());
              String needs =
                  Text.list(
                      unfinished().stream()
                          .map(
                              job ->
                                  computer.jobs().get(job).name()
                                      + " "
                                      + computer
                                          .jobs()
                                          .get(job)
                                          .workingSet(state().done().get(job))
                                          .size())
                          .toList(),
                      "and");
              return new Hints(
                  "Count the different pages in each marked part.",
                  "A loop that is one frame short faults every time, so give a process all that it"
                      + " needs, or "
                      + (computer.swaps() ? "swap it out." : "as little as you can."),
                  "run " + best.stream().map(String::valueOf).collect(Collectors.joining(" ")),
                  "The working sets to come are " + needs + ".");
            });
  }

  @Override
  public Ending ending() {
    return new AllocateDebrief(mix, states, rounds, rivals).ending();
  }
}
