package pagewalk.input.trace;

import java.util.List;

/**
 * A sample's data rows, separated from the titles and header above them.
 *
 * @param names the column names, if there is a header
 * @param header the header's line number, or 0
 * @param skipped how many lines come before the first row
 * @param firstRow the first row's line number, after any comments and blank lines
 * @param title the last line above the rows, if it is not a header
 * @param notes notes on lines that were left out, or may need to be
 * @param wordsLead whether rows start with a word, so that "sum" or "count" may be data
 */
record Table(
    List<String> names,
    int header,
    int skipped,
    int firstRow,
    String title,
    char delimiter,
    List<String> lines,
    List<String> notes,
    boolean wordsLead) {

  /** Returns an empty table, for a format that has no titles or columns to find. */
  static Table bare(int skipped) {
    return new Table(List.of(), 0, skipped, skipped + 1, "", ' ', List.of(), List.of(), true);
  }

  List<List<String>> rows() {
    return lines.stream()
        .map(line -> header == 0 && delimiter == ' ' ? Fields.uncommented(line) : line)
        .map(line -> Fields.split(line, delimiter))
        .toList();
  }

  /** Whether fields contain blanks, as in "R 0x1000,4", where the comma is not the delimiter. */
  boolean hasBlanksInFields() {
    return Fields.mostly(
        rows(), row -> row.stream().anyMatch(field -> field.contains(" ") || field.contains("\t")));
  }

  Table splitAtSpaces() {
    return new Table(names, header, skipped, firstRow, title, ' ', lines, notes, wordsLead);
  }
}
