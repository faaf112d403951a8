package pagewalk.game;

import com.google.gson.JsonObject;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagewalk.game.study.Mastery;
import pagewalk.game.study.Settings;
import pagewalk.game.study.Study;
import pagewalk.input.json.Json;
import pagewalk.input.json.Node;
import pagewalk.input.refs.ReferenceString;
import pagewalk.machine.policy.Policies;
import pagewalk.machine.policy.PolicySpec;
import pagewalk.pack.ExamPlan;
import pagewalk.pack.Homework;
import pagewalk.pack.Pack;
import pagewalk.pack.PackReader;
import pagewalk.pack.TableHomework;
import pagewalk.pack.exam.Exam;
import pagewalk.pack.exam.ExamFigures;
import pagewalk.pack.generate.Generators;
import pagewalk.puzzle.Grade;
import pagewalk.puzzle.Limits;
import pagewalk.puzzle.Origin;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.course.Conventions;
import pagewalk.puzzle.course.Course;
import pagewalk.puzzle.course.Topics;
import pagewalk.save.Journal;
import pagewalk.save.Recording;
import pagewalk.save.SavedAttempt;
import pagewalk.text.InputException;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** Starts one player's exams, drills and homework, and keeps their settings. */
public final class Coach {

  /** Said before a first exam where there is no form to ask it. */
  public static final String COURSE_OFFER =
      "To follow your own book or exam, give --course NAME or the setting course=NAME:  %s."
          .formatted(Text.list(Course.ids(), "or"));

  private static final int SEEDS = 1_000_000;
  private static final int WEAKEST = 3;
  private static final String EXAM_KEY = Exam.PACK + "/mock";

  private final Game game;
  private final Journal journal;

  /** Empty for every topic. */
  private List<String> drilling = List.of();

  /** Mastery as the round of drills began, and the drills finished since. */
  private @Nullable Study beforeRound;

  private final List<Session> drilled = new ArrayList<>();

  Coach(Game game, Journal journal) {
    this.game = game;
    this.journal = journal;
  }

  /** Short enough to pass to a friend. */
  public static long freshSeed() {
    return new SplittableRandom().nextInt(1, SEEDS);
  }

  public Study study() {
    journal.refresh();
    Clock clock = journal.clocks().calendar();
    return new Study(journal.progress().history(), clock.instant(), clock.getZone());
  }

  /** What the player has to show so far, in a sentence. */
  public String achievements() {
    Study study = study();
    long strong = study.tried().stream().filter(Mastery::isStrong).count();
    Stream<Puzzle> puzzles = game.course().stream().flatMap(pack -> pack.puzzles().stream());
    long finished = puzzles.filter(game::isFinished).count();
    if (finished == 0 && study.tried().isEmpty()) {
      return "Finish a drill or a puzzle of a pack, and what you know will show here.";
    }
    String stars = Text.count(game.course().stream().mapToInt(game::stars).sum(), "star");
    String played =
        finished == 0 ? "" : Text.count(finished, "puzzle") + " finished for " + stars + ", ";
    String tried = study.tried().size() + " of " + study.topics().size() + " topics tried";
    return played + tried + (strong == 0 ? "" : ", " + strong + " strong") + ".";
  }

  public Settings settings() {
    return Settings.read(journal.progress().history().settings());
  }

  public void save(Settings settings) {
    journal.saveSettings(settings.toJson());
  }

  /** The topics that these names mean, each a topic or a pack. With no names, all. */
  public List<String> topics(List<String> names) {
    return TopicNames.resolve(names, game.packs());
  }

  /** A pack's topics that have questions. */
  public static List<String> topicsOf(Pack pack) {
    return pack.puzzles().stream()
        .flatMap(puzzle -> puzzle.topics().stream())
        .distinct()
        .filter(Generators.topics()::contains)
        .toList();
  }

  /** What to give {@link #topics} for a pack. An id that is also a topic would mean the topic. */
  public static String examName(Pack pack) {
    return Generators.of(Text.fold(pack.id())).isPresent()
        ? String.join(",", topicsOf(pack))
        : pack.id();
  }

  public static String title(String topic) {
    return Topics.title(topic);
  }

  public static boolean isDrill(Puzzle puzzle) {
    return puzzle.origin() == Origin.DRILL;
  }

  public static boolean isExam(Puzzle puzzle) {
    return puzzle.origin() == Origin.EXAM;
  }

  /** Counts a finished drill, and gives the round's result if it was the last of the round. */
  public Optional<DrillRound> drillDone(Session session) {
    if (beforeRound == null || !isDrill(session.puzzle())) {
      return Optional.empty();
    }
    if (!drilled.contains(session)) {
      drilled.add(session);
    }
    return drilled.size() < DrillRound.QUESTIONS
        ? Optional.empty()
        : Optional.of(DrillRound.between(beforeRound, study(), drilled));
  }

  /** "2 of 5", for a drill of the round that is under way. */
  public Optional<String> placeInSitting(Puzzle puzzle) {
    boolean counted = drilled.stream().anyMatch(session -> session.puzzle().equals(puzzle));
    int place = Math.min(DrillRound.QUESTIONS, drilled.size() + (counted ? 0 : 1));
    return Optional.of(place + " of " + DrillRound.QUESTIONS)
        .filter(any -> beforeRound != null && isDrill(puzzle));
  }

  /** Starts a round of drills on these topics. */
  public Session drill(List<String> topics) {
    endRound();
    drilling = topics;
    return drill();
  }

  /**
   * Carries on the round of drills that was left unfinished, or else starts one on the whole
   * course.
   */
  public Session resumeDrills() {
    return drilled.size() < DrillRound.QUESTIONS ? drill() : drill(List.of());
  }

  void endRound() {
    drilling = List.of();
    beforeRound = null;
  }

  /** The next drill: a fresh variant, unless one on its topic was left unfinished. */
  public Session drill() {
    Study now = study();
    if (beforeRound == null || drilled.size() >= DrillRound.QUESTIONS) {
      beforeRound = now;
      drilled.clear();
    }
    Study.Advice advice =
        now.next(drilling.isEmpty() ? topicsOf(settings().conventions()) : drilling);
    record Drill(
        String id,
        String title,
        List<String> topics,
        String generator,
        int level,
        JsonObject conventions,
        @Nullable String exposes) {}
    String topic = advice.topic();
    String title = title(topic) + ", level " + advice.level();
    JsonObject conventions = settings().conventions().toJson();
    String exposes = advice.mistake().isEmpty() ? null : advice.mistake();
    Drill drill =
        new Drill(topic, title, List.of(topic), topic, advice.level(), conventions, exposes);
    Node json = Node.parse("the drill", Json.object(drill).toString());
    Puzzle puzzle = PackReader.puzzle(json, "drill", "Drill");
    boolean resumes =
        journal
            .progress()
            .open(puzzle.progressKey())
            .map(saved -> Conventions.read(Node.parse("the drill", saved.spec().toString())))
            .filter(then -> then.toJson().equals(conventions))
            .isPresent();
    return resumes ? game.open(puzzle) : game.restart(puzzle, freshSeed()).noting(advice.why());
  }

  /** The topics on which an exam lost marks, weakest first. If none did, all its topics. */
  public static List<String> weakest(Grade exam) {
    List<ExamFigures.Topic> topics = Json.bind(exam.figures(), ExamFigures.class).topics();
    List<ExamFigures.Topic> weak =
        topics.stream()
            .filter(topic -> topic.marks().isLessThan(topic.outOf()))
            .limit(WEAKEST)
            .toList();
    return (weak.isEmpty() ? topics : weak).stream().map(ExamFigures.Topic::topic).toList();
  }

  public ExamPlan exam(List<String> topics, int questions, int minutes) {
    return ExamPlan.on(topics, questions, minutes, settings().conventions());
  }

  /** The exam that was left unfinished, if there is one. */
  public Optional<ExamPlan> examInPlay() {
    journal.refresh();
    try {
      return journal
          .progress()
          .open(EXAM_KEY)
          .map(saved -> ExamPlan.read(Node.parse("the saved exam", saved.spec().toString())));
    } catch (InputException fromALaterRelease) {
      return Optional.empty();
    }
  }

  /** The exam last sat, if it has been handed in. */
  public Optional<SavedAttempt> lastExam() {
    Optional<SavedAttempt> last = journal.progress().of(EXAM_KEY).findFirst();
    return last.filter(saved -> !saved.finishes().isEmpty() && examInPlay().isEmpty());
  }

  /**
   * Opens the report of an exam that was handed in.
   *
   * @throws InputException if this version cannot read its questions
   */
  public Session review(SavedAttempt exam) {
    game.coursework().requireNoQuiz();
    return new Session(Recording.resume(journal, exam.puzzle(), exam), List.of());
  }

  /**
   * Resumes this exam if it is the one in play, with any seed if none is given. Otherwise starts
   * it.
   */
  public Session sit(ExamPlan exam, OptionalLong seed) {
    if (examInPlay().filter(open -> open.json().equals(exam.json())).isPresent()) {
      return game.open(exam.puzzle(), seed);
    }
    return begin(exam, seed.orElseGet(Coach::freshSeed));
  }

  /** Starts an exam, in place of any in play. */
  public Session begin(ExamPlan exam, long seed) {
    return game.restart(exam.puzzle(), seed)
        .noting("Exam (%s). Nothing is marked until you hand in.".formatted(exam.name(seed)));
  }

  /** A policy as the player's course runs it, unless it is given with options of its own. */
  public String withConventions(String policy) {
    return settings().conventions().policy(Text.fold(policy));
  }

  /** The policies that homework can use. */
  public static List<String> policies() {
    return Policies.names();
  }

  /**
   * A puzzle from what a form was given. An empty policy means free play.
   *
   * @throws InputException with a message that names the field
   */
  public Session homework(String refs, String frames, String policy, String pageSize) {
    ReferenceString string = Homework.string(refs, pageSize);
    long count = Numbers.parseSize(frames).orElse(0);
    if (count < 1 || count > Limits.FRAMES) {
      throw new InputException("The frames are a number from 1 to " + Limits.FRAMES + ".");
    }
    try {
      Optional<PolicySpec> byHand =
          Text.fold(policy).isEmpty()
              ? Optional.empty()
              : Optional.of(Policies.parse(withConventions(policy)));
      Puzzle puzzle = Homework.puzzle(string.references(), (int) count, byHand);
      game.include(puzzle);
      return game.open(puzzle).noting(Homework.remarks(string));
    } catch (IllegalArgumentException e) {
      throw new InputException(Text.quote(policy) + ": " + e.getMessage());
    }
  }

  /** A walk through a page table that xv6 has printed. */
  public Session tableHomework(
      String printout, String architecture, String accesses, boolean kernel) {
    Puzzle puzzle = TableHomework.puzzle(printout, architecture, accesses, kernel);
    game.include(puzzle);
    return game.open(puzzle).noting(TableHomework.summary(printout, architecture, accesses));
  }

  /** The topics of the course that some conventions follow, or else all. */
  public List<String> topicsOf(Conventions conventions) {
    return topics(conventions.course().map(Course::topics).orElse(List.of()));
  }

  /** Whether no exam has been begun and no course chosen, so that the choice should be offered. */
  public boolean hasSatNoExam() {
    return settings().conventions().course().isEmpty()
        && journal.progress().latestOfEach().stream()
            .noneMatch(saved -> saved.origin() == Origin.EXAM);
  }
}
