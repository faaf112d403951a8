package pagewalk.trace.file;

import pagewalk.text.Numbers;

/**
 * How a file is to be read.
 *
 * @param description what it was taken for
 * @param headerLines how many lines come before the first reference
 * @param pageSize 0 if its numbers are pages already
 * @param hex whether pages are to be named in hex
 */
record Reading(LineFormat format, String description, int headerLines, long pageSize, boolean hex) {
  /** The page size of a format that is known to hold addresses, unless the user gives another. */
  static final long USUAL_PAGE = 4096;

  /** "hex addresses in pages of 4 KB". */
  static String numbers(boolean hex, long pageSize) {
    return (hex ? "hex " : "decimal ")
        + (pageSize == 0 ? "page numbers" : "addresses in pages of " + Numbers.bytes(pageSize));
  }
}
