package pagewalk.input.trace;

import java.util.List;

/**
 * A sample's rows, apart from whatever stands above them.
 *
 * @param names of the columns, if there is a header
 * @param header its line, or 0
 * @param skipped how many lines come before the first row
 * @param firstRow its line, which comments and blank lines may put later
 * @param title the last line above the rows, if it is no header
 * @param notes what was left out, or might have to be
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

  /** For a format that has no titles or columns to find. */
  static Table bare(int skipped) {
    return new Table(List.of(), 0, skipped, skipped + 1, "", ' ', List.of(), List.of(), true);
  }

  List<List<String>> rows() {
    return lines.stream()
        .map(line -> header == 0 && delimiter == ' ' ? Fields.uncommented(line) : line)
        .map(line -> Fields.split(line, delimiter))
        .toList();
  }

  /** As in "R 0x1000,4", where the comma is not what separates the columns. */
  boolean hasBlanksInFields() {
    return Fields.mostly(
        rows(), row -> row.stream().anyMatch(field -> field.contains(" ") || field.contains("\t")));
  }

  Table splitAtSpaces() {
    return new Table(names, header, skipped, firstRow, title, ' ', lines, notes, wordsLead);
  }
}
