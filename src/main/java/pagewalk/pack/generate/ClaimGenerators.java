package pagewalk.pack.generate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pagewalk.kinds.claim.ClaimBank;

/** Generates questions on claims. */
final class ClaimGenerators {
  private static final int GROUP = 4;

  private record Claims(List<String> claims, @Nullable Integer selectAmong) implements Spec {
    @Override
    public String kind() {
      return "claim";
    }
  }

  private ClaimGenerators() {}

  /**
   * Single claims at level 1, and then groups. No two share a topic, so that none answers another.
   */
  static Optional<Spec> claims(Draw draw) {
    Set<String> topics = new HashSet<>();
    List<String> ids = new ArrayList<>();
    List<ClaimBank.Entry> bank = new ArrayList<>(draw.random().shuffled(ClaimBank.all()));
    // Claims from outside the course are drawn only if its own run out.
    bank.sort(Comparator.comparing(entry -> !isTaught(entry, draw)));
    for (ClaimBank.Entry entry : bank) {
      if (ids.size() < draw.by(6, 2 * GROUP, 3 * GROUP) && topics.add(entry.topic())) {
        ids.add(entry.id());
      }
    }
    return Optional.of(new Claims(ids, draw.level() == 1 ? null : GROUP));
  }

  private static boolean isTaught(ClaimBank.Entry entry, Draw draw) {
    return draw.conventions()
            .course()
            .map(course -> course.topics().contains(entry.topic()))
            .orElse(true)
        && draw.machine().flatMap(real -> entry.hardware().map(real.family()::equals)).orElse(true);
  }
}
