package pagewalk.cli.common;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pagewalk.input.refs.ReferenceString;
import pagewalk.machine.References;
import pagewalk.machine.policy.Policies;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.text.InputException;
import pagewalk.text.Numbers;
import pagewalk.text.Text;
import pagewalk.ui.lines.LineIo;

/** Option values that more than one command reads. */
public final class OptionValues {
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,9})(?:(?:\\p{Pd}|\\.\\.)(\\d{1,9}))?");

  private OptionValues() {}

  /** Reads a {@code --frames} of sizes and ranges. */
  public static List<Integer> sizes(String frames) {
    Set<Integer> sizes = new LinkedHashSet<>();
    for (String part : frames.replace(" ", "").split(",", -1)) {
      Matcher range = RANGE.matcher(part);
      int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
      int last = first > 0 && range.group(2) != null ? Integer.parseInt(range.group(2)) : first;
      if (first == 0 || last < first) {
        throw new UsageException(
            "--frames %s: expected sizes of 1 or more, as in 3, 3,4 or 1-7"
                .formatted(Text.quote(frames)));
      }
      for (int size = first; size <= last; size++) {
        sizes.add(size);
      }
    }
    return List.copyOf(sizes);
  }

  /** Parses {@code --refs}, and reports any assumptions made in parsing it. */
  public static References references(String refs, OptionalLong pageSize, int most, LineIo io) {
    ReferenceString string = string(refs, pageSize, most);
    string.notes().forEach(io::warn);
    return string.references();
  }

  /** Reads {@code --refs} and reports nothing. */
  public static ReferenceString string(String refs, OptionalLong pageSize, int most) {
    try {
      return ReferenceString.parse(refs, pageSize, most);
    } catch (InputException e) {
      throw new InputException("--refs: " + e.getMessage());
    }
  }

  /** Reads one {@code --policy}. */
  public static PolicySpec policy(String name) {
    try {
      return Policies.parse(name.replaceFirst("(?i)^optimal\\b", "opt"));
    } catch (IllegalArgumentException e) {
      throw new UsageException("--policy " + Text.quote(name) + ": " + e.getMessage(), e);
    }
  }

  /** Reads {@code --page-size}, which may be absent. */
  public static OptionalLong pageSize(@Nullable String text) {
    OptionalLong size = text == null ? OptionalLong.empty() : Numbers.parseSize(text);
    if (text != null && size.orElse(0) == 0) {
      throw new UsageException(
          "--page-size " + Text.quote(text) + ": expected a size above 0, such as 100 or 4K");
    }
    return size;
  }

  /** The path for a new pack. Adds ".json" unless the path ends with that or already exists. */
  public static Path newPack(Path given) {
    return given.toString().matches("(?is).*\\.json") || Files.exists(given)
        ? given
        : Path.of(given + ".json");
  }
}
