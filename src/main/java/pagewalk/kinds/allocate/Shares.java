package pagewalk.kinds.allocate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.puzzle.Reply;
import pagewalk.text.Text;

/** The frames of each process for the coming round, as the player moves them about. */
final class Shares {
  private static final Pattern MOVE =
      Pattern.compile("(give|steal|swap)(?: (?:in|out|to|from))? (\\S+)(?: (\\d{1,2}))?");

  private final Computer computer;
  private final List<Integer> frames;

  Shares(Computer computer, List<Integer> frames) {
    this.computer = computer;
    this.frames = new ArrayList<>(frames);
  }

  List<Integer> frames() {
    return List.copyOf(frames);
  }

  int spare() {
    return computer.frames() - Round.sum(frames);
  }

  /** Takes back the frames of the processes that have finished. */
  void keepOnly(List<Integer> unfinished) {
    for (int job = 0; job < frames.size(); job++) {
      frames.set(job, unfinished.contains(job) ? frames.get(job) : 0);
    }
  }

  List<String> moves(List<Integer> unfinished) {
    return Stream.of("give", "steal", "swap")
        .limit(computer.swaps() ? 3 : 2)
        .flatMap(
            verb -> unfinished.stream().map(job -> verb + " " + computer.jobs().get(job).name()))
        .toList();
  }

  /** Gives, steals or swaps, if the line says so and it can be done. */
  Reply adjust(String move, List<Integer> unfinished) {
    Matcher parts = MOVE.matcher(move);
    int job =
        parts.matches()
            ? computer.jobs().stream()
                .map(each -> Text.fold(each.name()))
                .toList()
                .indexOf(parts.group(2))
            : -1;
    if (!unfinished.contains(job)) {
      String name = computer.jobs().get(unfinished.get(0)).name();
      return Reply.unreadable(
          "Type 'give "
              + name
              + "', 'steal "
              + name
              + "'"
              + (computer.swaps() ? ", 'swap " + name + "'" : "")
              + " or 'run'.");
    }
    int count = parts.group(3) == null ? 1 : Integer.parseInt(parts.group(3));
    boolean out =
        move.startsWith("swap out") || (!move.startsWith("swap in") && frames.get(job) > 0);
    int share =
        switch (parts.group(1)) {
          case "give" -> frames.get(job) + count;
          case "steal" -> frames.get(job) - count;
          default -> out ? 0 : frames.get(job) + Math.max(1, spare());
        };
    String name = computer.jobs().get(job).name();
    if (share - frames.get(job) > spare()) {
      return Reply.unreadable(
          (spare() == 0 ? "No frame is spare." : "Too few are spare.")
              + " Steal from another process first.");
    }
    if (share < (computer.swaps() ? 0 : 1)) {
      return Reply.unreadable(
          computer.swaps()
              ? name + " has too few to give up."
              : "Here every process must keep a frame.");
    }
    frames.set(job, share);
    return Reply.played(
        share == 0 ? name + " is swapped out." : name + " has " + Text.count(share, "frame") + ".");
  }

  /**
   * Sets the shares from the numbers after "run", if there are any. Says why they cannot run, if
   * so.
   */
  Optional<String> settle(String numbers, List<Integer> unfinished) {
    List<Integer> given =
        numbers.isBlank()
            ? frames()
            : Stream.of(numbers.strip().split("[ ,/]+")).map(Integer::parseInt).toList();
    List<Integer> wanted =
        given.size() != unfinished.size() || numbers.isBlank()
            ? given
            : IntStream.range(0, frames.size())
                .mapToObj(job -> unfinished.contains(job) ? given.get(unfinished.indexOf(job)) : 0)
                .toList();
    if (wanted.size() != frames.size()) {
      return Optional.of("Give a share for each process, in order.");
    }
    if (Round.sum(wanted) > computer.frames()) {
      return Optional.of("There are only " + computer.frames() + " frames.");
    }
    long running = unfinished.stream().filter(job -> wanted.get(job) > 0).count();
    if (running < (computer.swaps() ? 1 : unfinished.size())) {
      return Optional.of(
          computer.swaps()
              ? "No process has a frame. Bring one in with 'swap' or 'give'."
              : "Here every process must keep a frame.");
    }
    Collections.copy(frames, wanted);
    keepOnly(unfinished);
    return Optional.empty();
  }
}
