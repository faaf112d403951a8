package pagewalk.kinds.question.calc;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import pagewalk.input.quantity.Bound;
import pagewalk.puzzle.mistake.SumMistake;
import pagewalk.text.Text;

/** The named calculations of sizes. Most choose givens and parts for the solver. */
final class SizeCalculations {
  private static final double EXACT = 0x1p53;
  private static final String LINEAR_ENTRIES = "How many entries has a linear table?";

  private SizeCalculations() {}

  private static String size(double value) {
    return Unit.SIZE.show(value);
  }

  private static String count(double value) {
    return Unit.COUNT.show(value);
  }

  private static List<Double> list(Worksheet sheet, Given field, Unit unit) {
    List<Double> values =
        sheet.node(field).items().stream().map(item -> Worksheet.read(item, unit)).toList();
    if (values.isEmpty()
        || values.size() > 8
        || values.stream().anyMatch(value -> value >= EXACT)) {
      throw sheet.node(field).error("give from 1 to 8 numbers, each below 2^53");
    }
    return values;
  }

  private static double pageSize(Working working) {
    return working.set(Variable.PAGE_SIZE, working.sheet.power(Given.PAGE_SIZE, "Page size"));
  }

  /** Reads the page size and the width of an address, and returns the page size. */
  private static double addressSpace(Working working) {
    double pageSize = pageSize(working);
    int least = Math.getExponent(pageSize) + 1;
    working.set(
        Variable.ADDRESS_BITS,
        working.sheet.count(Given.ADDRESS_BITS, "Bits in a virtual address", least, Long.SIZE));
    return pageSize;
  }

  static void addressSplit(Worksheet sheet) {
    Working working = new Working(sheet);
    if (sheet.has(Given.ADDRESS_BITS)) {
      addressSpace(working);
      working.ask("How many bits is the offset?", Variable.OFFSET_BITS);
      working.ask("How many bits is the page number?", Variable.PAGE_BITS);
    } else {
      pageSize(working);
    }
    if (sheet.has(Given.ADDRESSES) || sheet.parts().isEmpty()) {
      for (double address : list(sheet, Given.ADDRESSES, Unit.COUNT)) {
        working.set(Variable.ADDRESS, address);
        working.ask("Which page is address %s in?".formatted((long) address), Variable.PAGE);
        working.ask("At what offset?", Variable.OFFSET);
      }
    }
  }

  /** Asks for the size of a table with so many entries, if the size of an entry is given. */
  private static void bytes(Working working, double entries) {
    if (working.sheet.has(Given.ENTRY_BYTES)) {
      working.set(Variable.PAGES, entries);
      working.set(
          Variable.ENTRY_BYTES, working.sheet.count(Given.ENTRY_BYTES, "Bytes in an entry", 1, 64));
      working.hint("Multiply the number of entries by the size of one.");
      working.ask("How much memory does that take?", Variable.TABLE_BYTES);
    }
  }

  static void tableSize(Worksheet sheet) {
    Working working = new Working(sheet);
    addressSpace(working);
    working.ask("How many bits is the offset?", Variable.OFFSET_BITS);
    bytes(working, working.ask(LINEAR_ENTRIES, Variable.PAGE_BITS, Variable.PAGES));
  }

  static void levels(Worksheet sheet) {
    Working working = new Working(sheet);
    double pageSize = addressSpace(working);
    if (working.set(Variable.ENTRY_BYTES, sheet.power(Given.ENTRY_BYTES, "Size of an entry")) * 2
        > pageSize) {
      throw sheet.node(Given.ENTRY_BYTES).error("a page must hold two entries at least");
    }
    sheet.remark("No table may be larger than a page.");
    working.ask("How many bits index one table?", Variable.INDEX_BITS);
    working.wrong(
        "ceil(addressBits / indexBits)",
        SumMistake.ENTRY_PER_BYTE,
        "That indexes the offset's bits too.");
    sheet.limit(Bound.AT_LEAST);
    working.ask(
        "How many levels does it take?", Variable.OFFSET_BITS, Variable.PAGE_BITS, Variable.LEVELS);
  }

  static void invertedSize(Worksheet sheet) {
    Working working = new Working(sheet);
    double pageSize = addressSpace(working);
    double memory = sheet.given(Given.MEMORY, "Physical memory", Unit.SIZE);
    working.set(Variable.MEMORY, memory - memory % pageSize);
    working.ask(LINEAR_ENTRIES, Variable.OFFSET_BITS, Variable.PAGE_BITS, Variable.PAGES);
    working.wrong(
        "2^addressBits / pageSize",
        SumMistake.PAGES_FOR_FRAMES,
        "That is a row for each virtual page.");
    working.hint("An inverted table has one row for each frame.");
    bytes(working, working.ask("And an inverted table?", Variable.FRAMES));
  }

  static void tlbReach(Worksheet sheet) {
    Working working = new Working(sheet);
    pageSize(working);
    working.set(Variable.TLB_ENTRIES, sheet.count(Given.ENTRIES, "TLB entries", 1, 1 << 20));
    working.ask("How much memory does the TLB reach?", Variable.REACH);
    if (sheet.has(Given.WORKING_SET)) {
      working.given(Given.WORKING_SET, Variable.PROCESS_SIZE, "The program's working set");
      working.hint("The TLB needs one entry for each page.");
      sheet.limit(Bound.AT_LEAST);
      working.ask("How many entries would cover the working set?", Variable.PROCESS_PAGES);
    }
  }

  static void treeSize(Worksheet sheet) {
    double pageSize = sheet.power(Given.PAGE_SIZE, "Page size");
    if (!sheet.node(Given.LEVELS).isList()) {
      throw sheet
          .node(Given.LEVELS)
          .error("give the index bits of each level, from the top, such as [10, 10]");
    }
    List<Integer> bits =
        sheet.node(Given.LEVELS).items().stream().map(level -> level.integer(1, 20)).toList();
    int pageBits = bits.stream().mapToInt(Integer::intValue).sum();
    if (bits.size() < 2 || pageBits + Math.getExponent(pageSize) > 52) {
      throw sheet
          .node(Given.LEVELS)
          .error("give two levels or more, for an address of up to 52 bits");
    }
    sheet.show(
        "Index bits, from the top",
        bits.stream().map(String::valueOf).collect(Collectors.joining(" + ")));
    double space = Math.scalb(pageSize, pageBits);
    double low = sheet.given(Given.LOW, "In use at the bottom of the address space", Unit.SIZE);
    double high = sheet.given(Given.HIGH, "In use at the top", Unit.SIZE);
    if (low + high > space) {
      throw sheet.node(Given.HIGH).error("the address space is only " + size(space));
    }
    double entries = Math.pow(2, bits.get(0));
    List<String> terms = new ArrayList<>(List.of(count(entries)));
    for (int level = 1; level < bits.size(); level++) {
      double covers =
          Math.scalb(pageSize, bits.stream().skip(level).mapToInt(Integer::intValue).sum());
      double bottom = Math.ceil(low / covers);
      double top = Math.ceil(high / covers);
      // Books number the levels from either end.
      String where =
          level == bits.size() - 1
              ? "at the lowest level"
              : Text.count(level, "level") + " below the top table";
      double tables =
          sheet.ask(
              "How many tables are needed %s?".formatted(where),
              Unit.COUNT,
              Math.min(space / covers, bottom + top),
              "Work out how much one table covers, and round up at each end.",
              "One covers %s: %s at the bottom and %s at the top%s. In all:"
                  .formatted(
                      size(covers),
                      count(bottom),
                      count(top),
                      bottom + top > space / covers ? ", with one shared" : ""));
      entries += Math.scalb(tables, bits.get(level));
      terms.add(count(tables) + " x " + count(Math.pow(2, bits.get(level))));
    }
    sheet.wrongAnswer(
        entries - Math.pow(2, bits.get(0)),
        SumMistake.ROOT_FORGOTTEN,
        "That leaves out the table at the top.");
    bytes(
        new Working(sheet),
        sheet.ask(
            "How many entries has the whole tree?",
            Unit.COUNT,
            entries,
            "Every table that exists is whole, the top one too.",
            String.join(" + ", terms)));
  }

  static void fragmentation(Worksheet sheet) {
    double pageSize = sheet.power(Given.PAGE_SIZE, "Page size");
    List<Double> sizes = list(sheet, Given.SIZES, Unit.SIZE);
    sheet.show(
        sizes.size() == 1 ? "The process" : "The processes",
        Text.list(sizes.stream().map(SizeCalculations::size).toList(), "and"));
    double all = sizes.stream().mapToDouble(Double::doubleValue).sum();
    sheet.wrongAnswer(
        sizes.stream().mapToDouble(each -> Math.floor(each / pageSize)).sum(),
        SumMistake.ROUNDED_DOWN,
        "A part of a page still takes a whole frame.");
    sheet.limit(Bound.AT_LEAST);
    double pages =
        sheet.ask(
            "How many frames does that take?",
            Unit.COUNT,
            sizes.stream().mapToDouble(each -> Math.ceil(each / pageSize)).sum(),
            "Round each process up to whole pages.",
            sizes.stream()
                .map(each -> count(Math.ceil(each / pageSize)))
                .collect(Collectors.joining(" + ", "In whole pages, ", ":")));
    sheet.wrongAnswer(
        sizes.stream().mapToDouble(each -> each % pageSize).sum(),
        SumMistake.USED_FOR_WASTED,
        "That is the part of the last page that is used.");
    sheet.ask(
        "How much is lost to internal fragmentation?",
        Unit.SIZE,
        pages * pageSize - all,
        "Take what was asked for from what was given.",
        count(pages) + " x " + size(pageSize) + " - " + size(all));
  }
}
