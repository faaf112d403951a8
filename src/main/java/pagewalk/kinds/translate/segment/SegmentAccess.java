package pagewalk.kinds.translate.segment;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import pagewalk.kinds.translate.Base;
import pagewalk.kinds.translate.Outcomes;
import pagewalk.kinds.translate.Request;
import pagewalk.machine.mmu.Operation;
import pagewalk.machine.mmu.Outcome;
import pagewalk.machine.mmu.Segment;
import pagewalk.text.Text;

/** The working of an access as far as its segment, in numbers and in words. */
record SegmentAccess(SegmentMachine machine, Request request, Base base) {
  /** Whether the player has to take the segment's number out of the address. */
  boolean isPacked() {
    return request.segment().isEmpty() && machine.segmentBits().orElse(0) > 0;
  }

  long number() {
    return request
        .segment()
        .orElse(isPacked() ? request.access().address() >>> machine.offsetBits() : 0);
  }

  long offset() {
    return request.access().address() & (-1L >>> (Long.SIZE - machine.offsetBits()));
  }

  List<Segment> table() {
    return machine.segments().getOrDefault(request.access().pid(), List.of());
  }

  Optional<Segment> segment() {
    return Long.compareUnsigned(number(), table().size()) < 0
        ? Optional.of(table().get((int) number()))
        : Optional.empty();
  }

  Operation operation() {
    return request.access().operation();
  }

  Outcome outcome() {
    return segment()
        .map(segment -> segment.check(operation(), offset(), machine.offsetBits()))
        .orElse(Outcome.SEGFAULT);
  }

  long displacement() {
    return segment().orElseThrow().displacement(offset(), machine.offsetBits());
  }

  /** Base plus offset, if the checks pass. */
  OptionalLong sum() {
    return outcome() == Outcome.OK
        ? OptionalLong.of(segment().orElseThrow().base() + displacement())
        : OptionalLong.empty();
  }

  String name() {
    return "segment " + Long.toUnsignedString(number());
  }

  /** What the checks find, with no full stop. */
  String evidence() {
    if (segment().isEmpty()) {
      return "There is no " + name();
    }
    Segment segment = segment().get();
    if (outcome() == Outcome.PROTECTION_FAULT) {
      return Text.capital(name())
          + " is "
          + segment.protection()
          + ", and to "
          + Text.id(operation())
          + " it needs "
          + operation().letter();
    }
    boolean inside = outcome() == Outcome.OK;
    String limit = name() + "'s limit of " + base.show(segment.limit());
    return "Offset "
        + base.show(offset())
        + (segment.growsDown()
            ? " is "
                + base.show(-displacement())
                + " back from "
                + base.show(1L << machine.offsetBits())
                + (inside ? ", within " : ", past ")
                + limit
            : (inside ? " is below " : " is not below ") + limit);
  }

  String verdict() {
    return evidence() + (outcome() == Outcome.OK ? "." : ": a " + Outcomes.words(outcome()) + ".");
  }

  String working() {
    if (sum().isEmpty()) {
      return verdict();
    }
    Segment segment = segment().orElseThrow();
    return verdict()
        + " "
        + base.show(segment.base())
        + (segment.growsDown() ? " - " + base.show(-displacement()) : " + " + base.show(offset()))
        + " = "
        + base.show(sum().getAsLong())
        + ".";
  }
}
