package pagewalk.kinds.build;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import pagewalk.machine.mmu.Access;
import pagewalk.machine.mmu.Architecture;
import pagewalk.machine.mmu.Entry;
import pagewalk.machine.mmu.EntryFlag;
import pagewalk.machine.mmu.EntryFormat;
import pagewalk.machine.mmu.Geometry;
import pagewalk.machine.mmu.Operation;
import pagewalk.machine.mmu.Outcome;
import pagewalk.machine.mmu.PhysicalMemory;
import pagewalk.machine.mmu.Translation;

/** Makes accesses to pages of 4 KB, and says what became of them. */
final class Accesses {
  static final int OFFSET_BITS = 12;
  static final Geometry GEOMETRY = new Geometry(32, OFFSET_BITS);

  private Accesses() {}

  static Access to(int pid, Operation operation, long page) {
    return new Access(pid, operation, GEOMETRY.join(page, 0));
  }

  static Entry entry(long frame, String rights) {
    return new Entry(true, true, rights, OptionalLong.of(frame), false, false);
  }

  /** Such as "a write to heap[1]". */
  static String name(Operation operation, String target) {
    return switch (operation) {
          case READ -> "a read of ";
          case WRITE -> "a write to ";
          case EXECUTE -> "a fetch from ";
        }
        + target;
  }

  /** What is wrong with how an access to a page with these rights ended, if anything is. */
  static Optional<String> wrongOutcome(Translation translation, String rights) {
    boolean allowed = translation.access().operation().isAllowedBy(rights);
    if (translation.outcome() == Outcome.SEGFAULT) {
      return Optional.of("It found no valid entry, and the process died of a segfault.");
    }
    if (allowed == (translation.outcome() == Outcome.OK)) {
      return Optional.empty();
    }
    return Optional.of(
        allowed
            ? "The entry allows only "
                + translation.entry().protection()
                + ", so the process died of a protection fault."
            : "It went through, though the page must be " + rights + ".");
  }

  /** The flags of a valid entry with these rights. */
  static long flags(EntryFormat format, String rights) {
    long word = format.mask(EntryFlag.VALID);
    word = format.with(word, EntryFlag.READ, Operation.READ.isAllowedBy(rights));
    word = format.with(word, EntryFlag.WRITE, Operation.WRITE.isAllowedBy(rights));
    return format.with(word, EntryFlag.EXECUTE, Operation.EXECUTE.isAllowedBy(rights));
  }

  static PhysicalMemory memory(Map<Long, Long> words, Architecture architecture) {
    Map<Long, Integer> bytes = new HashMap<>();
    words.forEach(
        (address, word) -> bytes.putAll(PhysicalMemory.bytesOf(address, word, architecture)));
    return new PhysicalMemory(bytes);
  }
}
