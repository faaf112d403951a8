package pagewalk.game.assign;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagewalk.text.Text;

/**
 * When work can be done, and by whom.
 *
 * @param attempts at each puzzle, or 0 for any number
 * @param minutes of a quiz, or 0 if it is not one
 * @param groups the sections or groups that have times of their own, by name in lower case
 * @param students the students who have more time, by account
 */
public record Terms(
    Instant opens,
    Instant due,
    int attempts,
    int minutes,
    Map<String, Times> groups,
    Map<String, Times> students,
    boolean withdrawn) {
  /** Times that differ from the class's. Each is null if it does not. */
  public record Times(@Nullable Instant opens, @Nullable Instant due, @Nullable Integer minutes) {
    public static final Times USUAL = new Times(null, null, null);

    /** These times, with any that are given in {@code later} in their place. */
    public Times updated(Times later) {
      return new Times(
          later.opens == null ? opens : later.opens,
          later.due == null ? due : later.due,
          later.minutes == null ? minutes : later.minutes);
    }
  }

  /** One student's times. */
  public record Window(Instant opens, Instant due, int minutes) {
    /** These times, with any that are given in their place. */
    public Window with(Times own) {
      return new Window(
          Objects.requireNonNullElse(own.opens(), opens),
          Objects.requireNonNullElse(own.due(), due),
          Objects.requireNonNullElse(own.minutes(), minutes));
    }

    private Window widest(Window other) {
      return new Window(
          opens.isBefore(other.opens) ? opens : other.opens,
          due.isAfter(other.due) ? due : other.due,
          Math.max(minutes, other.minutes));
    }
  }

  /**
   * A group's times replace the class's. A student who has several groups, or times of their own,
   * gets the most generous.
   */
  public Window of(String student, List<String> memberOf) {
    Window usual = usual();
    Window ofGroups =
        memberOf.stream()
            .flatMap(group -> Stream.ofNullable(groups.get(Text.fold(group))))
            .map(usual::with)
            .reduce(Window::widest)
            .orElse(usual);
    return ofGroups.widest(ofGroups.with(students.getOrDefault(student, Times.USUAL)));
  }

  /** The times of the class. */
  public Window usual() {
    return new Window(opens, due, minutes);
  }

  public Terms withTimes(Map<String, Times> ofGroups, Map<String, Times> ofStudents) {
    return new Terms(opens, due, attempts, minutes, ofGroups, ofStudents, withdrawn);
  }

  /** When the last student's time is up. */
  public Instant closes() {
    return Stream.concat(groups.values().stream(), students.values().stream())
        .flatMap(own -> Stream.ofNullable(own.due()))
        .reduce(due, BinaryOperator.maxBy(Comparator.naturalOrder()));
  }
}
