package pagewalk.ui.terminal.screen;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import pagewalk.game.Coach;
import pagewalk.game.Game;
import pagewalk.game.PackExam;
import pagewalk.game.study.Mastery;
import pagewalk.pack.ExamPlan;
import pagewalk.pack.Library;
import pagewalk.pack.Pack;
import pagewalk.pack.exam.Exam;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Role;
import pagewalk.puzzle.course.Conventions;
import pagewalk.puzzle.course.Course;
import pagewalk.save.SavedAttempt;
import pagewalk.text.Text;

/** The form that starts a mock exam. */
final class ExamForm {
  private static final List<Integer> LENGTHS = List.of(3, 5, 10, 15, 20, 30);
  private static final List<Integer> PACES = List.of(Exam.MINUTES_A_QUESTION, 5, 0, 1, 2);
  private static final String WHOLE = "the whole course";
  private static final String PICKED = "pick them one by one";

  private final App app;
  private final Coach coach;
  private final Optional<ExamPlan> open;
  private final Optional<SavedAttempt> last;
  private final List<String> courses =
      Stream.concat(Stream.of(Course.NONE), Course.ALL.stream().map(Course::id)).toList();
  private final Map<String, List<String>> sets = new LinkedHashMap<>();
  private final Map<String, Pack> ownPacks = new LinkedHashMap<>();
  private final FormScreen.Field which;
  private final FormScreen.Field course;
  private final FormScreen.Field topics;
  private final FormScreen.Field length =
      FormScreen.Field.choice("Questions", LENGTHS.stream().map(String::valueOf).toList(), 2);
  private final FormScreen.Field time =
      FormScreen.Field.choice(
          "Time",
          PACES.stream()
              .map(pace -> pace == 0 ? "no limit" : Text.count(pace, "minute") + " a question")
              .toList(),
          0);

  ExamForm(App app, Game game) {
    this.app = app;
    coach = game.coach();
    open = coach.examInPlay();
    last = coach.lastExam();
    sets.put(
        "what you have practised", coach.study().tried().stream().map(Mastery::topic).toList());
    game.packs().forEach(pack -> sets.put(pack.title(), Coach.topicsOf(pack)));
    sets.values().removeIf(List::isEmpty);
    game.course().stream()
        .filter(pack -> !Library.isBuiltIn(pack.id()))
        .forEach(pack -> ownPacks.put(pack.title() + ": its own puzzles", pack));
    which =
        open.isPresent()
            ? FormScreen.Field.choice(
                "Sit", List.of("the exam that you left unfinished", "a new one, as below"), 0)
            : FormScreen.Field.choice(
                "Open", List.of("a new exam, as below", "the report of your last exam"), 0);
    course =
        FormScreen.Field.choice(
            "Your book or exam",
            Stream.concat(Stream.of("none in particular"), Course.ALL.stream().map(Course::title))
                .toList(),
            courses.indexOf(coach.settings().conventions().get("course")));
    topics =
        FormScreen.Field.choice(
            "Topics",
            Stream.of(List.of(WHOLE, PICKED), ownPacks.keySet(), sets.keySet())
                .flatMap(Collection::stream)
                .toList(),
            0);
  }

  private boolean resumes() {
    return open.isPresent() && which.chosen() == 0;
  }

  private boolean reviews() {
    return last.isPresent() && which.chosen() == 1;
  }

  Screen screen() {
    return new FormScreen(
            app,
            "Mock exam",
            "Fresh questions, with no marks or hints until you hand in. A wrong step costs once,"
                + " and the clock stops if you leave.",
            open.isPresent() || last.isPresent()
                ? List.of(which, course, topics, length, time)
                : List.of(course, topics, length, time),
            "Start",
            this::start)
        .doing(
            () ->
                reviews()
                    ? "Read it"
                    : !resumes() && topics.value().equals(PICKED) ? "Pick topics" : "Start")
        .previewing(
            () ->
                course.chosen() == 0
                    ? List.of()
                    : List.of(
                        Cell.of(
                            "Exams and drills will take its conventions, its words and its mix of"
                                + " topics. Settings can change any of them.",
                            Role.QUIET)));
  }

  private void start() {
    if (reviews()) {
      app.play(coach.review(last.orElseThrow()));
      return;
    }
    if (resumes()) {
      app.play(coach.sit(open.orElseThrow(), OptionalLong.empty()));
      return;
    }
    String chosen = courses.get(course.chosen());
    if (!chosen.equals(coach.settings().conventions().get("course"))) {
      coach.save(coach.settings().with("course", chosen));
    }
    Conventions conventions = coach.settings().conventions();
    Pack own = ownPacks.get(topics.value());
    if (own != null) {
      List<String> warnings = new ArrayList<>();
      ExamPlan plan =
          PackExam.of(own.puzzles(), LENGTHS.get(length.chosen()), conventions, warnings::add);
      ExamPlan timed = plan.lasting(plan.length() * PACES.get(time.chosen()));
      app.play(
          coach.begin(timed, Coach.freshSeed()).noting(Text.capital(String.join(" ", warnings))));
    } else if (topics.value().equals(PICKED)) {
      app.push(new TopicScreen(app, coach.topics(List.of()), this::begin));
    } else {
      begin(sets.getOrDefault(topics.value(), coach.topicsOf(conventions)));
    }
  }

  private void begin(List<String> chosen) {
    int questions = LENGTHS.get(length.chosen());
    app.play(
        coach.begin(
            coach.exam(coach.topics(chosen), questions, questions * PACES.get(time.chosen())),
            Coach.freshSeed()));
  }
}
