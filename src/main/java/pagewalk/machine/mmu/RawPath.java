package pagewalk.machine.mmu;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The raw entries that the hardware reads on the way to a page, from the top.
 *
 * @param entries none if the address is not canonical
 */
public record RawPath(long page, List<RawEntry> entries) {
  /** A failed check and the entry that failed it. There is no entry if the address is wrong. */
  public record Failure(FaultCause cause, Optional<RawEntry> entry) {}

  public RawEntry last() {
    return entries.get(entries.size() - 1);
  }

  private Optional<Failure> defect() {
    return entries.isEmpty()
        ? Optional.of(new Failure(FaultCause.NOT_CANONICAL, Optional.empty()))
        : last().defect().map(cause -> new Failure(cause, Optional.of(last())));
  }

  /** Whether the walk ends at a page that is in memory. */
  public boolean isMapped() {
    return defect().isEmpty() && last().isLeaf() && last().isPresent();
  }

  private List<Failure> refusals(Operation operation, boolean kernel) {
    List<Failure> refusals = new ArrayList<>();
    for (RawEntry entry : entries) {
      boolean usable = entry.defect().isEmpty() || entry.failsOnlyWhenUsed();
      if (usable && (entry.isLeaf() || entry.architecture().checksEveryLevel())) {
        for (FaultCause cause : entry.refusals(operation, kernel)) {
          refusals.add(new Failure(cause, Optional.of(entry)));
        }
      }
    }
    return refusals;
  }

  /** Returns every check that an access fails. The first one determines the outcome. */
  public List<Failure> failures(Access access) {
    List<Failure> failures = new ArrayList<>(defect().stream().toList());
    boolean permissionsFirst = !entries.isEmpty() && last().failsOnlyWhenUsed();
    failures.addAll(
        permissionsFirst ? 0 : failures.size(), refusals(access.operation(), access.kernel()));
    if (defect().isEmpty() && !last().isPresent()) {
      failures.add(new Failure(FaultCause.NOT_PRESENT, Optional.of(last())));
    }
    return failures;
  }

  /** Whether an entry points to a table that the walk has already read. */
  public boolean pointsBack(RawEntry entry) {
    return entries.subList(0, entry.level() + 1).stream()
        .anyMatch(above -> above.table() == entry.target());
  }

  private String protection(boolean kernel) {
    return Stream.of(Operation.values())
        .map(use -> refusals(use, kernel).isEmpty() ? String.valueOf(use.letter()) : "-")
        .collect(Collectors.joining());
  }

  /** The combined result of the walk, as a TLB would hold it. */
  public Entry entry() {
    return defect().isPresent()
        ? Entry.INVALID
        : new Entry(
            true,
            last().isPresent(),
            protection(false),
            last().isPresent() ? OptionalLong.of(last().frame()) : OptionalLong.empty(),
            last().has(EntryFlag.ACCESSED),
            last().has(EntryFlag.DIRTY),
            protection(true),
            last().largeBits());
  }
}
