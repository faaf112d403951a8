package pagewalk.kinds.translate.raw;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.stream.Collectors;
import pagewalk.kinds.common.UseBits;
import pagewalk.machine.mmu.Architecture;
import pagewalk.machine.mmu.EntryFlag;
import pagewalk.machine.mmu.EntryFormat;
import pagewalk.machine.mmu.FaultCause;
import pagewalk.machine.mmu.Operation;
import pagewalk.machine.mmu.RawEntry;
import pagewalk.machine.mmu.RawPath;
import pagewalk.machine.mmu.RawTable;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** Raw entries and their faults, in words. */
public final class RawWording {
  /** Bits 63-61 of a RISC-V entry. The machines here lack the extensions that use them. */
  static final long EXTENSION_BITS = 7L << 61;

  private RawWording() {}

  /** The RISC-V extensions whose bits are set in an entry. */
  static String extensions(long word) {
    return word > 0
        ? "Svpbmt"
        : (word & EXTENSION_BITS) == Long.MIN_VALUE ? "Svnapot" : "Svpbmt and Svnapot";
  }

  /** A short entry has all its digits, so that its top bit can be found. */
  static String word(RawEntry entry) {
    int bytes = entry.architecture().levels().entryBytes();
    return bytes > Integer.BYTES
        ? Numbers.hex(entry.word())
        : "0x" + HexDump.digits(entry.word(), bytes);
  }

  /** "level-2 table", "PML4". */
  static String tableName(Architecture architecture, int level) {
    return switch (architecture.family()) {
      case RISC_V -> "level-" + (architecture.levels().last() - level) + " table";
      case X86 -> architecture.levelNames().get(level);
      case OWN -> architecture.levelNames().get(level) + " table";
    };
  }

  /** "53-10". */
  static String range(int high, int low) {
    return high == low ? String.valueOf(high) : high + "-" + low;
  }

  static String size(RawEntry leaf) {
    return Numbers.bytes(BigInteger.TWO.pow(leaf.architecture().offsetBits(leaf.level())));
  }

  /** The sizes of an address's fields and of an entry. */
  static String sizes(Architecture architecture) {
    return "Index bits "
        + architecture.levels().bits().stream()
            .map(String::valueOf)
            .collect(Collectors.joining(" + "))
        + ", offset "
        + architecture.geometry().offsetBits()
        + ". An entry has "
        + Numbers.bytes(architecture.levels().entryBytes())
        + ".";
  }

  /** Where an entry keeps what. */
  static String bits(Architecture architecture) {
    EntryFormat format = architecture.format();
    String flags =
        format.bits().stream()
            .sorted(Comparator.comparingInt(bit -> -bit.position()))
            .map(bit -> ", " + bit.name() + " " + bit.position())
            .collect(Collectors.joining());
    return "Its bits: frame " + range(format.frameHigh(), format.frameLow()) + flags + ".";
  }

  /** The rules on which machines differ. */
  public static String rules(Architecture architecture) {
    EntryFormat format = architecture.format();
    boolean hasRights = format.hasRights();
    return switch (architecture.family()) {
      case RISC_V ->
          architecture.title()
              + ". An entry with R or X is a leaf, and only its rights count. The kernel faults on"
              + " U = 1. W needs R, and large pages must be aligned. Ignore A and D.";
      case X86 ->
          architecture.title()
              + ". Every level must allow an access. The kernel may use user pages (no SMAP), but"
              + " not write read-only ones. PS = 1 maps a large page, which faults if misaligned.";
      case OWN ->
          Text.sentences(
              "Addresses have " + architecture.geometry().addressBits() + " bits.",
              !hasRights || architecture.levels().count() == 1
                  ? ""
                  : architecture.rightsAtEveryLevel()
                      ? "Every level must allow an access."
                      : "Only the last entry's rights count.",
              format.has(EntryFlag.PRESENT) && hasRights
                  ? "Rights are checked before the present bit."
                  : "");
    };
  }

  /** How to get from an entry to what it names. */
  static String frameRule(Architecture architecture) {
    EntryFormat format = architecture.format();
    return "The frame is bits "
        + range(format.frameHigh(), format.frameLow())
        + " of the entry. Its address is that, shifted left by "
        + architecture.geometry().offsetBits()
        + ".";
  }

  private static String flag(RawEntry entry, EntryFlag flag) {
    return entry.architecture().format().name(flag) + " = " + UseBits.digit(entry.has(flag));
  }

  /** What makes a leaf above the last level. */
  static String leafRule(Architecture architecture) {
    return architecture.family() == Architecture.Family.RISC_V
        ? "An entry with R or X maps a page, at any level."
        : architecture.format().has(EntryFlag.LARGE)
            ? "An entry with "
                + architecture.format().name(EntryFlag.LARGE)
                + " = 1 maps a page, and not a table."
            : "";
  }

  /** What is wrong with an entry, to follow its name. */
  static String fault(FaultCause cause, RawEntry entry, Operation operation) {
    return switch (cause) {
      case NOT_CANONICAL ->
          throw new IllegalArgumentException("no entry is read for such an address");
      case NOT_VALID -> "has " + flag(entry, EntryFlag.VALID);
      case NOT_PRESENT -> "has " + flag(entry, EntryFlag.PRESENT) + ", so what it maps is on disk";
      case WRITE_WITHOUT_READ -> "has W without R, which is reserved";
      case POINTER_AT_LAST_LEVEL ->
          "has neither R nor X, so it points to a table, but there is no level left";
      case RESERVED_BITS ->
          "has bit "
              + Long.numberOfTrailingZeros(entry.reservedBits())
              + ((entry.reservedBits() & ~EXTENSION_BITS) == 0 && entry.isLeaf()
                  ? " set, which is reserved on a processor without " + extensions(entry.word())
                  : " set, which must be 0 "
                      + (entry.isLeaf() && entry.isLast() ? "in every entry" : "there"));
      case MISALIGNED ->
          "maps a "
              + size(entry)
              + " page, but its frame does not start at a multiple of that size";
      case OUTSIDE_MEMORY ->
          "names frame "
              + Numbers.hex(entry.frame())
              + ", which is outside the "
              + entry.architecture().physicalBits()
              + " bits of physical memory";
      case KERNEL_PAGE -> "has " + flag(entry, EntryFlag.USER) + ", which keeps user mode out";
      case USER_PAGE ->
          "has " + flag(entry, EntryFlag.USER) + ", and the kernel may not use a user page";
      case NO_PERMISSION ->
          "has "
              + flag(entry, entry.forbids(operation).orElseThrow())
              + ", which forbids "
              + (operation == Operation.EXECUTE ? "a fetch" : "a " + Text.id(operation));
    };
  }

  /** Why an access fails, with no full stop. */
  static String failure(RawPath.Failure failure, RawTable table, Operation operation) {
    Architecture architecture = table.architecture();
    if (failure.entry().isEmpty()) {
      int bits = architecture.geometry().addressBits();
      return "Bits "
          + range(Long.SIZE - 1, bits)
          + " of an address must all copy bit "
          + (bits - 1)
          + ", and these do not";
    }
    RawEntry entry = failure.entry().get();
    String empty =
        table.entries(entry.level(), entry.table()).isEmpty()
            ? "Nothing is stored in the table at "
                + Numbers.hex(entry.table())
                + ", so it reads as zeros. "
            : "";
    return empty
        + "The "
        + tableName(architecture, entry.level())
        + "'s entry, "
        + word(entry)
        + ", "
        + fault(failure.cause(), entry, operation);
  }

  /** A remark on a walk that comes back to one of its own tables, or nothing. */
  static String loop(RawPath path) {
    return path.entries().stream()
        .filter(entry -> entry.defect().isEmpty() && path.pointsBack(entry))
        .findFirst()
        .map(
            entry ->
                "The entry at "
                    + Numbers.hex(entry.address())
                    + " points back at a table on this walk, which is then read as "
                    + (entry.isLeaf() ? "a page." : "the next level."))
        .orElse("");
  }
}
