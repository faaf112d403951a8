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
 * When an assignment can be done, and by whom.
 *
 * @param attempts the limit for each puzzle, or 0 for no limit
 * @param minutes a quiz's time limit, or 0 if this is not a quiz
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
  /** Overrides of the class's times. A null field means no override. */
  public record Times(@Nullable Instant opens, @Nullable Instant due, @Nullable Integer minutes) {
    public static final Times USUAL = new Times(null, null, null);

    /** Returns these times, overridden by the non-null fields of {@code later}. */
    public Times updated(Times later) {
      return new Times(
          later.opens == null ? opens : later.opens,
          later.due == null ? due : later.due,
          later.minutes == null ? minutes : later.minutes);
    }
  }

  /** One student's times. */
  public record Window(Instant opens, Instant due, int minutes) {
    /** Returns this window, overridden by the non-null fields of {@code own}. */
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
