package pagewalk.kinds.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pagewalk.json.Node;
import pagewalk.kinds.common.Asks;
import pagewalk.puzzle.Limits;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.PuzzleKind;
import pagewalk.sim.mmu.Access;
import pagewalk.sim.mmu.Geometry;
import pagewalk.sim.mmu.Operation;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** Reads {@code translate} puzzles. */
public final class TranslateKind implements PuzzleKind {
  private static final Pattern ACCESS =
      Pattern.compile("(?:(r|w|x|read|write|execute)(?:[ :]+|(?=\\d)))?(.+)");

  @Override
  public String id() {
    return "translate";
  }

  @Override
  public String summary() {
    return "translate addresses";
  }

  @Override
  public List<String> fields() {
    return List.of("machine", "accesses", "ask", "base");
  }

  @Override
  public Problem read(Node puzzle) {
    Machine machine = Machine.read(puzzle.field("machine"));
    Node list = puzzle.field("accesses");
    List<Access> accesses = accesses(list, machine);
    boolean hex =
        puzzle
            .optional("base")
            .map(base -> base.oneOf(List.of("hex", "decimal")).equals("hex"))
            .orElseGet(
                () -> list.items().stream().anyMatch(item -> item.text().matches("(?i).*0[xb].*")));
    Set<String> asks = Asks.read(puzzle, Stage.OPTIONAL, Stage.STANDARD);
    return new Walk(machine, accesses, asks, hex ? Base.HEX : Base.DECIMAL);
  }

  private static List<Access> accesses(Node list, Machine machine) {
    if (list.items().size() > Limits.REFERENCES) {
      throw list.error("there are more than " + Limits.REFERENCES + " accesses, the limit");
    }
    List<Access> accesses = new ArrayList<>();
    int pid = 1;
    for (Node item : list.items()) {
      String text = Text.fold(item.text());
      if (!text.startsWith("switch")) {
        accesses.add(access(item, text, pid, machine.geometry()));
      } else if (text.matches("switch \\d{1,9}")) {
        pid = Integer.parseInt(text.substring("switch ".length()));
      } else {
        throw item.error("a switch names a process, as in \"switch 2\"");
      }
    }
    if (accesses.isEmpty()) {
      throw list.error("there is no address to translate");
    }
    return List.copyOf(accesses);
  }

  private static Access access(Node item, String text, int pid, Geometry geometry) {
    Matcher parts = ACCESS.matcher(text);
    OptionalLong address =
        parts.matches() ? Numbers.parseSize(parts.group(2)) : OptionalLong.empty();
    if (address.isEmpty()) {
      throw item.error(
          Text.quote(item.text())
              + " is not an access. Write \"0x3A5\", \"w 933\", \"x 0x10\" or \"switch 2\"");
    }
    if (Long.compareUnsigned(address.getAsLong(), geometry.lastAddress()) > 0) {
      throw item.error(
          Text.quote(item.text()) + " does not fit in " + geometry.addressBits() + " address bits");
    }
    Operation operation =
        switch (Objects.requireNonNullElse(parts.group(1), "r")) {
          case "w", "write" -> Operation.WRITE;
          case "x", "execute" -> Operation.EXECUTE;
          default -> Operation.READ;
        };
    return new Access(pid, operation, address.getAsLong());
  }
}
