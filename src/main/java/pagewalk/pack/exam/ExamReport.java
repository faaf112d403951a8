package pagewalk.pack.exam;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.input.json.Json;
import pagewalk.puzzle.Ending;
import pagewalk.puzzle.Marks;
import pagewalk.puzzle.Review;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.board.Role;
import pagewalk.puzzle.mistake.Mistake;
import pagewalk.text.Text;

/** A marked exam: marks by topic, the named mistakes, and each question worked. */
record ExamReport(List<StudentAnswers> questions, NamedMistakes mistakes) {
  /** The per cent needed for one star, two and three. */
  private static final List<Integer> GRADES = List.of(40, 70, 90);

  private static final int MOST_BARS = 8;
  private static final int MOST_NAMED = 2;

  private record TopicMarks(String topic, String title, Marks marks, Marks outOf) {
    double share() {
      return marks.shareOf(outOf);
    }
  }

  ExamReport(List<StudentAnswers> questions) {
    this(questions, new NamedMistakes(questions));
  }

  Ending ending() {
    List<TopicMarks> topics = byTopic();
    Marks total = Marks.sum(topics.stream().map(TopicMarks::marks));
    Marks outOf = Marks.sum(topics.stream().map(TopicMarks::outOf));
    ExamFigures figures =
        new ExamFigures(
            questions.stream()
                .flatMap(question -> question.answers().stream())
                .filter(answer -> !answer.reply().moved())
                .count(),
            total,
            outOf,
            topics.stream()
                .map(topic -> new ExamFigures.Topic(topic.topic(), topic.marks(), topic.outOf()))
                .toList(),
            mistakes.ids(false),
            mistakes.ids(true));
    Board summary = summary(topics);
    Ending.Score score =
        new Ending.Score(
            (int)
                GRADES.stream()
                    .filter(needed -> total.hundredths() * 100 >= needed * outOf.hundredths())
                    .count(),
            total + " of " + outOf + " marks");
    List<Review> reviews =
        new ArrayList<>(
            List.of(
                new Review(
                    "Marks",
                    IntStream.range(0, questions.size()).mapToObj(this::marked).toList(),
                    step -> summary),
                new Review(
                    "Your answers",
                    lines(this::given),
                    step ->
                        step == Review.OVERVIEW ? summary : questions.get(step - 1).board(false)),
                new Review(
                    "Worked answers",
                    lines(ExamReport::worked),
                    step -> step == Review.OVERVIEW ? summary : questions.get(step - 1).solved())));
    mistakes.confirmed().stream()
        .limit(MOST_NAMED)
        .forEach(mistake -> reviews.add(mistake.review(Optional.empty())));
    return new Ending(Optional.of(score), Json.object(figures), reviews);
  }

  /** Weakest first. */
  private List<TopicMarks> byTopic() {
    Map<String, TopicMarks> topics = new LinkedHashMap<>();
    for (StudentAnswers question : questions) {
      Exam.Item item = question.item();
      topics.merge(
          item.topic(),
          new TopicMarks(item.topic(), item.title(), question.marks(), item.outOf()),
          (one, other) ->
              new TopicMarks(
                  item.topic(),
                  item.title(),
                  one.marks().plus(other.marks()),
                  one.outOf().plus(other.outOf())));
    }
    return topics.values().stream().sorted(Comparator.comparingDouble(TopicMarks::share)).toList();
  }

  private Board summary(List<TopicMarks> topics) {
    List<Panel.Bar> bars =
        topics.stream()
            .limit(MOST_BARS)
            .map(
                topic ->
                    new Panel.Bar(
                        topic.title(),
                        (int) (10 * topic.share()),
                        topic.marks() + "/" + topic.outOf(),
                        topic.share() == 1
                            ? Role.GOOD
                            : topic.share() < 0.5 ? Role.BAD : Role.DIRTY))
            .toList();
    List<Cell> lines = named();
    return new Board(
        List.of(
            List.of(
                new Panel.Bars("By topic, weakest first", bars, 10),
                new Panel.Prose(
                    "Mistakes to watch",
                    lines.isEmpty() ? List.of(Cell.of("No pattern shows.", Role.QUIET)) : lines))));
  }

  /** The commonest of the confirmed mistakes, in words. */
  private List<Cell> named() {
    return mistakes.confirmed().stream()
        .limit(MOST_NAMED)
        .map(
            mistake ->
                Cell.of(
                    Mistake.describe(mistake.id())
                        + (mistake.cases().size() == 1
                            ? ""
                            : " (" + mistake.cases().size() + " times)"),
                    Role.BAD))
        .toList();
  }

  private Review.Moment marked(int index) {
    StudentAnswers question = questions.get(index);
    String text =
        question.answers().stream()
            .filter(answer -> !answer.reply().moved())
            .findFirst()
            .map(this::correction)
            .orElse(
                question.markAfresh().equals(question.item().outOf())
                    ? "All right."
                    : question.isBegun() ? "Not finished." : "Not answered.");
    return new Review.Moment(
        index + 1,
        "question " + (index + 1),
        Cell.of(
            question.marks() + "/" + question.item().outOf(),
            question.marks().equals(question.item().outOf()) ? Role.GOOD : Role.BAD),
        Text.sentences(question.item().title() + ".", text, question.changedRules()),
        false);
  }

  private String correction(StudentAnswers.Answer answer) {
    return Text.sentences(
        "You said " + Text.quote(answer.said()) + ".",
        mistakes.replyTo(answer).diagnosis().isEmpty() ? "" : mistakes.replyTo(answer).message(),
        answer.part().hints().because());
  }

  private record Line(Cell mark, String text) {}

  private List<Review.Moment> lines(Function<StudentAnswers, Stream<Line>> of) {
    return IntStream.range(0, questions.size())
        .boxed()
        .flatMap(
            index ->
                of.apply(questions.get(index))
                    .map(
                        line ->
                            new Review.Moment(
                                index + 1,
                                "question " + (index + 1),
                                line.mark(),
                                line.text(),
                                false)))
        .toList();
  }

  private Stream<Line> given(StudentAnswers question) {
    return question.answers().isEmpty()
        ? Stream.of(
            new Line(
                Cell.of("blank", Role.BAD), question.isBegun() ? "Not finished." : "Not answered."))
        : question.answers().stream()
            .map(
                answer ->
                    answer.reply().moved()
                        ? new Line(
                            Cell.of("✓ " + answer.said(), Role.GOOD),
                            Text.sentences(answer.part().text(), question.carriedForward(answer)))
                        : new Line(
                            Cell.of("✗ " + answer.said(), Role.BAD),
                            Text.sentences(
                                answer.part().text(),
                                correction(answer),
                                question.carriedForward(answer))));
  }

  private static Stream<Line> worked(StudentAnswers question) {
    return question.worked().stream()
        .map(
            part ->
                new Line(
                    Cell.of(part.hints().move(), Role.STRONG),
                    Text.sentences(part.text(), part.hints().because())));
  }
}
