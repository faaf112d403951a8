package pagewalk.exam;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagewalk.generate.Dice;
import pagewalk.generate.GeneratedKind;
import pagewalk.generate.Generator;
import pagewalk.generate.Generators;
import pagewalk.generate.PaperTopics;
import pagewalk.json.Field;
import pagewalk.json.Json;
import pagewalk.json.Node;
import pagewalk.kinds.common.CommonFields;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.PuzzleKind;
import pagewalk.puzzle.Sitting;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.course.Conventions;
import pagewalk.puzzle.course.CourseWords;
import pagewalk.text.Resources;
import pagewalk.text.Text;

/**
 * What an exam covers and how long it is. With a seed, that names its questions.
 *
 * @param minutes 0 for no limit
 * @param edition of the generators. Topics that it lacks are left out
 * @param puzzles a teacher's own, as their pack has them, to be set in place of generated questions
 */
public record Exam(
    List<String> topics,
    int length,
    int minutes,
    Conventions conventions,
    int edition,
    List<JsonObject> puzzles)
    implements Problem {
  /** An exam of the first edition, unless that has none of its topics. */
  public Exam(List<String> topics, int length, int minutes, Conventions conventions) {
    this(topics, length, minutes, conventions, 1, List.of());
  }

  public static final String PACK = "exam";
  public static final int LONGEST = 50;
  public static final int MOST_MINUTES = 600;
  public static final int MINUTES_A_QUESTION = 3;
  public static final int MARKS_A_QUESTION = StudentAnswers.MARKS;

  private static final PuzzleKind KIND =
      new PuzzleKind() {
        @Override
        public String id() {
          return PACK;
        }

        @Override
        public String summary() {
          return "sit an exam";
        }

        @Override
        public List<String> fields() {
          return List.of("covers", "questions", "minutes", "conventions", "edition", "puzzles");
        }

        @Override
        public List<Field> schema() {
          // No pack can hold an exam.
          return List.of();
        }

        @Override
        public Problem read(Node puzzle) {
          return Exam.read(puzzle);
        }
      };

  /** A question on a topic. {@code brief} is what a teacher has written to set it, if anything. */
  public record Item(String topic, Problem problem, String title, String brief) {
    /** Under the heading of the topic's help page. */
    public Item(String topic, Problem problem) {
      this(topic, problem, titleOf(topic), "");
    }

    Board withBrief(Board board) {
      return brief.isEmpty()
          ? board
          : new Board(
              Stream.concat(
                      Stream.of(List.<Panel>of(new Panel.Prose(title, List.of(Cell.of(brief))))),
                      board.rows().stream())
                  .toList());
    }

    public Sitting sit() {
      return problem.sitting(0).orElseThrow();
    }
  }

  private static String titleOf(String topic) {
    return Resources.find("help/topics/" + topic + ".txt")
        .flatMap(page -> page.lines().findFirst())
        .orElse(topic);
  }

  /** Reads the copy that a save keeps. */
  public static Exam read(Node saved) {
    List<String> topics =
        saved.field("covers").items().stream()
            .map(topic -> topic.oneOf(Generators.topics()))
            .toList();
    List<JsonObject> puzzles =
        saved.items("puzzles").stream().map(puzzle -> puzzle.toJson().getAsJsonObject()).toList();
    if (topics.isEmpty() && puzzles.isEmpty()) {
      throw saved.field("covers").error("there are no topics");
    }
    return new Exam(
        topics,
        saved.field("questions").integer(1, LONGEST),
        saved.field("minutes").integer(0, MOST_MINUTES),
        Conventions.read(saved),
        saved.optional("edition").map(node -> node.integer(1, 2)).orElse(1),
        puzzles);
  }

  public Puzzle puzzle() {
    record Saved(
        String id,
        String kind,
        List<String> covers,
        int questions,
        int minutes,
        JsonObject conventions,
        @Nullable Integer edition,
        @Nullable List<JsonObject> puzzles) {}
    JsonObject json =
        Json.object(
            new Saved(
                "mock",
                PACK,
                topics,
                length,
                minutes,
                conventions.toJson(),
                edition == 1 ? null : edition,
                puzzles.isEmpty() ? null : puzzles));
    return new Puzzle(
        PACK,
        "Exam",
        "mock",
        KIND,
        Text.count(length, "question"),
        "",
        "",
        List.of(),
        List.of(),
        this,
        json);
  }

  /** Every topic comes up before any comes twice, and the levels climb. */
  public List<Item> items(long seed) {
    Dice dice = new Dice(seed);
    if (!puzzles.isEmpty()) {
      return puzzles.stream().limit(length).map(puzzle -> own(puzzle, dice.next())).toList();
    }
    List<String> order = PaperTopics.choose(topics, length, conventions.course(), dice);
    List<Item> items = new ArrayList<>();
    for (int index = 0; index < length; index++) {
      String topic = order.get(index % order.size());
      int level = 1 + Generator.LEVELS * (2 * index + 1) / (2 * length);
      items.add(
          new Item(
              topic,
              Generator.read(
                  Generators.of(topic)
                      .orElseThrow()
                      .question(dice.next(), level, conventions, ""))));
    }
    return items;
  }

  @Override
  public Position start(long seed) {
    return start(blankAnswers(seed));
  }

  Position start(List<StudentAnswers> answers) {
    return new CourseWords(conventions.course()).position(new ExamPosition(answers, minutes * 60L));
  }

  List<StudentAnswers> blankAnswers(long seed) {
    return items(seed).stream().map(item -> StudentAnswers.to(item, edition)).toList();
  }

  @Override
  public boolean givesHelp() {
    return false;
  }

  @Override
  public boolean varies() {
    return true;
  }

  @Override
  public List<String> rules() {
    return List.of(
        "Nothing is marked until you 'hand in'. 'skip' and 'back' move between questions, 'go 3'"
            + " jumps to one, and 'paper' lists them all. 'undo' takes back an answer.",
        "Each question is worth "
            + StudentAnswers.MARKS
            + " marks, shared among its parts. A wrong step is carried forward: what follows from"
            + " it rightly still earns its marks.",
        edition == 1
            ? "A wrong answer loses only its own marks."
            : "In a table, the arrows move between cells, and Backspace erases one. Or type 'at 4'"
                + " for a column, a whole column as '4 2 - F', or a whole row as 'frame 0: 4 4 4"
                + " 5'. In a table of frames, the victims earn the marks and other slips lose"
                + " some. A wrong choice among buttons loses what a guess would gain.",
        minutes == 0
            ? "There is no time limit."
            : "The clock stops when you leave, and the paper is handed in when it runs out.");
  }

  /** The same exam in another edition. */
  public Exam inEdition(int chosen) {
    return new Exam(topics, length, minutes, conventions, chosen, puzzles);
  }

  private static Item own(JsonObject json, long seed) {
    Node puzzle = Node.parse("the exam", json.toString());
    Problem problem =
        puzzle.optional("generator").isPresent()
            ? Generator.read(new GeneratedKind().questions(puzzle).apply(seed))
            : Generator.read(puzzle);
    String id = puzzle.field("id").text();
    String topic =
        puzzle
            .optional("topics")
            .or(() -> puzzle.optional("generator"))
            .flatMap(named -> CommonFields.oneOrMore(named).stream().findFirst())
            .map(named -> Text.fold(named.text()))
            .orElse(id);
    return new Item(
        topic,
        problem,
        puzzle.text(
            "title",
            puzzle.optional("generator").map(named -> titleOf(Text.fold(named.text()))).orElse(id)),
        puzzle.text("brief", ""));
  }

  /** The same exam, made of a teacher's own puzzles, each of which must have a sitting. */
  public Exam setting(List<Puzzle> own) {
    return new Exam(
        List.of(),
        Math.min(length, own.size()),
        minutes,
        conventions,
        edition,
        own.stream().limit(length).map(puzzle -> puzzle.json().getAsJsonObject()).toList());
  }

  /** The options that name this paper again, besides those that chose its topics and its length. */
  public String name(long seed) {
    return "--seed "
        + seed
        + (edition == 1 ? "" : " --edition " + edition)
        + conventions.course().map(course -> " --course " + course.id()).orElse("");
  }
}
