package pagewalk.kinds.place;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pagewalk.input.json.Errors;
import pagewalk.input.json.Node;
import pagewalk.kinds.common.Asks;
import pagewalk.kinds.common.CommonFields;
import pagewalk.machine.place.Block;
import pagewalk.machine.place.Fit;
import pagewalk.machine.place.Layout;
import pagewalk.text.Text;

/** Reads a {@code place} puzzle's memory and requests. */
final class PlaceReader {
  private static final Pattern SIZED =
      Pattern.compile("(?:([\\p{L}][\\p{L}\\p{N}]{0,7})[ :=]+)?(\\d{1,9})");
  private static final Pattern UNIT = Pattern.compile("(.*?\\d) ?([KMGT]I?B?|B|BYTES?)");
  private static final int LARGEST = 999_999_999;
  private static final int MOST_BLOCKS = 200;

  private PlaceReader() {}

  static PlaceProblem read(Node puzzle, Errors errors) {
    Optional<Node> holes = puzzle.optional("holes");
    String unit = puzzle.text("unit", "KB");
    long block = puzzle.optional("block").map(node -> size(node, unit)).orElse(1);
    Layout layout =
        holes.isPresent()
            ? holes(holes.get(), unit)
            : memory(puzzle.field("memory"), block, unit, errors);
    List<Request> requests =
        requests(puzzle.field("requests"), layout, block, puzzle.flag("swap", false), unit, errors);
    String rule = puzzle.field("fit").oneOf(List.of("first", "best", "worst", "next", "any"));
    Optional<Fit> fit =
        rule.equals("any")
            ? Optional.empty()
            : Optional.of(rule.equals("next") ? Fit.FIRST : puzzle.field("fit").oneOf(Fit.class));
    if (holes.isPresent() && puzzle.optional("memory").isPresent()) {
      errors.add(holes.get().error("give 'holes' or 'memory', not both"));
    }
    for (String remedy : List.of("compact", "swap")) {
      if (puzzle.flag(remedy, false) && (holes.isPresent() || fit.isEmpty())) {
        errors.add(
            puzzle
                .field(remedy)
                .error("this needs a whole 'memory', and a 'fit' other than \"any\""));
      }
    }
    errors.raise();
    PlacementSolver solver = new PlacementSolver(requests);
    if (fit.isEmpty() && !solver.canSearch(layout)) {
      throw puzzle
          .field("requests")
          .error(
              "the best play is a search of every choice, and this puzzle has too many to search in"
                  + " a second");
    }
    return new PlaceProblem(
        puzzle.flag("renumber", false) ? layout : layout.keepingNumbers(),
        holes.isEmpty(),
        requests,
        fit,
        rule.equals("next"),
        puzzle.flag("unaided", false),
        puzzle.flag("compact", false),
        puzzle.flag("swap", false),
        block,
        Asks.read(puzzle, List.of(PlaceProblem.MERGE, PlaceProblem.MOVED), Set.of()),
        unit,
        solver);
  }

  private static List<Node> items(Node list) {
    return CommonFields.items(list, MOST_BLOCKS, "items, the limit");
  }

  /** An item's text in capitals. Sizes count the unit already, so "100K" is 100 and not 102,400. */
  private static String withoutUnit(Node item, String unit) {
    String text = Text.fold(item.figure()).toUpperCase(Locale.ROOT);
    Matcher sized = UNIT.matcher(text);
    if (!sized.matches() || text.startsWith("0X")) {
      return text;
    }
    if (!unit.regionMatches(true, 0, sized.group(2), 0, 1)) {
      throw item.error(
          "every size here is in " + Text.quote(unit) + ". Convert this one, or set 'unit'");
    }
    return sized.group(1);
  }

  private static int size(Node node, String unit) {
    String plain = withoutUnit(node, unit);
    return plain.matches("[1-9]\\d{0,8}") ? Integer.parseInt(plain) : unitless(node, plain);
  }

  private static int unitless(Node node, String plain) {
    if (!plain.equalsIgnoreCase(Text.fold(node.figure()))) {
      throw node.error("expected a plain size, such as 100");
    }
    return node.integer(1, LARGEST);
  }

  private static Layout holes(Node list, String unit) {
    List<Block> blocks = new ArrayList<>();
    for (Node size : items(list)) {
      blocks.add(new Block(PlaceProblem.IN_USE, 0, blocks.isEmpty() ? 0 : 1, 1));
      blocks.add(Block.hole(0, size(size, unit)));
    }
    return Layout.of(blocks);
  }

  private static Layout memory(Node list, long blockSize, String unit, Errors errors) {
    List<Block> blocks = new ArrayList<>();
    errors.checkEach(
        items(list),
        item -> {
          Request part =
              sized(
                  item,
                  "HOLE",
                  blockSize,
                  unit,
                  "a part of memory. Write \"A 100\" or \"hole 50\"");
          if (blocks.stream().anyMatch(other -> other.name().equals(part.name()))) {
            throw item.error("another process has this name");
          }
          blocks.add(
              part.name().equals("HOLE")
                  ? Block.hole(0, part.wanted())
                  : new Block(part.name(), 0, part.size(), part.wanted()));
        });
    return Layout.of(blocks);
  }

  private static List<Request> requests(
      Node list, Layout layout, long blockSize, boolean swaps, String unit, Errors errors) {
    Set<String> present =
        layout.processes().stream().map(Block::name).collect(Collectors.toCollection(HashSet::new));
    List<Request> requests = new ArrayList<>();
    errors.checkEach(
        items(list),
        item -> {
          String text = Text.fold(item.figure()).toUpperCase(Locale.ROOT);
          if (text.equals("MEASURE")) {
            requests.add(new Request(Request.Type.MEASURE, "", 0, 0));
          } else if (text.startsWith("FREE ")) {
            String name = text.substring("FREE ".length());
            if (name.equals(PlaceProblem.IN_USE) || !present.remove(name)) {
              // A part or a request that could not be read may be the one that brings it.
              if (errors.isEmpty()) {
                throw item.error("no process called " + Text.quote(name) + " has arrived");
              }
            }
            requests.add(new Request(Request.Type.LEAVE, name, 0, 0));
          } else {
            Request request =
                sized(
                    item,
                    "P" + (requests.size() + 1),
                    blockSize,
                    unit,
                    "a request. Write 212, \"A 212\", \"free A\" or \"measure\"");
            // A process that may have been swapped out can ask to come back.
            if (!present.add(request.name()) && !swaps) {
              throw item.error("process " + request.name() + " has arrived already");
            }
            requests.add(request);
          }
        });
    return List.copyOf(requests);
  }

  private static Request sized(
      Node item, String unnamed, long blockSize, String unit, String expected) {
    Matcher parts = SIZED.matcher(withoutUnit(item, unit));
    long wanted = parts.matches() ? Long.parseLong(parts.group(2)) : 0;
    if (wanted == 0) {
      throw item.error(Text.quote(item.text()) + " is not " + expected);
    }
    return new Request(
        Request.Type.ARRIVE,
        Objects.requireNonNullElse(parts.group(1), unnamed),
        wanted,
        (wanted + blockSize - 1) / blockSize * blockSize);
  }
}
