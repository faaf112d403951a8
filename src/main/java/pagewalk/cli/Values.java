package pagewalk.cli;

import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import pagewalk.game.Coach;
import pagewalk.sim.References;
import pagewalk.sim.policy.Policies;
import pagewalk.sim.policy.PolicySpec;
import pagewalk.text.InputException;
import pagewalk.text.Numbers;
import pagewalk.text.Text;
import pagewalk.trace.ReferenceString;
import pagewalk.ui.lines.LineIo;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Option values that more than one command reads. */
final class Values {
  private Values() {}

  /** Reads {@code --refs}, and passes on what it assumed. */
  static References references(String refs, OptionalLong pageSize, int most, LineIo io) {
    try {
      ReferenceString string = ReferenceString.parse(refs, pageSize, most);
      string.notes().forEach(io::warn);
      return string.references();
    } catch (InputException e) {
      throw new InputException("--refs: " + e.getMessage());
    }
  }

  /** Reads one {@code --policy}. */
  static PolicySpec policy(String name, CommandLine command) {
    try {
      return Policies.parse(name);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(
          command, "--policy " + Text.quote(name) + ": " + e.getMessage(), e);
    }
  }

  /** Reads {@code --page-size}, which may be absent. */
  static OptionalLong pageSize(@Nullable String text, CommandLine command) {
    OptionalLong size = text == null ? OptionalLong.empty() : Numbers.parseSize(text);
    if (text != null && size.orElse(0) == 0) {
      throw new ParameterException(
          command,
          "--page-size " + Text.quote(text) + ": expected a size above 0, such as 100 or 4K");
    }
    return size;
  }

  /** Reads {@code --topics}. */
  static List<String> topics(List<String> names, Coach coach, CommandLine command) {
    try {
      return coach.topics(names);
    } catch (InputException e) {
      throw new ParameterException(command, "--topics: " + e.getMessage(), e);
    }
  }
}
