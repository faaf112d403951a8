package pagewalk.input.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.text.Text;

/** The kinds of column, each with the headings that identify it, in order of preference. */
enum ColumnName {
  PAGE(
      "page pagenumber pageno pagenum pageid virtualpage vpn pages virtualpagenumber pagereference"
          + " pagereferences pageref pagereferenced pagerequested pagerequest referencestring"),
  ADDRESS(
      "address addr virtualaddress vaddr va memoryaddress addresses offset logicaladdress"
          + " virtualaddresses logicaladdresses virtaddr memaddr dataaddress"),
  OBJECT("lbn lba block objid objectid object key reference ref obj"),
  ACCESS("op operation rw readwrite access accesstype type mode kind"),
  FLAG("write iswrite dirty modified writeflag"),
  PROCESS("pid process processid proc asid processnumber"),
  CODE("pc ip"),
  OTHER("time timestamp step size bytes");

  private static final Pattern ASIDE = Pattern.compile("\\(.*\\)|\\[.*]");
  private static final Pattern NOT_NAME = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final List<String> BASES =
      List.of("hex", "hexadecimal", "dec", "decimal", "bin", "binary");

  private static final String MEASURES =
      "time|timestamp|ts|cycles?|ticks?|clock|steps?|seq|sequence|size|bytes|len|length|count|latency|duration|frames?|faults?|hits?";

  private final String names;

  ColumnName(String names) {
    this.names = names;
  }

  /** The column with one of this kind's names, or {@link Columns#NONE}. */
  int in(List<String> header) {
    List<String> plain = header.stream().map(ColumnName::plain).toList();
    return firstFound(Stream.of(names.split(" ")).mapToInt(plain::indexOf));
  }

  private static int firstFound(IntStream columns) {
    return columns.filter(column -> column >= 0).findFirst().orElse(Columns.NONE);
  }

  boolean isNamed(String name) {
    return in(List.of(name)) == 0;
  }

  /** Whether a name such as "time (ms)" or "req_size" says that its column holds no references. */
  static boolean isOtherFigure(String name) {
    return ACCESS.isNamed(name)
        || FLAG.isNamed(name)
        || OTHER.isNamed(name)
        || words(Text.fold(name)).stream().anyMatch(word -> word.matches(MEASURES));
  }

  static boolean isKnown(String name) {
    return Stream.of(values()).anyMatch(kind -> kind.isNamed(name));
  }

  /** Finds the column of pages or addresses, preferring addresses if there is a page size. */
  static int references(List<String> header, boolean sized) {
    Stream<ColumnName> kinds = Stream.of(sized ? ADDRESS : PAGE, sized ? PAGE : ADDRESS, OBJECT);
    return firstFound(kinds.mapToInt(kind -> kind.in(header)));
  }

  /** The column that the user names: an exact match, or else one that ignores punctuation. */
  static int find(List<String> header, String wanted) {
    int exact = header.stream().map(Text::fold).toList().indexOf(Text.fold(wanted));
    return exact >= 0 || plain(wanted).isEmpty()
        ? exact
        : header.stream().map(ColumnName::plain).toList().indexOf(plain(wanted));
  }

  /** The base that a name such as "Address (hex)" gives. */
  static OptionalInt radix(String name) {
    for (String word : words(Text.fold(name))) {
      if (BASES.contains(word)) {
        return OptionalInt.of(word.startsWith("h") ? 16 : word.startsWith("d") ? 10 : 2);
      }
    }
    return OptionalInt.empty();
  }

  private static String plain(String name) {
    List<String> words = words(ASIDE.matcher(Text.fold(name)).replaceAll(""));
    words.removeAll(BASES);
    return String.join("", words);
  }

  private static List<String> words(String name) {
    return new ArrayList<>(List.of(NOT_NAME.split(name, -1)));
  }
}
