package pagewalk.input.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import pagewalk.cli.TraceCall;

/** Random traces in random formats and spellings, whole and damaged. */
class RandomTracesTest {
  /**
   * A header, if any, and a row. In a row, A is a hex address, D a decimal one, P a page, L a page
   * as a letter, U a use as a word, F as a flag, N as Dinero's label, Q a process, I an
   * instruction's address, S a size and T a time.
   */
  private record Format(String header, String row, String options) {}

  private static final List<Format> FORMATS =
      List.of(
          new Format("", "P", ""),
          new Format("", "P U", ""),
          new Format("", "U P", ""),
          new Format("", "A U", ""),
          new Format("", "U A", ""),
          new Format("", "I: U A", ""),
          new Format("", "I: U A S", ""),
          new Format("", "T: U D", "--page-size 4K"),
          new Format("", "N A", ""),
          new Format("", "N A S", ""),
          new Format("", "U A S", ""),
          new Format("", "T U A S", ""),
          new Format("", "A U T", ""),
          new Format("", "F P", "--column 2 --write-column 1"),
          new Format("", "Q P", "--column 2 --process-column 1"),
          new Format("", "U A Q", "--process-column 3"),
          new Format("# time object size", "T P S", ""),
          new Format("Page", "P", ""),
          new Format("Step Page", "T L", ""),
          new Format("PID Op Address", "Q U A", ""),
          new Format("vaddr dirty size", "D F S", ""),
          new Format("pc type addr", "I U A", ""));

  private static final List<String> PIECES =
      List.of(
          " ",
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          "\"",
          "#",
          ":",
          "-",
          ".",
          "|",
          "(",
          "0x",
          "0b",
          "R",
          "w",
          "f",
          "0",
          "1",
          "2",
          "Total",
          "page",
          "pid",
          "(hex)",
          "\u00A0",
          "é",
          "\0",
          "9".repeat(30));

  private record Written(String text, String options, String references) {}

  private static <T> T pick(Random random, List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private static Written write(Random random) {
    Format format = pick(random, FORMATS);
    String delimiter = pick(random, List.of(" ", "  ", "\t", ",", ", ", ";"));
    String hex = pick(random, List.of("0x%x", "%08x", "0x%016X", "%X", "0X%x"));
    List<String> accesses =
        pick(random, List.of(List.of("R", "W"), List.of("l", "s"), List.of("Read", "WRITE")));
    String quote = !delimiter.isBlank() && random.nextInt(6) == 0 ? "\"" : "";
    int size = pick(random, List.of(12, 40, 300));
    List<String> lines = new ArrayList<>();
    if (random.nextInt(3) == 0) {
      lines.add(pick(random, List.of("Memory trace", "Lab 3: paging", "# by hand", "Sort, run 2")));
    }
    if (!format.header().isEmpty()) {
      lines.add(format.header().replace(" ", delimiter).replace("#" + delimiter, "# "));
    } else if (format.row().contains("U") && random.nextInt(4) == 0) {
      lines.add(String.valueOf(size));
    }
    List<String> references = new ArrayList<>();
    for (int time = 0; time < size; time++) {
      int page = random.nextInt(20);
      long address = 0x7fa000L + page * 4096L + random.nextInt(4096);
      boolean write = time > 0 && random.nextInt(3) == 0;
      int process = random.nextInt(3);
      List<String> fields = new ArrayList<>();
      for (String field : format.row().split(" ")) {
        Object value =
            switch (field.charAt(0)) {
              case 'A' -> String.format(Locale.ROOT, hex, address);
              case 'I' -> String.format(Locale.ROOT, hex, 0x40a000 + random.nextInt(999));
              case 'D' -> address;
              case 'P' -> page;
              case 'L' -> (char) ('A' + page);
              case 'U' -> accesses.get(write ? 1 : 0);
              case 'F' -> write ? 1 : 0;
              case 'N' -> write ? 1 : 2 * random.nextInt(2);
              case 'Q' -> process;
              case 'S' -> 1 << random.nextInt(4);
              default -> 100 + time;
            };
        fields.add(quote + value + field.substring(1) + quote);
      }
      lines.add(String.join(delimiter, fields) + (random.nextInt(30) == 0 ? " " : ""));
      if (random.nextInt(40) == 0) {
        lines.add(pick(random, List.of("", "# a remark")));
      }
      references.add(expected(format.row(), process, page, write));
    }
    lines.add(pick(random, List.of("", "#eof", "Total" + delimiter + size)));
    return new Written(
        String.join(pick(random, List.of("\n", "\r\n")), lines),
        format.options(),
        String.join(" ", references));
  }

  private static String expected(String row, int process, int page, boolean write) {
    String name = String.valueOf(row.contains("D") ? 0x7fa + page : page);
    if (row.contains("A")) {
      name = String.format(Locale.ROOT, "0x%X", 0x7fa + page);
    } else if (row.contains("L")) {
      name = String.valueOf((char) ('A' + page));
    }
    boolean marked = write && Stream.of("U", "F", "N").anyMatch(row::contains);
    return (row.contains("Q") ? process + ":" : "") + name + (marked ? "w" : "");
  }

  @Property(seed = "13", tries = 600)
  void everySpellingIsReadExactly(@ForAll long seed) {
    Written trace = write(new Random(seed));
    TraceCall call = TraceCall.of(trace.text(), trace.options());
    assertThat(call.references())
        .as("%s%n%.200s", call.said(), trace.text())
        .isEqualTo(trace.references());
  }

  /** Anything thrown but an InputException fails this. */
  @Property(seed = "14", tries = 800)
  void damageGivesReferencesOrAClearError(@ForAll long seed) {
    Random random = new Random(seed);
    Written trace = write(random);
    StringBuilder text = new StringBuilder(trace.text());
    text.setLength(Math.min(text.length(), pick(random, List.of(0, 10, 40, 200))));
    for (int edits = 1 + random.nextInt(12); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(at, at + random.nextInt(3), pick(random, PIECES));
    }
    String options =
        pick(
            random,
            List.of(
                "",
                "",
                trace.options(),
                "--skip-bad-lines",
                "--column page",
                "--write-column 1",
                "--process-column 2",
                "--column none",
                "--radix 2",
                "--skip-lines 1"));
    TraceCall call = TraceCall.of(text.toString().getBytes(UTF_8), TraceCall.options(options));
    assertThat(call.said()).startsWith("standard input: ").doesNotContain("null", "\0");
  }
}
