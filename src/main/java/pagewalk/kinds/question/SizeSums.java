package pagewalk.kinds.question;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import pagewalk.input.quantity.Bound;
import pagewalk.puzzle.mistake.SumMistake;
import pagewalk.puzzle.mistake.TranslationMistake;
import pagewalk.text.Text;

/** Sums about size: addresses, tables, reach and waste. */
final class SizeSums {
  private static final double EXACT = 0x1p53;

  private SizeSums() {}

  private static String size(double value) {
    return Unit.SIZE.show(value);
  }

  private static String count(double value) {
    return Unit.COUNT.show(value);
  }

  private static int addressBits(Worksheet sheet, double pageSize) {
    return sheet.count(
        "addressBits", "Bits in a virtual address", Math.getExponent(pageSize) + 1, Long.SIZE);
  }

  private static double offsetBits(Worksheet sheet, double pageSize) {
    int bits = Math.getExponent(pageSize);
    sheet.wrongAnswer(
        bits - 1, TranslationMistake.SPLIT_OFF_BY_ONE, "That reaches only half of a page.");
    sheet.wrongAnswer(bits + 1, TranslationMistake.SPLIT_OFF_BY_ONE, "That would reach two pages.");
    return sheet.ask(
        "How many bits is the offset?",
        Unit.COUNT,
        bits,
        "A page of 2^n bytes takes n offset bits.",
        size(pageSize) + " is 2^" + bits + " bytes, so the bits needed are:");
  }

  private static List<Double> list(Worksheet sheet, String field, Unit unit) {
    List<Double> values =
        sheet.node(field).items().stream().map(item -> Worksheet.read(item, unit)).toList();
    if (values.isEmpty()
        || values.size() > 8
        || values.stream().anyMatch(value -> value >= EXACT)) {
      throw sheet.node(field).error("give from 1 to 8 numbers, each below 2^53");
    }
    return values;
  }

  static void addressSplit(Worksheet sheet) {
    double pageSize = sheet.power("pageSize", "Page size");
    if (sheet.optional("addressBits").isPresent()) {
      int bits = addressBits(sheet, pageSize);
      double offset = offsetBits(sheet, pageSize);
      sheet.ask(
          "How many bits is the page number?",
          Unit.COUNT,
          bits - offset,
          "The page number is the rest of the address.",
          bits + " - " + count(offset));
    }
    for (double address :
        sheet.optional("addresses").isPresent() || sheet.parts().isEmpty()
            ? list(sheet, "addresses", Unit.COUNT)
            : List.<Double>of()) {
      String name = new BigDecimal(address).toPlainString();
      sheet.wrongAnswer(
          Math.floor(address / pageSize) + 1,
          TranslationMistake.PAGES_FROM_ONE,
          "Pages are numbered from 0, so round down.");
      double page =
          sheet.ask(
              "Which page is address " + name + " in?",
              Unit.COUNT,
              Math.floor(address / pageSize),
              "Divide by the page size, and round down.",
              name + " / " + count(pageSize) + ", rounded down:");
      sheet.ask(
          "At what offset?",
          Unit.COUNT,
          address - page * pageSize,
          "The offset is what is left over.",
          name + " - " + count(page) + " x " + count(pageSize));
    }
  }

  private static double entries(Worksheet sheet, int addressBits, double offsetBits) {
    sheet.wrongAnswer(
        Math.pow(2, addressBits),
        SumMistake.ENTRY_PER_BYTE,
        "That is one entry for each byte, but one serves a whole page.");
    return sheet.ask(
        "How many entries has a linear table?",
        Unit.COUNT,
        Math.pow(2, addressBits - offsetBits),
        "There is one for each page of the address space.",
        "2^(" + addressBits + " - " + count(offsetBits) + ")");
  }

  private static void bytes(Worksheet sheet, double entries) {
    if (sheet.optional("entryBytes").isPresent()) {
      int each = sheet.count("entryBytes", "Bytes in an entry", 1, 64);
      sheet.wrongAnswer(entries, SumMistake.ENTRIES_FOR_BYTES, "That is the number of entries.");
      sheet.ask(
          "How much memory does that take?",
          Unit.SIZE,
          entries * each,
          "Multiply the entries by the size of one.",
          count(entries) + " x " + size(each));
    }
  }

  static void tableSize(Worksheet sheet) {
    double pageSize = sheet.power("pageSize", "Page size");
    int bits = addressBits(sheet, pageSize);
    bytes(sheet, entries(sheet, bits, offsetBits(sheet, pageSize)));
  }

  static void treeSize(Worksheet sheet) {
    double pageSize = sheet.power("pageSize", "Page size");
    if (!sheet.node("levels").isList()) {
      throw sheet
          .node("levels")
          .error("give the index bits of each level, from the top, such as [10, 10]");
    }
    List<Integer> bits =
        sheet.node("levels").items().stream().map(level -> level.integer(1, 20)).toList();
    int pageBits = bits.stream().mapToInt(Integer::intValue).sum();
    if (bits.size() < 2 || pageBits + Math.getExponent(pageSize) > 52) {
      throw sheet.node("levels").error("give two levels or more, for an address of up to 52 bits");
    }
    sheet.show(
        "Index bits, from the top",
        bits.stream().map(String::valueOf).collect(Collectors.joining(" + ")));
    double space = Math.scalb(pageSize, pageBits);
    double low = sheet.given("low", "In use at the bottom of the address space", Unit.SIZE);
    double high = sheet.given("high", "In use at the top", Unit.SIZE);
    if (low + high > space) {
      throw sheet.node("high").error("the address space is only " + size(space));
    }
    double entries = Math.pow(2, bits.get(0));
    List<String> terms = new ArrayList<>(List.of(count(entries)));
    for (int level = 1; level < bits.size(); level++) {
      double covers =
          Math.scalb(pageSize, bits.stream().skip(level).mapToInt(Integer::intValue).sum());
      double bottom = Math.ceil(low / covers);
      double top = Math.ceil(high / covers);
      double tables =
          sheet.ask(
              // Books number the levels from either end.
              "How many tables are needed "
                  + (level == bits.size() - 1
                      ? "at the lowest level"
                      : Text.count(level, "level") + " below the top table")
                  + "?",
              Unit.COUNT,
              Math.min(space / covers, bottom + top),
              "Work out how much one table covers, and round up at each end.",
              "One covers "
                  + size(covers)
                  + ": "
                  + count(bottom)
                  + " at the bottom and "
                  + count(top)
                  + " at the top"
                  + (bottom + top > space / covers ? ", with one shared" : "")
                  + ". In all:");
      entries += Math.scalb(tables, bits.get(level));
      terms.add(count(tables) + " x " + count(Math.pow(2, bits.get(level))));
    }
    sheet.wrongAnswer(
        entries - Math.pow(2, bits.get(0)),
        SumMistake.ROOT_FORGOTTEN,
        "That leaves out the table at the top.");
    bytes(
        sheet,
        sheet.ask(
            "How many entries has the whole tree?",
            Unit.COUNT,
            entries,
            "Every table that exists is whole, the top one too.",
            String.join(" + ", terms)));
  }

  static void levels(Worksheet sheet) {
    double pageSize = sheet.power("pageSize", "Page size");
    int bits = addressBits(sheet, pageSize);
    double entry = sheet.power("entryBytes", "Size of an entry");
    if (entry * 2 > pageSize) {
      throw sheet.node("entryBytes").error("a page must hold two entries at least");
    }
    sheet.remark("No table may be larger than a page.");
    sheet.wrongAnswer(
        Math.getExponent(pageSize),
        SumMistake.ENTRIES_FOR_BYTES,
        "That counts a page's bytes, not its entries.");
    double index =
        sheet.ask(
            "How many bits index one table?",
            Unit.COUNT,
            Math.getExponent(pageSize / entry),
            "Count the entries that fit in a page.",
            "A page holds " + count(pageSize / entry) + " entries:");
    int pageBits = bits - Math.getExponent(pageSize);
    sheet.wrongAnswer(
        Math.ceil(bits / Math.max(1, index)),
        SumMistake.ENTRY_PER_BYTE,
        "That indexes the offset's bits too.");
    sheet.limit(Bound.AT_LEAST);
    sheet.ask(
        "How many levels does it take?",
        Unit.COUNT,
        Math.ceil(pageBits / Math.max(1, index)),
        "The indexes must cover the whole page number.",
        pageBits + " bits / " + count(index) + ", rounded up:");
  }

  static void invertedSize(Worksheet sheet) {
    double pageSize = sheet.power("pageSize", "Page size");
    int bits = addressBits(sheet, pageSize);
    double memory = sheet.given("memory", "Physical memory", Unit.SIZE);
    entries(sheet, bits, Math.getExponent(pageSize));
    sheet.wrongAnswer(
        Math.pow(2, bits) / pageSize,
        SumMistake.PAGES_FOR_FRAMES,
        "That is a row for each virtual page.");
    bytes(
        sheet,
        sheet.ask(
            "And an inverted table?",
            Unit.COUNT,
            Math.floor(memory / pageSize),
            "It has one row for each frame.",
            size(memory) + " / " + size(pageSize)));
  }

  static void tlbReach(Worksheet sheet) {
    double pageSize = sheet.power("pageSize", "Page size");
    int entries = sheet.count("entries", "TLB entries", 1, 1 << 20);
    sheet.limit(Bound.AT_MOST);
    sheet.ask(
        "How much memory does the TLB reach?",
        Unit.SIZE,
        entries * pageSize,
        "Each entry covers one page.",
        entries + " x " + size(pageSize));
    if (sheet.optional("workingSet").isPresent()) {
      double need = sheet.given("workingSet", "The program's working set", Unit.SIZE);
      sheet.limit(Bound.AT_LEAST);
      sheet.ask(
          "How many entries would cover the working set?",
          Unit.COUNT,
          Math.ceil(need / pageSize),
          "It takes one for each page.",
          size(need) + " / " + size(pageSize) + ", rounded up:");
    }
  }

  static void fragmentation(Worksheet sheet) {
    double pageSize = sheet.power("pageSize", "Page size");
    List<Double> sizes = list(sheet, "sizes", Unit.SIZE);
    sheet.show(
        sizes.size() == 1 ? "The process" : "The processes",
        Text.list(sizes.stream().map(SizeSums::size).toList(), "and"));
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
