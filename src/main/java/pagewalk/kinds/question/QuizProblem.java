package pagewalk.kinds.question;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.input.json.Node;
import pagewalk.kinds.common.CommonFields;
import pagewalk.kinds.common.ExerciseProblem;
import pagewalk.kinds.common.SelectAll;
import pagewalk.puzzle.Appraisal;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.Flaw;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Sitting;
import pagewalk.puzzle.Solution;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.text.Spelling;
import pagewalk.text.Text;

/**
 * An author's own question: one choice among items, or all of them in order.
 *
 * @param right the indexes of the right items: any one of them, or each in turn if {@code ordered}
 */
record QuizProblem(
    String text, List<String> items, List<Integer> right, boolean ordered, String why)
    implements ExerciseProblem {
  private static final int MOST_ITEMS = 12;

  /** Reads any question that its author words and answers. */
  static Problem read(Node puzzle) {
    boolean ordered = puzzle.optional("order").isPresent();
    if (!ordered
        && puzzle.optional("choices").isEmpty()
        && puzzle.optional("select").isEmpty()
        && puzzle
            .optional("answer")
            .filter(answer -> !answer.isList())
            .or(() -> puzzle.optional("parts"))
            .isPresent()) {
      return NumericProblem.read(puzzle);
    }
    CommonFields.refuse(
        puzzle,
        "only a question with a number for its answer has this",
        "unit",
        "tolerance",
        "parts");
    Node list = puzzle.field(ordered ? "order" : "choices");
    List<String> listed = list.items().stream().map(Node::text).toList();
    if (listed.size() < 2
        || listed.size() > MOST_ITEMS
        || listed.stream().map(Text::fold).distinct().count() < listed.size()) {
      throw list.error("give from 2 to " + MOST_ITEMS + " items, all different");
    }
    if (ordered) {
      CommonFields.refuse(puzzle, "'order' is its own answer", "choices", "answer", "select");
      // The order of the alphabet says nothing of the answer, unless it is the answer.
      List<String> sorted = new ArrayList<>(listed.stream().sorted().toList());
      Collections.rotate(sorted, sorted.equals(listed) ? 1 : 0);
      return new QuizProblem(
          puzzle.field("text").text(),
          sorted,
          listed.stream().map(sorted::indexOf).toList(),
          true,
          puzzle.text("why", ""));
    }
    if (puzzle.optional("select").isPresent()) {
      return selectAll(puzzle, list);
    }
    Node answer = puzzle.field("answer");
    List<Integer> right = indexes(answer, list);
    if (right.isEmpty()) {
      throw answer.error("name at least one of the choices");
    }
    return new QuizProblem(
        puzzle.field("text").text(), listed, right, false, puzzle.text("why", ""));
  }

  private static Problem selectAll(Node puzzle, Node choices) {
    CommonFields.refuse(puzzle, "'select' lists the right choices", "answer");
    List<Node> items = choices.items();
    if (items.size() > SelectAll.MOST_OPTIONS) {
      throw choices.error("with 'select', give from 2 to " + SelectAll.MOST_OPTIONS + " choices");
    }
    List<Integer> right = indexes(puzzle.field("select"), choices);
    return new SelectProblem(
        puzzle.field("text").text(),
        new SelectAll(
            IntStream.range(0, items.size())
                .mapToObj(
                    index ->
                        new SelectAll.Option(items.get(index).text(), right.contains(index), ""))
                .toList()),
        puzzle.text("why", ""));
  }

  /** Where the choices that an answer names stand among them all. */
  private static List<Integer> indexes(Node answer, Node choices) {
    List<String> listed = choices.items().stream().map(Node::text).toList();
    List<String> folded = listed.stream().map(Text::fold).toList();
    List<String> figures = choices.items().stream().map(Node::figure).toList();
    return CommonFields.oneOrMore(answer).stream()
        .map(
            node -> {
              int index = folded.indexOf(Text.fold(node.text()));
              if (index < 0) {
                index = figures.indexOf(node.figure());
              }
              if (index < 0) {
                throw node.error(
                    "this must be the text of one of the choices"
                        + Spelling.didYouMean(node.text(), listed).orElse(""));
              }
              return index;
            })
        .toList();
  }

  @Override
  public List<String> rules() {
    return List.of(
        ordered
            ? "Pick the items from first to last, one at a time, by their letters."
            : "Pick an answer, or type its letter.");
  }

  private int named(String move) {
    int byLetter =
        IntStream.range(0, items.size()).mapToObj(SelectAll::letter).toList().indexOf(move);
    return byLetter >= 0 ? byLetter : items.stream().map(Text::fold).toList().indexOf(move);
  }

  @Override
  public Exercise sit() {
    List<Integer> picked = new ArrayList<>();
    return new Sitting() {
      @Override
      public Optional<Question> part() {
        return picked.size() == (ordered ? items.size() : 1)
            ? Optional.empty()
            : Optional.of(QuizProblem.this.question(picked));
      }

      @Override
      public Board board() {
        List<Cell> lines =
            IntStream.range(0, items.size())
                .mapToObj(
                    index ->
                        picked.contains(index) && ordered
                            ? Cell.of(
                                (picked.indexOf(index) + 1) + ". " + items.get(index), Role.QUIET)
                            : Cell.of(SelectAll.letter(index) + ") " + items.get(index)))
                .toList();
        return Board.of(
            new Panel.Prose(
                "The question",
                Stream.concat(Stream.of(Cell.of(text, Role.STRONG), Cell.EMPTY), lines.stream())
                    .toList()));
      }

      @Override
      public void record(String answer) {
        picked.add(named(answer));
        // The last item has only one place left.
        if (ordered && picked.size() == items.size() - 1) {
          IntStream.range(0, items.size())
              .filter(index -> !picked.contains(index))
              .findFirst()
              .ifPresent(picked::add);
        }
      }
    };
  }

  private Question question(List<Integer> picked) {
    List<Integer> open =
        IntStream.range(0, items.size()).filter(index -> !picked.contains(index)).boxed().toList();
    List<Integer> good =
        right.stream().filter(open::contains).limit(ordered ? 1 : right.size()).toList();
    String item = items.get(good.get(0));
    String because = (ordered && open.size() > 2) || why.isEmpty() ? item : why;
    return new Question(
        !ordered ? "Which is it?" : picked.isEmpty() ? "Which comes first?" : "Which comes next?",
        open.stream().map(index -> Prompt.Choice.of(SelectAll.letter(index))).toList(),
        0,
        move ->
            !open.contains(named(move))
                ? Reply.unreadable(
                    ordered
                        ? "Type one letter at a time, with Enter after each."
                        : "Type one of the letters.")
                : good.contains(named(move))
                    ? Reply.right(because)
                    : Reply.mistake(
                        ordered ? "Something else has to come before that." : "Not that one."),
        new Hints(
            "Read each item again.",
            "Rule out those that cannot be right.",
            SelectAll.letter(good.get(0)),
            because.equals(item)
                ? item
                : Text.sentences(item.replaceFirst("[^.?!]$", "$0."), because)));
  }

  @Override
  public Appraisal appraise(Solution solution) {
    Appraisal scores =
        new Appraisal(Text.count(items.size(), ordered ? "item" : "choice"), List.of());
    if (text.isEmpty()) {
      return scores.only(Flaw.LIKELY_SLIP, "text", "the question has no words");
    }
    int accepted = ordered ? 1 : Set.copyOf(right).size();
    if (accepted == items.size()) {
      return scores.only(Flaw.NO_DIFFERENCE, "answer", "every choice is right");
    }
    return accepted > 1
        ? scores.only(
            Flaw.LIKELY_SLIP,
            "answer",
            "a list of answers means \"any one\": the player picks a single choice, and any of"
                + " these "
                + accepted
                + " earns full marks. To ask for them all, write 'select' in place of 'answer'")
        : scores;
  }
}
