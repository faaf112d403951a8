package pagewalk.pack.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pagewalk.machine.References;
import pagewalk.machine.mmu.Architecture;
import pagewalk.puzzle.course.Conventions;
import pagewalk.puzzle.course.Course;
import pagewalk.text.Numbers;

/**
 * The random numbers, level and conventions from which a generator makes a question. Levels run
 * from 1 to 3.
 *
 * @param wanted the named mistakes that the question must expose
 */
public record Draw(SeededRandom random, int level, Conventions conventions, List<String> wanted) {
  /** The value for this level. */
  public int by(int easy, int middling, int hard) {
    return List.of(easy, middling, hard).get(level - 1);
  }

  /** Distinct numbers, drawn from the {@code range} numbers that start at {@code first}. */
  List<Integer> numbers(int count, int first, int range) {
    return random.distinct(count, range).stream().map(number -> first + number).toList();
  }

  /** The real machine that the course teaches. */
  public Optional<Architecture> machine() {
    return conventions.course().flatMap(Course::architecture);
  }

  /** The offset bits of the course's machine, or {@code otherwise} if there is none. */
  public int offsetBits(int otherwise) {
    return machine().map(real -> real.geometry().offsetBits()).orElse(otherwise);
  }

  /** The page-number bits of the course's machine, or {@code otherwise} if there is none. */
  public int pageBits(int otherwise) {
    return machine().map(real -> real.geometry().pageBits()).orElse(otherwise);
  }

  /** A random address in a page, with a nonzero offset. */
  public long address(long page, int offsetBits) {
    return (page << offsetBits) + random.between(1, (1 << offsetBits) - 1);
  }

  /** An access to a random address in a page, as a pack writes it: "r 0x3A5". */
  public String access(String operation, long page, int offsetBits) {
    return operation + " " + Numbers.hex(address(page, offsetBits));
  }

  /**
   * A random reference string over pages numbered from 1. It favours recent pages, but never uses
   * the same page twice in a row.
   */
  public String string(int pages, int length, boolean writes) {
    List<Integer> string = new ArrayList<>();
    while (string.size() < length) {
      int page =
          string.size() > 2 && random.oneIn(4)
              ? string.get(string.size() - random.between(2, 3))
              : random.between(1, pages);
      if (string.isEmpty() || page != string.get(string.size() - 1)) {
        string.add(page);
      }
    }
    StringBuilder text = new StringBuilder();
    for (int page : string) {
      text.append(page).append(writes && random.oneIn(3) ? "w " : " ");
    }
    return text.toString().strip();
  }

  /** Parses a generated reference string, without the checks that typed input needs. */
  public static References read(String string) {
    References.Builder references = new References.Builder();
    for (String page : string.split(" ", -1)) {
      references.add(page.replace("w", ""), page.endsWith("w"));
    }
    return references.build();
  }
}
