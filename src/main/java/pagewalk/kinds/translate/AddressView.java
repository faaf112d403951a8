package pagewalk.kinds.translate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.sim.mmu.Geometry;
import pagewalk.sim.mmu.Translation;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** An address in binary, with as much of its working as is known. */
record AddressView(Walk walk, Translation translation) {

  /** The virtual address, with the given stages done. */
  Panel virtual(Set<Stage> done, boolean cutting) {
    Geometry geometry = walk.geometry();
    String title = Text.capital(walk.describe(translation.access()));
    String legend =
        geometry.addressBits() + "-bit addresses, pages of " + Numbers.bytes(geometry.pageSize());
    if (!done.contains(Stage.SPLIT)) {
      Panel.Field whole =
          new Panel.Field(
              "", binary(translation.access().address(), geometry.addressBits()), Cell.EMPTY);
      return new Panel.Address(
          title, legend, List.of(whole), cutting ? SplitQuestions.cuts(geometry) : List.of());
    }
    return new Panel.Address(
        title,
        legend,
        List.of(
            field("page", translation.page(), geometry.pageBits(), done.contains(Stage.PAGE)),
            field(
                "offset",
                translation.offset(),
                geometry.offsetBits(),
                done.contains(Stage.OFFSET))),
        List.of());
  }

  /** The physical address of an access that went ahead. */
  Optional<Panel> physical() {
    if (translation.physical().isEmpty()) {
      return Optional.empty();
    }
    long frame = translation.entry().frame().orElseThrow();
    int offsetBits = walk.geometry().offsetBits();
    int frameBits =
        Math.max(walk.geometry().pageBits(), Long.SIZE - Long.numberOfLeadingZeros(frame));
    return Optional.of(
        new Panel.Address(
            "Physical address " + walk.base().show(translation.physical().getAsLong()),
            "",
            List.of(
                field("frame", frame, frameBits, true),
                field("offset", translation.offset(), offsetBits, true)),
            List.of()));
  }

  /** The access, its page, its offset, and where it ended. */
  List<Cell> summary() {
    OptionalLong physical = translation.physical();
    return List.of(
        Cell.of(walk.describe(translation.access()), Role.STRONG),
        Cell.of(walk.base().show(translation.page())),
        Cell.of(walk.base().show(translation.offset())),
        physical.isPresent()
            ? Cell.of(walk.base().show(physical.getAsLong()), Role.GOOD)
            : Cell.of(EntryQuestions.words(translation.outcome()), Role.BAD));
  }

  private Panel.Field field(String name, long value, int bits, boolean known) {
    return new Panel.Field(
        name,
        binary(value, bits),
        known ? Cell.of(walk.base().show(value), Role.GOOD) : Cell.EMPTY);
  }

  private static String binary(long value, int bits) {
    String digits = Long.toBinaryString(value);
    return "0".repeat(bits - digits.length()) + digits;
  }
}
