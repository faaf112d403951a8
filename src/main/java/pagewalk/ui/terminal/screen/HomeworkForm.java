package pagewalk.ui.terminal.screen;

import java.util.List;
import java.util.stream.Stream;
import pagewalk.game.Coach;
import pagewalk.game.Help;
import pagewalk.input.refs.ReferenceString;
import pagewalk.pack.CalculationHomework;
import pagewalk.pack.Homework;
import pagewalk.pack.TableHomework;
import pagewalk.puzzle.Explanation;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/**
 * The form for a student's own homework. Its other fields follow from what is pasted into the
 * first.
 */
final class HomeworkForm {
  private static final Cell SUM_HELP =
      Cell.of(
          "A sum's figures look like addressBits=32 pageSize=4K entryBytes=4, or tlb=10ns"
              + " memory=100ns hit=90%. Type "
              + CalculationHomework.NAMES
              + " for them all.",
          Role.QUIET);

  private enum Content {
    ENTRY,
    TABLE,
    SUM,
    STRING
  }

  private final App app;
  private final Coach coach;
  private final FormScreen.Field pasted = FormScreen.Field.prose("Paste here");
  private final FormScreen.Field frames =
      FormScreen.Field.text("Frames", "3").shownWhile(this::isString);
  private final FormScreen.Field policy;
  private final FormScreen.Field pageSize =
      FormScreen.Field.text("Page size", "").shownWhile(this::isString);
  private final FormScreen.Field task =
      FormScreen.Field.choice("What to do", List.of("walk it yourself", "have it explained"), 0)
          .shownWhile(this::isTable);
  private final FormScreen.Field accesses =
      FormScreen.Field.text("Accesses", "").shownWhile(this::isWalk);
  private final FormScreen.Field mode =
      FormScreen.Field.choice("Mode", List.of("user", "kernel"), 0).shownWhile(this::isWalk);
  private final FormScreen.Field machine =
      FormScreen.Field.choice(
              "Architecture",
              Stream.concat(Stream.of("not chosen"), TableHomework.ARCHITECTURES.stream()).toList(),
              0)
          .shownWhile(() -> isEntry() || isTable());

  private String classified = "";
  private Content content = Content.STRING;

  HomeworkForm(App app, Coach coach) {
    this.app = app;
    this.coach = coach;
    List<String> policies =
        Stream.concat(Stream.of("none: choose freely, against OPT"), Coach.policies().stream())
            .toList();
    policy =
        FormScreen.Field.choice("Policy", policies, policies.indexOf("lru"))
            .shownWhile(this::isString);
  }

  /** Every field asks on every frame, and a paste may be 8 KB, so each text is looked at once. */
  private Content content() {
    String text = pasted.value();
    if (!text.equals(classified)) {
      classified = text;
      content =
          TableHomework.isEntry(text)
              ? Content.ENTRY
              : TableHomework.isTable(text)
                  ? Content.TABLE
                  : CalculationHomework.isCalculation(text) ? Content.SUM : Content.STRING;
    }
    return content;
  }

  private boolean isEntry() {
    return content() == Content.ENTRY;
  }

  private boolean isTable() {
    return content() == Content.TABLE;
  }

  private boolean isWalk() {
    return isTable() && task.chosen() == 0;
  }

  private boolean isString() {
    return content() == Content.STRING;
  }

  private boolean isCalculation() {
    return content() == Content.SUM;
  }

  Screen screen() {
    return new FormScreen(
            app,
            "Your homework",
            "Type or paste a reference string as it was set, what xv6's vmprint printed, one"
                + " page-table entry, or the figures of a sum. Give a page size only for a string"
                + " of addresses.",
            List.of(pasted, frames, policy, pageSize, task, accesses, mode, machine),
            "Play",
            this::open)
        .previewing(this::asRead)
        .doing(() -> isString() || isWalk() ? "Play" : "Explain");
  }

  private String architecture() {
    return machine.chosen() == 0 ? "" : machine.value();
  }

  private Explanation explanation() {
    return TableHomework.explain(pasted.value(), architecture());
  }

  private void open() {
    if (isString()) {
      app.play(
          coach.homework(
              pasted.value(),
              frames.value(),
              policy.chosen() == 0 ? "" : policy.value(),
              pageSize.value()));
    } else if (isCalculation()) {
      app.read(
          List.of(
              new Help(
                  "Sizes and times",
                  CalculationHomework.paragraphs(pasted.value(), coach.settings()::conventions))));
    } else if (isWalk()) {
      app.play(
          coach.tableHomework(
              pasted.value(), architecture(), accesses.value(), mode.chosen() == 1));
    } else {
      Explanation explanation = explanation();
      app.push(new BoardScreen(app, explanation.title(), explanation.board()));
    }
  }

  private List<Cell> asRead() {
    if (pasted.value().isBlank()) {
      return List.of(SUM_HELP);
    }
    try {
      if (isCalculation()) {
        return List.of(
            Cell.of(
                CalculationHomework.summary(pasted.value(), coach.settings()::conventions),
                Role.STRONG),
            SUM_HELP);
      }
      if (isEntry()) {
        return explanation().board().rows().stream()
            .flatMap(List::stream)
            .flatMap(
                panel ->
                    panel instanceof Panel.Prose prose
                        ? prose.paragraphs().stream()
                        : Stream.empty())
            .toList();
      }
      if (isTable()) {
        return List.of(
            Cell.of(
                TableHomework.summary(
                    pasted.value(), architecture(), isWalk() ? accesses.value() : ""),
                Role.STRONG),
            Cell.of(
                isWalk()
                    ? "Write accesses as in r 0x1008, w 0x3000, or leave them empty to be given"
                        + " some."
                    : "",
                Role.QUIET));
      }
      ReferenceString string = Homework.string(pasted.value(), pageSize.value());
      return List.of(
          Cell.of(string.summary(Homework.SHOWN_REFERENCES), Role.STRONG),
          Cell.of(String.join(" ", string.notes()), Role.CHANGED));
    } catch (InputException e) {
      Cell trouble = Cell.of(Text.capital(String.valueOf(e.getMessage())), Role.QUIET);
      return isCalculation() ? List.of(trouble, SUM_HELP) : List.of(trouble);
    }
  }
}
