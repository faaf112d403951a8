package pagewalk.save.upgrade;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pagewalk.input.json.Json;
import pagewalk.input.json.Node;
import pagewalk.pack.exam.Exam;
import pagewalk.pack.exam.ExamFigures;
import pagewalk.pack.generate.GeneratedKind;
import pagewalk.puzzle.AnswerGrid;
import pagewalk.puzzle.Command;
import pagewalk.puzzle.Grade;
import pagewalk.puzzle.MarkSheet;
import pagewalk.puzzle.Marks;
import pagewalk.puzzle.Move;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.WorkedExample;
import pagewalk.puzzle.course.Conventions;
import pagewalk.puzzle.course.Course;
import pagewalk.puzzle.course.Topics;
import pagewalk.text.Text;

/** Upgrades data of format 1, by computing the problems and marks that it did not record. */
public final class Upgrade {
  /** The moves that run an exam's clock, and answer nothing. */
  private static final Pattern CLOCK = Pattern.compile("clock \\d+");

  /**
   * An attempt, upgraded.
   *
   * @param problem as it was set, or a list of them for an exam
   * @param moves the same moves, with their marks where they earned any
   */
  public record Upgraded(JsonElement problem, List<Move> moves) {}

  private Upgrade() {}

  /** Reads the format number of a classroom file, and refuses one above {@code newest}. */
  public static int formatOf(Node file, int newest) {
    int format = file.field("format").integer(1, Integer.MAX_VALUE);
    if (format > newest) {
      throw file.field("format").error("a newer pagewalk wrote this. Upgrade pagewalk");
    }
    return format;
  }

  /**
   * Upgrades an attempt. {@code stars} are the stars from its first finish, and {@code recorded}
   * are the marks by topic that a finished exam saved.
   *
   * @throws InputException if its puzzle cannot be read
   */
  public static Upgraded attempt(
      JsonObject spec, long seed, List<Move> moves, int stars, List<ExamFigures.Topic> recorded) {
    if (Exam.isExam(spec)) {
      JsonArray problems = questions(spec, seed);
      Exam exam = (Exam) Exam.read(problems, 0).problem();
      return new Upgraded(problems, matching(recorded, exam, marked(exam, problems, moves)));
    }
    return new Upgraded(
        OldGenerators.renumbering(
            spec.has("generator")
                ? GeneratedKind.fixed(spec, OldDraws.question(spec, seed))
                : OldDraws.fixed(spec)),
        seed == 0 ? moves : markedByStars(moves, stars));
  }

  /** Homework earned a mark for each star when it was first finished, less one for each hint. */
  private static List<Move> markedByStars(List<Move> moves, int stars) {
    List<Move> marked = new ArrayList<>(moves);
    int most = Grade.MOST_STARS;
    for (int index = 0; index < moves.size(); index++) {
      Move move = moves.get(index);
      most -= Command.of(move.text()) == Command.Word.HINT ? 1 : 0;
      if (move.ends()) {
        marked.set(index, move.marked(0, Marks.of(Math.max(0, Math.min(stars, most)))));
        break;
      }
    }
    return marked;
  }

  /** Converts an assignment file to today's format. Its puzzles keep their original defaults. */
  public static JsonObject assignment(Node old) {
    Map<String, JsonObject> students = new TreeMap<>();
    for (String time : List.of("due", "minutes")) {
      for (Node own : old.field(time + "For").fields()) {
        students.computeIfAbsent(own.name(), any -> new JsonObject()).add(time, own.toJson());
      }
    }
    // Format 1 recorded only when a quiz's answers became visible, not who opened them.
    String shown = old.field("due").text();
    for (Node due : old.field("dueFor").fields()) {
      shown = Collections.max(List.of(shown, due.text()));
    }
    if (!old.items("releases").isEmpty()) {
      shown = old.items("releases").get(0).field("from").text();
    }
    JsonArray puzzles = new JsonArray();
    for (Node puzzle : old.field("puzzles").items()) {
      JsonObject spec = puzzle.toJson().getAsJsonObject();
      puzzles.add(spec.has("generator") ? spec : OldDraws.fixed(spec));
    }
    record Added(
        Map<String, JsonObject> students,
        JsonObject groups,
        List<String> dropped,
        JsonObject totals,
        List<String> changes,
        String answersShown) {}
    return Json.object(
        old.toJson().getAsJsonObject(),
        new Added(students, new JsonObject(), List.of(), new JsonObject(), List.of(), shown),
        Json.field("puzzles", puzzles));
  }

  private static JsonArray questions(JsonObject spec, long seed) {
    record Defaults(String id, List<String> topics, @Nullable String title) {}
    record Form(@Nullable String course, @Nullable Boolean partByPart) {}
    Node plan = Node.parse("the saved exam", spec.toString());
    Form form =
        new Form(
            Conventions.read(plan).course().map(Course::id).orElse(null),
            plan.text("edition", "1").equals("1") ? true : null);
    List<Node> own = plan.items("puzzles");
    JsonArray problems = new JsonArray();
    for (OldDraws.Item item : OldDraws.exam(spec, seed)) {
      Optional<String> generator =
          own.isEmpty()
              ? Optional.of(item.topic())
              : own.get(problems.size()).optional("generator").map(Node::text).map(Text::fold);
      Defaults defaults =
          new Defaults(
              "q" + (problems.size() + 1),
              List.of(item.topic()),
              generator.map(Topics::title).orElse(null));
      problems.add(Json.object(defaults, OldGenerators.renumbering(item.problem()), form));
    }
    return problems;
  }

  /** Replays the exam, to find the question that each move answered and what it earned. */
  private static List<Move> marked(Exam exam, JsonArray problems, List<Move> moves) {
    Position paper = exam.start();
    MarkSheet sheet = paper.markSheet().orElseThrow();
    Map<Integer, List<String>> claims = new TreeMap<>();
    List<Move> marked = new ArrayList<>();
    for (Move move : moves) {
      boolean beginsQuiz = marked.isEmpty() && move.text().equals("begin");
      int question = 0;
      if (!beginsQuiz && !CLOCK.matcher(move.text()).matches() && paper.prompt().isPresent()) {
        paper.play(move.text());
        question = sheet.lastAnswered();
      }
      if (question == 0) {
        marked.add(move);
        continue;
      }
      Marks earned = sheet.earned().get(question - 1);
      if (new JsonPrimitive("claim")
          .equals(problems.get(question - 1).getAsJsonObject().get("kind"))) {
        List<String> said = claims.computeIfAbsent(question, any -> new ArrayList<>());
        if (move.text().equals("undo")) {
          said.remove(said.size() - 1);
        } else {
          said.add(move.text());
        }
        earned = earned.atLeast(byWholeGroups(exam.items().get(question - 1), said));
      }
      marked.add(move.marked(question, earned));
    }
    return marked;
  }

  /** Format 1 marked a group of claims as one choice, which cost less if it was mostly wrong. */
  private static Marks byWholeGroups(Exam.Item item, List<String> said) {
    List<Question> groups = WorkedExample.solve(item.exercise());
    double shares = 0;
    for (int index = 0; index < said.size(); index++) {
      Question group = groups.get(index);
      shares += group.mark(said.get(index)).moved() ? 1 : -AnswerGrid.penalty(group);
    }
    return Marks.of(Math.floor(10 * shares / groups.size() + 1e-6)).atMost(item.outOf());
  }

  /** Adjusts each question's last marks so that every topic has the total that was recorded. */
  private static List<Move> matching(
      List<ExamFigures.Topic> recorded, Exam exam, List<Move> moves) {
    List<Move> adjusted = new ArrayList<>(moves);
    Map<Integer, Integer> lastAnswer = new TreeMap<>();
    for (int index = 0; index < moves.size(); index++) {
      lastAnswer.put(moves.get(index).question(), index);
    }
    lastAnswer.keySet().removeIf(question -> question <= 0);
    for (ExamFigures.Topic topic : recorded) {
      List<Integer> answers =
          lastAnswer.keySet().stream()
              .filter(question -> exam.items().get(question - 1).topic().equals(topic.topic()))
              .map(lastAnswer::get)
              .toList();
      Marks gap =
          topic.marks().minus(Marks.sum(answers.stream().map(index -> moves.get(index).marks())));
      for (int index : answers) {
        Move answer = moves.get(index);
        Marks earned = answer.marks().plus(gap).atMost(Marks.IN_AN_EXAM).atLeast(Marks.ZERO);
        gap = gap.minus(earned.minus(answer.marks()));
        adjusted.set(index, answer.marked(answer.question(), earned));
      }
    }
    return adjusted;
  }
}
