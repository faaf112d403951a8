package pagewalk.kinds.translate;

import java.util.List;
import java.util.Set;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Problem;
import pagewalk.sim.mmu.Access;
import pagewalk.sim.mmu.Geometry;
import pagewalk.sim.mmu.Outcome;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** A {@code translate} problem. */
record Walk(Machine machine, List<Access> accesses, Set<String> asks, Base base)
    implements Problem {
  @Override
  public Position start(long seed) {
    return new TranslatePosition(this);
  }

  @Override
  public List<String> rules() {
    return List.of(
        "Split the address, find its page's entry, and check the entry in this order. Valid 0 is a"
            + " 'segfault'. A missing r, w or x is a 'protection fault'. Present 0 is a 'page"
            + " fault'. Otherwise the access is 'ok', and goes to the frame and the same offset.",
        "Type numbers in hex (0x3A5), binary (0b1110100101) or decimal (933). Plain digits are"
            + " always decimal.");
  }

  boolean isAsked(Stage stage) {
    return asks.contains(Text.id(stage));
  }

  Geometry geometry() {
    return machine.geometry();
  }

  /** Whether any page at all could stop an access. The table shows as much, so this is no hint. */
  boolean canFault() {
    return accesses.stream()
        .map(access -> new Access(access.pid(), access.operation(), 0))
        .distinct()
        .anyMatch(
            access ->
                machine.table().pages(access.pid()).stream()
                        .filter(
                            page ->
                                machine.table().get(access.pid(), page).check(access.operation())
                                    == Outcome.OK)
                        .count()
                    <= geometry().lastPage());
  }

  boolean hasSeveralProcesses() {
    return accesses.stream().anyMatch(access -> access.pid() != 1);
  }

  /** "write 0x3A5". Hex is padded to the address's width, so that its digits line up with bits. */
  String describe(Access access) {
    String digits = Numbers.hex(access.address()).substring(2);
    String padded =
        "0x" + "0".repeat((geometry().addressBits() + 3) / 4 - digits.length()) + digits;
    return (hasSeveralProcesses() ? "process " + access.pid() + ": " : "")
        + Text.id(access.operation())
        + " "
        + (base == Base.HEX ? padded : base.show(access.address()));
  }
}
