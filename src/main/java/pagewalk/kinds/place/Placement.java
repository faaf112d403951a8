package pagewalk.kinds.place;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pagewalk.machine.place.Block;
import pagewalk.machine.place.Layout;
import pagewalk.text.Text;

/** A way to meet a request. {@code block} is the hole to use or the process to swap out. */
record Placement(Verb verb, Optional<Block> block) {
  private static final Pattern NUMBER = Pattern.compile("(hole|size)? ?(\\d{1,9}) ?(\\p{L}*)");

  /** What can be done. */
  enum Verb {
    PLACE,
    COMPACT,
    SWAP,
    WAIT
  }

  static final Placement COMPACT = new Placement(Verb.COMPACT, Optional.empty());
  static final Placement WAIT = new Placement(Verb.WAIT, Optional.empty());

  static Placement of(Block block) {
    return new Placement(block.isHole() ? Verb.PLACE : Verb.SWAP, Optional.of(block));
  }

  /** Whether the request is settled. Compacting and swapping only make room for it. */
  boolean endsRequest() {
    return verb == Verb.PLACE || verb == Verb.WAIT;
  }

  String move(Layout layout) {
    return switch (verb) {
      case PLACE -> "hole " + layout.number(block.orElseThrow());
      case SWAP -> "swap " + block.orElseThrow().name();
      case COMPACT, WAIT -> Text.id(verb);
    };
  }

  /** Everything that a line could mean. A bare number may be a hole's number or its size. */
  static List<Placement> meanings(String move, Layout layout) {
    Matcher number = NUMBER.matcher(move);
    if (number.matches()) {
      int value = Integer.parseInt(number.group(2));
      List<Block> holes = layout.holes();
      boolean sized = "size".equals(number.group(1)) || !number.group(3).isEmpty();
      List<Block> byNumber =
          holes.stream().filter(hole -> !sized && layout.number(hole) == value).toList();
      Stream<Block> bySize =
          holes.stream()
              .filter(
                  hole -> hole.size() == value && (byNumber.isEmpty() || number.group(1) == null));
      return Stream.concat(byNumber.stream(), bySize).distinct().map(Placement::of).toList();
    }
    if (move.matches("compact|wait|none")) {
      return List.of(move.equals("compact") ? COMPACT : WAIT);
    }
    return layout
        .find(move.replaceFirst("^swap (out )?", "").toUpperCase(Locale.ROOT))
        .map(Placement::of)
        .stream()
        .toList();
  }
}
