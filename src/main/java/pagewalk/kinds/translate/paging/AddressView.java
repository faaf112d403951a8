package pagewalk.kinds.translate.paging;

import java.util.ArrayList;
import java.util.List;
import pagewalk.kinds.translate.Base;
import pagewalk.kinds.translate.Outcomes;
import pagewalk.kinds.translate.raw.RawWalk;
import pagewalk.machine.mmu.Geometry;
import pagewalk.machine.mmu.Translation;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** An address in binary, with as much of its working as is known. */
public record AddressView(PagedAccess context) {
  /** The address before it is cut. If {@code cutting}, the player can move the cut along it. */
  Panel whole(boolean cutting) {
    Geometry geometry = context.geometry();
    Panel.Field whole =
        new Panel.Field(
            "",
            binary(
                context.translation().access().address() & geometry.lastAddress(),
                geometry.addressBits()),
            Cell.EMPTY);
    return new Panel.Address(
        Text.capital(context.name()),
        sizes(),
        List.of(whole),
        cutting ? SplitQuestions.cuts(geometry) : List.of());
  }

  /** The address with its page number cut into these fields. */
  Panel cut(List<Panel.Field> page, boolean offsetKnown, int reads) {
    List<Panel.Field> fields = new ArrayList<>(page);
    fields.add(offset(offsetKnown));
    boolean counted = context.tlb().isPresent() || !(context.tableWalk() instanceof LinearWalk);
    return new Panel.Address(
        Text.capital(context.name()),
        counted
            ? "pages of "
                + Numbers.bytes(context.geometry().pageSize())
                + ", "
                + context.readCount(reads)
            : sizes(),
        fields,
        List.of());
  }

  private String sizes() {
    return context.geometry().addressBits()
        + "-bit addresses, pages of "
        + Numbers.bytes(context.geometry().pageSize());
  }

  private Panel.Field offset(boolean known) {
    return field(
        "offset",
        context.translation().offset(),
        context.geometry().offsetBits(),
        known,
        context.base(),
        Hue.OFFSET);
  }

  /** The physical address, or that there is none. */
  public Panel physical() {
    Translation translation = context.translation();
    if (translation.physical().isEmpty()) {
      return Outcomes.stopped(context.tableWalk().faultName(context));
    }
    long frame = translation.frame();
    int frameBits =
        Math.max(
            context.tableWalk() instanceof RawWalk ? 1 : context.geometry().pageBits(),
            Long.SIZE - Long.numberOfLeadingZeros(frame));
    return new Panel.Address(
        "Physical address " + context.show(translation.physical()),
        "",
        List.of(field("frame", frame, frameBits, true, context.base(), Hue.FRAME), offset(true)),
        List.of());
  }

  public static Panel.Field field(
      String name, long value, int bits, boolean known, Base base, Hue hue) {
    return new Panel.Field(
        name, binary(value, bits), Cell.of(known ? base.show(value) : "", Role.GOOD).in(hue));
  }

  public static String binary(long value, int bits) {
    String digits = Long.toBinaryString(value);
    return "0".repeat(Math.max(0, bits - digits.length())) + digits;
  }
}
