package pagewalk.kinds.build;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import pagewalk.input.json.Node;
import pagewalk.kinds.common.Protection;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.text.Text;

/**
 * Pages of a process that belong together, such as its stack.
 *
 * @param index its place in the puzzle's list, which gives it its hue
 * @param at its first page, if it has one at the start
 */
record Region(int index, String name, int pages, String rights, OptionalLong at) {
  static final int MOST = 12;

  /** Reads the regions. Each may have a name and these other fields. */
  static List<Region> read(Node puzzle, int space, String... fields) {
    List<Region> regions = new ArrayList<>();
    for (Node node : nodes(puzzle)) {
      BuildFields.allowInRegion(node, fields);
      String name = word(node.field("name"));
      if (regions.stream().anyMatch(other -> other.name.equals(name))) {
        throw node.field("name").error("two regions are named " + name);
      }
      int pages =
          node.optional("pages").map(count -> count.integer(1, Math.min(space, 1 << 16))).orElse(1);
      OptionalLong at =
          node.optional("at").stream()
              .mapToLong(first -> first.integer(0, space - pages))
              .findFirst();
      Region region = new Region(regions.size(), name, pages, Protection.read(node, "rw-"), at);
      for (Region other : regions) {
        if (at.isPresent()
            && other.at.isPresent()
            && region.overlaps(at.getAsLong(), other, other.first())) {
          throw node.field("at").error(name + " overlaps " + other.name);
        }
      }
      regions.add(region);
    }
    return List.copyOf(regions);
  }

  static List<Node> nodes(Node puzzle) {
    List<Node> nodes = puzzle.field("regions").items();
    if (nodes.isEmpty() || nodes.size() > MOST) {
      throw puzzle.field("regions").error("list from 1 to " + MOST + " regions");
    }
    return nodes;
  }

  /** A name that can be typed in a move. */
  static String word(Node node) {
    String word = Text.fold(node.text());
    if (!word.matches("[a-z]{1,8}") || word.matches(BuildPosition.OWN_WORDS)) {
      throw node.error(
          "expected a word of 1 to 8 letters that is not a move, not " + Text.quote(node.text()));
    }
    return word;
  }

  static Region named(List<Region> regions, String name) {
    return regions.stream().filter(region -> region.name.equals(name)).findFirst().orElseThrow();
  }

  long first() {
    return at.orElseThrow();
  }

  boolean overlaps(long from, Region other, long otherFrom) {
    return from < otherFrom + other.pages && otherFrom < from + pages;
  }

  /** One of its pages: "heap[2]". */
  String label(long page) {
    return pages == 1 ? name : name + "[" + page + "]";
  }

  /** Its pages or frames, counted from this one: "4-6". */
  String range(long from) {
    return pages == 1 ? String.valueOf(from) : from + "-" + (from + pages - 1);
  }

  Cell chip() {
    return Cell.of(name).in(Hue.page(index));
  }
}
