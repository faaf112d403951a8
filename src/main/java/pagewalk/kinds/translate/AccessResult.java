package pagewalk.kinds.translate;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import pagewalk.machine.mmu.Outcome;
import pagewalk.machine.mmu.Slot;
import pagewalk.text.Text;

/**
 * One access that a machine has made.
 *
 * @param name such as "write 0x3A5"
 * @param hit whether the TLB hit, if there was a TLB to search
 * @param reads how many page-table entries the access read from memory
 * @param writer fills in the worksheet. It runs on demand, since it costs far more than the access
 */
public record AccessResult(
    String name,
    Outcome outcome,
    OptionalLong physical,
    Optional<Boolean> hit,
    int reads,
    Optional<Mapping> mapping,
    Consumer<AccessSheet> writer) {
  /** The page or segment that an access goes through. Its start is a multiple of the alignment. */
  public record Mapping(Slot slot, long alignment) {}

  AccessSheet worksheet() {
    AccessSheet sheet = new AccessSheet();
    writer.accept(sheet);
    return sheet;
  }

  /** The sentence that goes before a question about this access. */
  String opening() {
    return Text.capital(name) + ".";
  }
}
