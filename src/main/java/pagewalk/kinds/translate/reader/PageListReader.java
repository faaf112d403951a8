package pagewalk.kinds.translate.reader;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import pagewalk.input.json.Errors;
import pagewalk.input.json.Node;
import pagewalk.kinds.common.Protection;
import pagewalk.machine.mmu.Entry;
import pagewalk.machine.mmu.Geometry;
import pagewalk.machine.mmu.LinearTable;
import pagewalk.machine.mmu.Slot;
import pagewalk.text.Text;

/** Reads page sizes and lists of pages, and warns where two pages claim one frame. */
final class PageListReader {
  /** What a page's valid bit of 0 can mean. */
  public static final List<String> INVALID = List.of("segfault", "page-fault");

  private static final int LARGEST_OFFSET = 62;

  private final Geometry geometry;
  private final Map<Long, Boolean> frameIsShared = new HashMap<>();

  private final NumberReader numbers;
  private final Optional<String> invalid;
  private final int physicalBits;
  private final boolean servesFaults;
  private final Errors errors;
  private boolean whole = true;
  private boolean askedWhatInvalidMeans;

  /** Contradictions go to {@code errors}, and reading goes on. */
  PageListReader(Node machine, Geometry geometry, NumberReader numbers, Errors errors) {
    this.numbers = numbers;
    servesFaults = machine.optional("onFault").isPresent();
    invalid = machine.optional("invalid").map(node -> node.oneOf(INVALID));
    physicalBits =
        machine.optional("physicalBits").map(node -> node.integer(1, Long.SIZE)).orElse(Long.SIZE);
    this.geometry = geometry;
    this.errors = errors;
  }

  /** The pages of an address of this width. */
  /** The bytes from address 0 to the end of the highest page in a list that has been read. */
  long extent(Node pages) {
    return geometry.pageSize()
        * pages.items().stream()
            .mapToLong(page -> numbers.read(page.field("page")) + 1)
            .max()
            .orElse(0);
  }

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
              page.allowFields(TranslateFields.ENTRY);
              Entry entry = entry(page, protection);
              if (entries.putIfAbsent(slot(page), entry) != null) {
                throw page.field("page").error("this page is listed twice");
              }
              if (entry.valid() && entry.present()) {
                claim(page, entry.frame().orElseThrow());
              }
            });
    return new LinearTable(Collections.unmodifiableMap(entries));
  }

  private void claim(Node page, long frame) {
    boolean shared = page.flag("shared", false);
    Boolean other = frameIsShared.put(frame, shared);
    Node place = page.optional("frame").orElse(page);
    if (other != null && !(other && shared)) {
      numbers.warn(
          place, "another page is in this frame. If they share it, give both \"shared\": true");
    }
    if (Long.SIZE - Long.numberOfLeadingZeros(geometry.join(frame, 1)) > physicalBits) {
      numbers.warn(place, "this frame lies past " + physicalBits + " physical address bits");
    }
  }

  /** The entry of a page that only a TLB lists. Any M that the TLB has is its own. */
  Entry implied(Node held, String protection) {
    long frame = frame(held.field("frame"));
    claim(held, frame);
    return new Entry(
        true, true, Protection.read(held, protection), OptionalLong.of(frame), false, false);
  }

  /** Whether a valid bit of 0 means only that the page is not in memory. */
  private boolean invalidIsPageFault() {
    return invalid.equals(Optional.of("page-fault"));
  }

  /** Whether every page has been read, so that one not found is really not listed. */
  boolean isWhole() {
    return whole;
  }

  /** The fields {@code page} and {@code pid}. */
  Slot slot(Node owner) {
    return slot(owner.field("page"), pid(owner));
  }

  Slot slot(Node page, int pid) {
    long number = numbers.number(page);
    if (Long.compareUnsigned(number, geometry.lastPage()) > 0) {
      throw page.error("the last page of this machine is " + numbers.show(geometry.lastPage()));
    }
    return new Slot(pid, number);
  }

  static int pid(Node owner) {
    return owner.optional("pid").map(node -> node.integer(0, Integer.MAX_VALUE)).orElse(1);
  }

  long frame(Node frame) {
    return fitting(frame, numbers.number(frame));
  }

  private long fitting(Node place, long frame) {
    if (Long.numberOfLeadingZeros(frame) < geometry.offsetBits()) {
      throw place.error("this frame's addresses would need more than 64 bits");
    }
    return frame;
  }

  private Entry entry(Node page, String protection) {
    if (page.optional("entry").isPresent()) {
      return packed(page, protection);
    }
    Optional<Node> blank = page.optional("frame").filter(NumberReader::isBlank);
    boolean bit = page.flag("valid", true);
    boolean onDisk = blank.filter(mark -> Text.fold(mark.text()).endsWith("disk")).isPresent();
    boolean valid = bit || onDisk;
    boolean present = page.flag("present", bit && blank.isEmpty());
    if (present && blank.isPresent()) {
      throw blank.get().error("a page that is present needs a frame");
    }
    if (present && !bit && (valid || invalidIsPageFault())) {
      throw page.field("present").error("valid 0 means here that the page is not present");
    }
    if (!valid
        && (blank.isPresent() || servesFaults)
        && invalid.isEmpty()
        && !askedWhatInvalidMeans) {
      askedWhatInvalidMeans = true;
      numbers.warn(
          page.field("valid"),
          "valid 0 is read as a segfault, but in many books it is a page fault. Give the machine"
              + " \"invalid\": \"page-fault\" or \"segfault\"");
    }
    Optional<Node> frame =
        valid && present
            ? Optional.of(page.field("frame"))
            : page.optional("frame").filter(any -> blank.isEmpty());
    return entry(
        page, protection, valid, present, frame.stream().mapToLong(this::frame).findFirst());
  }

  private static Entry entry(
      Node page, String protection, boolean valid, boolean present, OptionalLong frame) {
    return new Entry(
        valid,
        present,
        Protection.read(page, protection),
        frame,
        page.flag("referenced", false),
        page.flag("modified", false));
  }

  /** An entry printed as one word. As in a dump, its top bit is valid and the rest is a frame. */
  private Entry packed(Node page, String protection) {
    Node word = page.field("entry");
    for (String field : List.of("frame", "valid", "present")) {
      if (page.optional(field).isPresent()) {
        throw page.field(field).error("'entry' already says this, so leave one of them out");
      }
    }
    String digits = Text.fold(word.text());
    if (!digits.matches("0x([0-9a-f]{2}){1,8}")) {
      throw word.error("expected 0x and every byte of the entry, as in \"0x8000000c\"");
    }
    long top = 1L << ((digits.length() - 2) * 4 - 1);
    boolean bit = (word.unsigned() & top) != 0;
    return entry(
        page,
        protection,
        bit,
        bit,
        bit ? OptionalLong.of(fitting(word, word.unsigned() & (top - 1))) : OptionalLong.empty());
  }
}
