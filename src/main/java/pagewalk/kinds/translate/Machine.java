package pagewalk.kinds.translate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import pagewalk.json.Node;
import pagewalk.sim.mmu.Entry;
import pagewalk.sim.mmu.Geometry;
import pagewalk.sim.mmu.LinearTable;
import pagewalk.sim.mmu.Mmu;
import pagewalk.sim.mmu.Operation;
import pagewalk.text.Text;

/** A puzzle's machine, read and checked against itself. The table is copied before it is used. */
record Machine(Geometry geometry, LinearTable table) {
  private static final int LARGEST_OFFSET = 62;

  static Machine read(Node machine) {
    machine.allowOnly(List.of("addressBits", "pageSize", "table"));
    Node table = machine.field("table");
    table.optional("type").ifPresent(type -> type.oneOf(List.of("linear")));
    table.allowOnly(List.of("type", "pages"));
    Geometry geometry = geometry(machine);
    LinearTable entries = new LinearTable();
    Map<Long, Boolean> frameIsShared = new HashMap<>();
    for (Node page : table.field("pages").items()) {
      page.allowOnly(
          List.of(
              "page",
              "frame",
              "pid",
              "valid",
              "present",
              "prot",
              "referenced",
              "modified",
              "shared"));
      Entry entry = entry(page, geometry);
      int pid = page.optional("pid").map(node -> node.integer(0, Integer.MAX_VALUE)).orElse(1);
      if (entries.put(pid, pageNumber(page.field("page"), geometry), entry)) {
        throw page.field("page").error("this page is listed twice");
      }
      if (entry.valid() && entry.present()) {
        boolean shared = page.flag("shared", false);
        Boolean other = frameIsShared.put(entry.frame().orElseThrow(), shared);
        if (other != null && !(other && shared)) {
          throw page.field("frame")
              .error("another page is in this frame. If they share it, give both \"shared\": true");
        }
      }
    }
    return new Machine(geometry, entries);
  }

  private static Geometry geometry(Node machine) {
    int addressBits = machine.field("addressBits").integer(2, Long.SIZE);
    Node pageSize = machine.field("pageSize");
    int offsetBits = Long.numberOfTrailingZeros(pageSize.unsigned());
    if (Long.bitCount(pageSize.unsigned()) != 1 || offsetBits == 0) {
      throw pageSize.error(
          "must be a power of two, such as 256 or \"4K\", not " + Text.quote(pageSize.text()));
    }
    if (offsetBits >= addressBits || offsetBits > LARGEST_OFFSET) {
      throw pageSize.error(
          "takes "
              + offsetBits
              + " offset bits, which leaves too few of the "
              + addressBits
              + " address bits for a page number");
    }
    return new Geometry(addressBits, offsetBits);
  }

  private static long pageNumber(Node page, Geometry geometry) {
    if (Long.compareUnsigned(page.unsigned(), geometry.lastPage()) > 0) {
      throw page.error("the last page of this machine is " + geometry.lastPage());
    }
    return page.unsigned();
  }

  private static Entry entry(Node page, Geometry geometry) {
    boolean valid = page.flag("valid", true);
    boolean present = page.flag("present", valid);
    Optional<Node> frame =
        valid && present ? Optional.of(page.field("frame")) : page.optional("frame");
    if (frame.isPresent()
        && Long.numberOfLeadingZeros(frame.get().unsigned()) < geometry.offsetBits()) {
      throw frame.get().error("this frame's addresses would need more than 64 bits");
    }
    return new Entry(
        valid,
        present,
        page.optional("prot").map(Machine::protection).orElse("rw-"),
        frame.stream().mapToLong(Node::unsigned).findFirst(),
        page.flag("referenced", false),
        page.flag("modified", false));
  }

  private static String protection(Node prot) {
    String letters = prot.text().toLowerCase(Locale.ROOT).replaceAll("\\p{Pd}", "-");
    if (!letters.matches("[rwx-]{1,3}")) {
      throw prot.error(
          "expected the letters r, w and x, as in \"r-x\", not " + Text.quote(prot.text()));
    }
    return Arrays.stream(Operation.values())
        .map(
            operation ->
                letters.indexOf(operation.letter()) < 0 ? "-" : String.valueOf(operation.letter()))
        .collect(Collectors.joining());
  }

  Mmu start() {
    return new Mmu(geometry, table);
  }
}
