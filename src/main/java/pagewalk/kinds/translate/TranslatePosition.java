package pagewalk.kinds.translate;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Review;
import pagewalk.puzzle.Scene;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.sim.mmu.Mmu;
import pagewalk.sim.mmu.Outcome;
import pagewalk.sim.mmu.Translation;
import pagewalk.text.Text;

/** A walk in progress: one access at a time, one stage at a time. */
final class TranslatePosition implements Position {
  private final Walk walk;
  private final Mmu mmu;
  private final List<Translation> finished = new ArrayList<>();
  private final Set<Stage> done = EnumSet.noneOf(Stage.class);

  TranslatePosition(Walk walk) {
    this.walk = walk;
    this.mmu = walk.machine().start();
    // A puzzle that asks for no steps gives none away either, as in an exam.
    if (!walk.isAsked(Stage.SPLIT) && !walk.asks().isEmpty()) {
      done.add(Stage.SPLIT);
    }
  }

  private boolean isOver() {
    return finished.size() == walk.accesses().size();
  }

  private Translation translation() {
    return isOver()
        ? finished.get(finished.size() - 1)
        : mmu.translate(walk.accesses().get(finished.size()));
  }

  /** The first stage of this access that is still to be asked. */
  private Optional<Stage> stage() {
    boolean faulted = done.contains(Stage.CHECK) && translation().outcome() != Outcome.OK;
    return Arrays.stream(Stage.values())
        .filter(stage -> !done.contains(stage))
        .filter(stage -> stage == Stage.ADDRESS ? !faulted : walk.isAsked(stage))
        .findFirst();
  }

  private Question question(Stage stage) {
    SplitQuestions split = new SplitQuestions(translation(), walk.base());
    EntryQuestions entry = new EntryQuestions(translation(), walk.base(), mmu);
    return switch (stage) {
      case SPLIT -> split.split();
      case PAGE -> split.page(table().moves(), table().isComplete());
      case OFFSET -> split.offset();
      case CHECK -> entry.check();
      case ADDRESS -> entry.address(done.contains(Stage.CHECK) || !walk.canFault());
      case BITS -> entry.bits();
    };
  }

  @Override
  public Optional<Prompt> prompt() {
    if (isOver()) {
      return Optional.empty();
    }
    Question question = question(stage().orElseThrow());
    int step = finished.size() + 1;
    boolean fresh = done.stream().allMatch(Stage.SPLIT::equals);
    String opening = fresh ? Text.capital(walk.describe(translation().access())) + "." : "";
    return Optional.of(
        new Prompt(
            step,
            "access " + step + " of " + walk.accesses().size(),
            Text.sentences(opening, question.text()),
            question.choices(),
            question.radix()));
  }

  @Override
  public Reply play(String move) {
    Stage asked = stage().orElseThrow();
    Reply reply = question(asked).judge().apply(move);
    if (reply.moved()) {
      done.add(asked);
      if (stage().isEmpty()) {
        finished.add(translation());
        mmu.perform(walk.accesses().get(finished.size() - 1));
        done.retainAll(Set.of(Stage.SPLIT));
      }
    }
    return reply;
  }

  @Override
  public Board board() {
    Optional<Stage> stage = isOver() ? Optional.empty() : stage();
    boolean found = done.contains(Stage.PAGE) || done.contains(Stage.ADDRESS);
    return Board.of(
        new AddressView(walk, translation()).virtual(done, stage.equals(Optional.of(Stage.SPLIT))),
        table()
            .panel(
                found ? OptionalLong.of(translation().page()) : OptionalLong.empty(),
                stage.equals(Optional.of(Stage.PAGE))));
  }

  private TableView table() {
    return new TableView(walk, mmu, translation().access().pid());
  }

  @Override
  public List<Scene> interlude() {
    return List.of();
  }

  @Override
  public Hints hints() {
    return question(stage().orElseThrow()).hints();
  }

  @Override
  public Ending ending() {
    JsonArray answers = new JsonArray();
    List<Review.Moment> moments = new ArrayList<>();
    for (Translation translation : finished) {
      JsonObject answer = new JsonObject();
      answer.addProperty("outcome", Text.id(translation.outcome()));
      translation
          .physical()
          .ifPresent(address -> answer.addProperty("physical", "0x" + Long.toHexString(address)));
      answers.add(answer);
      Cell mark =
          Cell.of(
              walk.describe(translation.access()),
              translation.physical().isPresent() ? Role.GOOD : Role.DIRTY);
      moments.add(
          new Review.Moment(
              moments.size() + 1,
              "access " + (moments.size() + 1),
              mark,
              new EntryQuestions(translation, walk.base(), mmu).working(),
              false));
    }
    JsonObject figures = new JsonObject();
    figures.add("answers", answers);
    return new Ending(
        Optional.empty(), figures, List.of(new Review("The accesses", moments, this::working)));
  }

  private Board working(int step) {
    if (step == Review.OVERVIEW) {
      return overview();
    }
    Translation translation = finished.get(step - 1);
    AddressView view = new AddressView(walk, translation);
    Panel outcome =
        view.physical()
            .orElseGet(
                () ->
                    new Panel.Prose(
                        "No physical address",
                        List.of(
                            Cell.EMPTY,
                            Cell.of(
                                "The access ends in a "
                                    + EntryQuestions.words(translation.outcome())
                                    + ".",
                                Role.BAD),
                            Cell.EMPTY)));
    return Board.of(view.virtual(EnumSet.allOf(Stage.class), false), outcome);
  }

  private Board overview() {
    List<List<Cell>> rows =
        finished.stream().map(done -> new AddressView(walk, done).summary()).toList();
    return Board.of(
        new Panel.Table(
            "Translations", "", List.of("access", "page", "offset", "outcome"), rows, -1));
  }
}
