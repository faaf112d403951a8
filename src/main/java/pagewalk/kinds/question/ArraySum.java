package pagewalk.kinds.question;

import java.util.List;
import pagewalk.machine.Frames;
import pagewalk.machine.Pager;
import pagewalk.machine.References;
import pagewalk.machine.policy.Policies;
import pagewalk.puzzle.mistake.ReplacementMistake;

/** The faults of a loop over an array, along its rows and down its columns. */
record ArraySum(int rows, int columns, int perPage, int frames, boolean storedByRow) {
  private static final int MOST_ELEMENTS = 1 << 20;

  static void work(Worksheet sheet) {
    int rows;
    int columns;
    if (sheet.optional("rows").isPresent()) {
      rows = shown(sheet, "rows", "Rows of the array", MOST_ELEMENTS);
      columns = shown(sheet, "columns", "Columns", MOST_ELEMENTS / rows);
    } else {
      rows = sheet.count("side", "Rows, and columns, of a square array", 2, 512);
      columns = rows;
    }
    int perPage =
        sheet.optional("elementBytes").isPresent()
            ? perPage(sheet)
            : sheet.count("perPage", "Elements in a page", 1, 1 << 20);
    int frames = sheet.count("frames", "Frames for the array, under LRU", 1, 1024);
    boolean byRow =
        sheet
            .optional("storedBy")
            .map(node -> node.oneOf(List.of("row", "column")))
            .orElse("row")
            .equals("row");
    sheet.remark(
        "The array is stored "
            + (byRow ? "row by row" : "column by column")
            + " from the start of a page, and each element is used once. The frames start empty,"
            + " and every load of the array counts.");
    ArraySum array = new ArraySum(rows, columns, perPage, frames, byRow);
    array.ask(sheet, true);
    if (rows > 1) {
      array.ask(sheet, false);
    }
  }

  private static int shown(Worksheet sheet, String field, String label, int most) {
    int value = sheet.node(field).integer(1, most);
    sheet.show(label, String.valueOf(value));
    return value;
  }

  private static int perPage(Worksheet sheet) {
    int element = shown(sheet, "elementBytes", "Bytes in an element", 1 << 20);
    double page = Worksheet.read(sheet.node("pageSize"), Unit.SIZE);
    if (page < element || page % element != 0 || page > 1 << 30) {
      throw sheet
          .node("pageSize")
          .error("a page must hold a whole number of elements, and be at most 1 GB");
    }
    sheet.show("Page size", Unit.SIZE.show(page));
    return (int) (page / element);
  }

  private void ask(Worksheet sheet, boolean alongRows) {
    int elements = rows * columns;
    Pager pager = new Pager(Policies.parse("lru"), frames, new References.Builder().build());
    for (int turn = 0; turn < elements; turn++) {
      int row = alongRows ? turn / columns : turn % rows;
      int column = alongRows ? turn % columns : turn / rows;
      pager.access(
          (storedByRow ? row * columns + column : column * rows + row) / perPage,
          false,
          Frames.NONE);
    }
    int pages = (elements + perPage - 1) / perPage;
    sheet.wrongAnswer(
        elements,
        ReplacementMistake.FAULT_PER_ELEMENT,
        "Elements that share a page, used one after another, share a fault.");
    sheet.ask(
        "How many faults in all, if it is read "
            + (alongRows ? "row by row?" : "column by column?"),
        Unit.COUNT,
        (double) pager.faults(),
        "Count how often the loop moves to a page that is not in memory.",
        pager.faults() == pages
            ? "Each of the " + pages + " pages faults once:"
            : "Each "
                + (alongRows ? "row" : "column")
                + " runs through more pages than there are frames, so they fault again:");
  }
}
