package pagewalk.kinds.translate;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pagewalk.json.Errors;
import pagewalk.json.Node;
import pagewalk.kinds.common.Protection;
import pagewalk.sim.mmu.Entry;
import pagewalk.sim.mmu.Geometry;
import pagewalk.sim.mmu.LinearTable;
import pagewalk.sim.mmu.Slot;
import pagewalk.text.Text;

/** Reads page sizes and lists of pages, and checks that no two pages claim one frame. */
final class PageList {
  private static final int LARGEST_OFFSET = 62;

  private final Geometry geometry;
  private final Map<Long, Boolean> frameIsShared = new HashMap<>();

  private final Errors errors;
  private boolean whole = true;

  /** Contradictions go to {@code errors}, and reading goes on. */
  PageList(Geometry geometry, Errors errors) {
    this.geometry = geometry;
    this.errors = errors;
  }

  /** The pages of an address of this width. */
  static Geometry geometry(int addressBits, Node pageSize) {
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

  /** The pages in the order listed. {@code protection} is for those that name none. */
  LinearTable read(Node pages, String protection) {
    Map<Slot, Entry> entries = new LinkedHashMap<>();
    whole &=
        errors.checkEach(
            pages.items(),
            page -> {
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
              Entry entry = entry(page, protection);
              if (entries.putIfAbsent(slot(page), entry) != null) {
                throw page.field("page").error("this page is listed twice");
              }
              if (entry.valid() && entry.present()) {
                boolean shared = page.flag("shared", false);
                Boolean other = frameIsShared.put(entry.frame().orElseThrow(), shared);
                if (other != null && !(other && shared)) {
                  errors.add(
                      page.field("frame")
                          .error(
                              "another page is in this frame. If they share it, give both"
                                  + " \"shared\": true"));
                }
              }
            });
    return new LinearTable(Collections.unmodifiableMap(entries));
  }

  /** Whether every page has been read, so that one not found is really not listed. */
  boolean isWhole() {
    return whole;
  }

  /** The fields {@code page} and {@code pid}. */
  Slot slot(Node owner) {
    Node page = owner.field("page");
    if (Long.compareUnsigned(page.unsigned(), geometry.lastPage()) > 0) {
      throw page.error("the last page of this machine is " + geometry.lastPage());
    }
    return new Slot(pid(owner), page.unsigned());
  }

  static int pid(Node owner) {
    return owner.optional("pid").map(node -> node.integer(0, Integer.MAX_VALUE)).orElse(1);
  }

  long frame(Node frame) {
    if (Long.numberOfLeadingZeros(frame.unsigned()) < geometry.offsetBits()) {
      throw frame.error("this frame's addresses would need more than 64 bits");
    }
    return frame.unsigned();
  }

  private Entry entry(Node page, String protection) {
    boolean valid = page.flag("valid", true);
    boolean present = page.flag("present", valid);
    Optional<Node> frame =
        valid && present ? Optional.of(page.field("frame")) : page.optional("frame");
    return new Entry(
        valid,
        present,
        Protection.read(page, protection),
        frame.stream().mapToLong(this::frame).findFirst(),
        page.flag("referenced", false),
        page.flag("modified", false));
  }
}
