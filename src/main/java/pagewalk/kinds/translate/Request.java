package pagewalk.kinds.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.input.json.Errors;
import pagewalk.input.json.Node;
import pagewalk.kinds.translate.reader.NumberReader;
import pagewalk.machine.mmu.Access;
import pagewalk.machine.mmu.Operation;
import pagewalk.puzzle.Limits;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/**
 * An access as a pack gives it.
 *
 * @param segment if it was written SEGMENT:OFFSET, in which case the address is the offset
 * @param switched whether a process switch comes just before it
 * @param backwards present if the virtual address is what is asked for. With no indexes in it, the
 *     access has the physical address, and with some it has the offset
 */
public record Request(
    Access access, OptionalLong segment, boolean switched, Optional<List<Long>> backwards) {
  private static final Pattern PHYSICAL = Pattern.compile("physical (.+)");
  private static final Pattern INDEXES =
      Pattern.compile("(?:indexes|indices) ([^+]+?)(?:,? ?(?:\\+|offset) ?(.+))?");
  private static final Pattern MODE = Pattern.compile("mode (user|kernel)");
  private static final Pattern ACCESS =
      Pattern.compile("(?:(r|w|x|read|write|execute)(?:[ :]+|(?=\\d)))?(?:([^:]+):)?([^:]+)");

  private static final Pattern PAIR = Pattern.compile("^([a-z]+ )?[(<]?(\\w+) ?, ?(\\w+)[)>]?$");

  private static final Pattern TRIPLE =
      Pattern.compile("([a-z]+ )?[(<](\\w+) ?, ?(\\w+) ?, ?(\\w+)[)>]");

  static List<Request> readAll(
      Node list, Machine machine, boolean startsInKernel, NumberReader numbers) {
    if (list.items().size() > Limits.REFERENCES) {
      throw list.error("there are more than " + Limits.REFERENCES + " accesses, the limit");
    }
    List<Request> requests = new ArrayList<>();
    Errors errors = new Errors();
    int pid = 1;
    boolean switched = false;
    boolean kernel = startsInKernel;
    for (Node item : list.items()) {
      Matcher mode = MODE.matcher(Text.fold(item.text()));
      if (mode.matches()) {
        kernel = mode.group(1).equals("kernel");
        if (!machine.hasModes()) {
          errors.add(item.error("only an 'architecture' with a user bit has modes"));
        }
        continue;
      }
      OptionalInt next = errors.read(() -> switchTo(item)).orElse(OptionalInt.of(pid));
      if (next.isEmpty()) {
        int running = pid;
        boolean first = switched;
        boolean inKernel = kernel;
        errors.check(
            () ->
                requests.add(
                    read(
                            item,
                            asPair(item, machine, numbers),
                            running,
                            first,
                            numbers,
                            machine.needsPairs())
                        .inMode(inKernel)
                        .takenBy(machine, item)));
      }
      switched = next.isPresent();
      pid = next.orElse(pid);
    }
    errors.raise();
    if (requests.isEmpty()) {
      throw list.error("there is no address to translate");
    }
    return List.copyOf(requests);
  }

  private Request takenBy(Machine machine, Node item) {
    Optional<String> refusal = machine.refusal(this);
    if (refusal.isPresent()) {
      throw item.error(Text.quote(item.text()) + " " + refusal.get());
    }
    return this;
  }

  /** Checks that an item is an access or a switch, whatever the machine. */
  static void check(Node item, NumberReader numbers) {
    if (switchTo(item).isEmpty()
        && !MODE.matcher(Text.fold(item.text())).matches()
        && !TRIPLE.matcher(Text.fold(item.text())).matches()) {
      read(item, Text.fold(item.figure()), 1, false, numbers, true);
    }
  }

  /** Process 1, and every process that a switch names. */
  static Set<Integer> processes(Node list) {
    return IntStream.concat(
            IntStream.of(1), list.items().stream().flatMapToInt(item -> switchTo(item).stream()))
        .boxed()
        .collect(Collectors.toSet());
  }

  private static OptionalInt switchTo(Node item) {
    String text = Text.fold(item.text());
    if (!text.startsWith("switch")) {
      return OptionalInt.empty();
    }
    if (!text.matches("switch \\d{1,9}")) {
      throw item.error("a switch names a process, as in \"switch 2\"");
    }
    return OptionalInt.of(Integer.parseInt(text.substring("switch ".length())));
  }

  /** The item's text, with (SEGMENT, PAGE, OFFSET) turned into SEGMENT:OFFSET. */
  private static String asPair(Node item, Machine machine, NumberReader numbers) {
    String text = Text.fold(item.figure());
    Matcher triple = TRIPLE.matcher(text);
    if (!triple.matches()) {
      return text;
    }
    long size =
        machine
            .paging()
            .orElseThrow(
                () ->
                    item.error(
                        "a segment, a page and an offset need the table type 'paged-segments'"))
            .pageSize();
    long page = number(item, triple.group(3), numbers);
    long offset = number(item, triple.group(4), numbers);
    if (Long.compareUnsigned(offset, size) >= 0
        || Long.compareUnsigned(page, Long.divideUnsigned(-1L, size)) > 0) {
      throw item.error(Text.quote(item.text()) + " does not fit pages of " + Numbers.bytes(size));
    }
    return Objects.requireNonNullElse(triple.group(1), "")
        + triple.group(2)
        + ":"
        + Numbers.hex(page * size + offset).toLowerCase(Locale.ROOT);
  }

  private static Request read(
      Node item, String text, int pid, boolean switched, NumberReader numbers, boolean pairs) {
    Matcher physical = PHYSICAL.matcher(text);
    Matcher indexes = INDEXES.matcher(text);
    if (physical.matches() || indexes.matches()) {
      String known =
          physical.matches()
              ? physical.group(1)
              : Objects.requireNonNullElse(indexes.group(2), "0");
      List<Long> all =
          physical.matches()
              ? List.of()
              : Stream.of(indexes.group(1).split("[ ,]+"))
                  .map(index -> number(item, index, numbers))
                  .toList();
      if (all.isEmpty() && !physical.matches()) {
        throw item.error("give the indexes, as in \"indexes 3 5 + 0x10\"");
      }
      return new Request(
          new Access(pid, Operation.READ, number(item, known, numbers)),
          OptionalLong.empty(),
          switched,
          Optional.of(all));
    }
    // Where a lone number is no access, a comma parts segment from offset and groups no digits.
    Matcher parts = ACCESS.matcher(pairs ? PAIR.matcher(text).replaceFirst("$1$2:$3") : text);
    OptionalLong address = parts.matches() ? numbers.parse(parts.group(3)) : OptionalLong.empty();
    boolean paired = address.isPresent() && parts.group(2) != null;
    OptionalLong segment = paired ? numbers.parse(parts.group(2)) : OptionalLong.empty();
    if (address.isEmpty() || (paired && segment.isEmpty())) {
      throw item.error(
          Text.quote(item.text())
              + " is not an access. Write \"0x3A5\", \"w 933\", \"x 0x10\", \"switch 2\" or, with"
              + " segments, \"1:400\""
              + (parts.matches() ? numbers.advice(parts.group(3)) : ""));
    }
    if (!paired) {
      numbers.doubt(item, parts.group(3), address.getAsLong());
    }
    Operation operation = Operation.named(Objects.requireNonNullElse(parts.group(1), "r"));
    return new Request(
        new Access(pid, operation, address.getAsLong()), segment, switched, Optional.empty());
  }

  private static long number(Node item, String digits, NumberReader numbers) {
    return numbers
        .parse(digits)
        .orElseThrow(
            () -> item.error(Text.quote(digits) + " is not a number" + numbers.advice(digits)));
  }

  /** Whether it gives a physical address, and asks for the virtual ones. */
  public boolean isPhysical() {
    return backwards.filter(List::isEmpty).isPresent();
  }

  /** The same request, made by another process. */
  public Request by(int pid) {
    return new Request(
        new Access(pid, access.operation(), access.address(), access.kernel()),
        segment,
        switched,
        backwards);
  }

  private Request inMode(boolean kernel) {
    return new Request(
        new Access(access.pid(), access.operation(), access.address(), kernel),
        segment,
        switched,
        backwards);
  }

  /** Why it is no address of this width, if it is not. */
  public Optional<String> overflow(int addressBits) {
    return Long.SIZE - Long.numberOfLeadingZeros(access.address()) > addressBits
        ? Optional.of("does not fit in " + addressBits + " address bits")
        : Optional.empty();
  }
}
