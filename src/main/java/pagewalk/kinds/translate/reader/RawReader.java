package pagewalk.kinds.translate.reader;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.input.json.Errors;
import pagewalk.input.json.Node;
import pagewalk.kinds.translate.raw.RawWalk;
import pagewalk.machine.mmu.Architecture;
import pagewalk.machine.mmu.Geometry;
import pagewalk.machine.mmu.PhysicalMemory;
import pagewalk.machine.mmu.RawPath;
import pagewalk.machine.mmu.RawTable;
import pagewalk.text.InputException;
import pagewalk.text.Numbers;

/** Reads a machine whose table is raw entries in memory, and checks it against itself. */
public final class RawReader {
  /** The top four bits of satp choose the mode, and its low 44 are the root's frame. */
  private static final int SATP_FRAME_BITS = 44;

  private final Node machine;
  private final NumberReader numbers;
  private final Architecture architecture;
  private final Map<Long, Integer> bytes = new HashMap<>();
  private final Map<Long, Node> places = new TreeMap<>(Long::compareUnsigned);

  RawReader(Node machine, NumberReader numbers) {
    this.machine = machine;
    this.numbers = numbers;
    Architecture named =
        machine.optional("vmprint").isPresent() && machine.optional("architecture").isEmpty()
            ? Architecture.SV39
            : ArchitectureReader.read(machine.field("architecture"));
    architecture =
        machine
            .optional("physicalBits")
            .map(
                bits ->
                    named.withPhysicalBits(
                        bits.integer(named.geometry().offsetBits(), named.physicalBits())))
            .orElse(named);
  }

  public static boolean isRaw(Node machine) {
    return Stream.of("architecture", "vmprint", "entries")
        .anyMatch(field -> machine.optional(field).isPresent());
  }

  Architecture architecture() {
    return architecture;
  }

  RawWalk read() {
    return machine.optional("vmprint").map(this::printed).orElseGet(this::listed);
  }

  private RawWalk printed(Node printout) {
    Stream.of("root", "entries")
        .flatMap(field -> machine.optional(field).stream())
        .findFirst()
        .ifPresent(
            extra -> {
              throw extra.error("'vmprint' already says this, so leave one of them out");
            });
    if (!architecture.isReal()) {
      throw machine
          .field("architecture")
          .error("a printout needs a real architecture, such as sv39");
    }
    Vmprint read;
    try {
      read =
          VmprintReader.read(
              printout.isList()
                  ? printout.items().stream().map(Node::raw).collect(Collectors.joining("\n"))
                  : printout.raw(),
              Architecture.named(architecture.id()));
    } catch (InputException e) {
      throw printout.error(String.valueOf(e.getMessage()));
    }
    read.notes().forEach(note -> numbers.warn(printout, note));
    read.entries()
        .forEach(
            (address, word) ->
                store(printout, PhysicalMemory.bytesOf(address, word, architecture)));
    storeData();
    return new RawWalk(
        new RawTable(architecture, read.root(), new PhysicalMemory(bytes)),
        List.copyOf(read.entries().keySet()));
  }

  private RawWalk listed() {
    Errors errors = new Errors();
    long root = errors.read(() -> root(machine.field("root"))).orElse(0L);
    if (machine.optional("memory").isEmpty() || machine.optional("entries").isPresent()) {
      errors.check(() -> errors.checkEach(cells(machine.field("entries")), this::entry));
    } else if (architecture.levels().entryBytes() > 1
        && !architecture.isReal()
        && machine.field("architecture").optional("byteOrder").isEmpty()) {
      errors.add(
          machine
              .field("architecture")
              .error(
                  "the entries are given as bytes, so say which comes first: \"byteOrder\":"
                      + " \"little\" or \"big\""));
    }
    errors.check(this::storeData);
    errors.raise();
    RawTable table = new RawTable(architecture, root, new PhysicalMemory(bytes));
    warnOfSlips(table);
    return new RawWalk(table, List.copyOf(places.keySet()));
  }

  private static List<Node> cells(Node map) {
    return map.fields().stream().filter(cell -> !cell.name().equals("comment")).toList();
  }

  private long root(Node place) {
    long root = numbers.number(place);
    Geometry geometry = architecture.geometry();
    if (architecture.family() == Architecture.Family.RISC_V
        && architecture.extendsSign()
        && root < 0) {
      throw place.error(
          "this looks like satp. The address of the table that it names is "
              + Numbers.hex(geometry.join(root & ((1L << SATP_FRAME_BITS) - 1), 0)));
    }
    if (architecture.isReal() && geometry.offset(root) != 0) {
      throw place.error(
          "this is the top table's physical address, so it must be a multiple of "
              + Numbers.bytes(geometry.pageSize())
              + ". If it is a frame, write "
              + Numbers.hex(geometry.join(root, 0)));
    }
    if (!architecture.holds(geometry.page(root))) {
      throw place.error(
          "this is outside the " + architecture.physicalBits() + " bits of physical memory");
    }
    return root;
  }

  private long address(Node cell) {
    long address =
        numbers
            .parse(cell.name())
            .orElseThrow(
                () ->
                    cell.error(
                        "expected a physical address as the name here"
                            + numbers.advice(cell.name())));
    numbers.doubt(cell, cell.name(), address);
    return address;
  }

  private void entry(Node cell) {
    long address = address(cell);
    long word = numbers.number(cell);
    int size = architecture.levels().entryBytes();
    if (Long.SIZE - Long.numberOfLeadingZeros(word) > size * Byte.SIZE) {
      throw cell.error("this does not fit in an entry of " + Numbers.bytes(size));
    }
    if (architecture.isReal() && address % size != 0) {
      throw cell.error(
          "an entry's address is its table's plus "
              + size
              + " times its index, so it is a multiple of "
              + size);
    }
    if (numbers.isDecimal()
        && cell.text().matches("[1-9]\\d{" + (2 * size - 1) + "}")
        && size >= Integer.BYTES) {
      numbers.warn(cell, "this is read as decimal. If it is hex, write 0x before it");
    }
    store(cell, PhysicalMemory.bytesOf(address, word, architecture));
    places.put(address, cell);
  }

  private void storeData() {
    Errors errors = new Errors();
    machine
        .optional("memory")
        .ifPresent(
            memory ->
                errors.checkEach(
                    cells(memory),
                    row -> {
                      long address = address(row);
                      List<Integer> values = NumberReader.bytes(row);
                      store(
                          row,
                          IntStream.range(0, values.size())
                              .boxed()
                              .collect(Collectors.toMap(at -> address + at, values::get)));
                    }));
    errors.raise();
  }

  private void store(Node place, Map<Long, Integer> more) {
    more.forEach(
        (address, value) -> {
          if (bytes.put(address, value) != null) {
            throw place.error("address " + Numbers.hex(address) + " is given twice");
          }
        });
  }

  private void warnOfSlips(RawTable table) {
    List<RawPath> paths = table.paths();
    if (paths.isEmpty()) {
      numbers.warn(
          machine.field("root"),
          "nothing is stored in the top table, so every access faults. 'root' is an address, not a"
              + " frame");
      return;
    }
    Set<Long> reached =
        paths.stream().map(path -> path.last().address()).collect(Collectors.toSet());
    places.forEach(
        (address, place) -> {
          if (!reached.contains(address) && paths.size() < RawTable.MOST_PATHS) {
            numbers.warn(place, "no walk from the root reads this entry");
          }
        });
    boolean unsaid =
        !architecture.isReal() && machine.field("architecture").optional("rights").isEmpty();
    RawTable byLeaf =
        new RawTable(architecture.withRightsAtEveryLevel(false), table.root(), table.memory());
    if (unsaid
        && paths.stream()
            .filter(RawPath::isMapped)
            .anyMatch(path -> !path.entry().equals(byLeaf.walk(path.page()).entry()))) {
      numbers.warn(
          machine.field("architecture"),
          "an upper entry takes away a right that its page has. Say whose rights count: \"rights\":"
              + " \"every-level\" or \"leaf\"");
    }
  }
}
