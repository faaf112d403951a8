package pagewalk.cli.trace;

import pagewalk.cli.common.UsageException;
import pagewalk.input.json.Diagnostic;
import pagewalk.input.json.Excerpt;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.machine.rule.Rule;
import pagewalk.machine.rule.RuleException;
import pagewalk.text.Text;

/** The value of {@code sim --rule}. */
final class RuleOption {
  /** The rule's name in the results. */
  static final String NAME = "rule";

  /** The width that lets a quoted line fit in 80 columns after the program's name. */
  private static final int QUOTATION_WIDTH = 70;

  private RuleOption() {}

  /** Reads the rule, or refuses the command with a pointer under the error. */
  static PolicySpec parse(String text) {
    try {
      return PolicySpec.unlisted(NAME, Rule.parse(text));
    } catch (RuleException e) {
      String before =
          text.substring(text.offsetByCodePoints(e.offset(), 1 - e.column()), e.offset());
      String after = text.substring(e.offset()).split("\\R", 2)[0];
      Diagnostic error =
          new Diagnostic(
              "--rule",
              e.offset(),
              e.line(),
              e.column(),
              "",
              e.problem(),
              new Excerpt(Text.clean(before), Text.clean(after)),
              "",
              Diagnostic.Cause.OTHER);
      throw new UsageException(
          error.headline() + "\n" + String.join("\n", error.quotation(QUOTATION_WIDTH)));
    }
  }
}
