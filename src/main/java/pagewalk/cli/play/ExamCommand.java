package pagewalk.cli.play;

import static pagewalk.cli.common.UsageException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagewalk.cli.common.Candidates;
import pagewalk.cli.common.GameCommand;
import pagewalk.cli.common.LineOptions;
import pagewalk.cli.common.OptionValues;
import pagewalk.cli.common.UsageException;
import pagewalk.exam.Exam;
import pagewalk.game.Coach;
import pagewalk.game.Game;
import pagewalk.game.PackExam;
import pagewalk.game.Session;
import pagewalk.generate.Generators;
import pagewalk.pack.Library;
import pagewalk.pack.Pack;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.course.Conventions;
import pagewalk.text.InputException;
import pagewalk.text.Text;
import pagewalk.ui.lines.ExamSheet;
import pagewalk.ui.lines.HtmlPaper;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code pagewalk exam}. */
@Command(
    name = "exam",
    description = "Sit a mock exam. With no options, an unfinished one resumes.")
public final class ExamCommand implements Runnable {
  private static final int QUESTIONS = 10;

  @ParentCommand GameCommand parent;

  @Option(
      names = "--topics",
      completionCandidates = Candidates.Topics.class,
      paramLabel = "T",
      split = ",",
      description = "Topics or packs. Default: the whole course.")
  List<String> topics = new ArrayList<>();

  @Option(names = "--questions", paramLabel = "N", description = "How many, up to 50. Default: 10.")
  @Nullable Integer questions;

  @Option(
      names = "--minutes",
      paramLabel = "N",
      description = "The time allowed, or 0 for no limit. Default: 3 a question.")
  @Nullable Integer minutes;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Names the paper. Default: a fresh one.")
  @Nullable Long seed;

  @Option(
      names = "--print",
      paramLabel = "sheet|key",
      description = "Write the paper, or its answers, as Markdown, or with --html or --json.")
  @Nullable String print;

  @Option(
      names = "--edition",
      paramLabel = "N",
      description = "Of the questions. Default: 2, but --seed alone means 1.")
  @Nullable Integer edition;

  @Option(
      names = "--course",
      paramLabel = "NAME",
      description =
          "Take the conventions, words and topics of silberschatz, tanenbaum, stallings, ostep,"
              + " csapp, xv6 or gate.")
  @Nullable String course;

  @Option(
      names = "--pack",
      paramLabel = "PACK",
      description = "Set this pack's own puzzles, in place of generated questions.")
  @Nullable String pack;

  @Option(names = "--html", description = "With --print, write a page of HTML to print.")
  boolean html;

  @Mixin LineOptions lines = new LineOptions();

  @Override
  public void run() {
    int length = Objects.requireNonNullElse(questions, QUESTIONS);
    int time = Objects.requireNonNullElse(minutes, length * Exam.MINUTES_A_QUESTION);
    require(
        !html || (print != null && !lines.json), "--html goes with --print, and not with --json");
    require(pack == null || topics.isEmpty(), "give --pack or --topics, not both");
    lines.check(parent);
    require(edition == null || (edition >= 1 && edition <= 2), "--edition is " + 1 + " or " + 2);
    require(length >= 1 && length <= Exam.LONGEST, "--questions is from 1 to " + Exam.LONGEST);
    require(time >= 0 && time <= Exam.MOST_MINUTES, "--minutes is from 0 to " + Exam.MOST_MINUTES);
    require(print == null || print.matches("(?i)sheet|key"), "--print takes sheet or key");
    require(
        parent.host().seat().isEmpty() || !"key".equalsIgnoreCase(print),
        "a server does not give out answers");
    parent.withGame(
        game -> {
          Exam exam = exam(game, length, time);
          if (print == null) {
            sit(game, exam);
          } else {
            print(
                exam,
                ownPack(game).map(name -> game.select(name).get(0).packTitle()),
                print.equalsIgnoreCase("key"));
          }
        });
  }

  private void print(Exam exam, Optional<String> title, boolean key) {
    // With no seed, the sheet and the key must still be of one exam.
    long chosen = Objects.requireNonNullElse(seed, 0L);
    if (seed == null) {
      parent.io().warn("this is the paper " + exam.name(chosen) + ". Another seed gives another.");
    }
    if (html) {
      HtmlPaper.print(exam, chosen, title, key, parent.io());
    } else if (lines.json) {
      ExamSheet.json(exam, chosen, key, parent.io());
    } else {
      ExamSheet.print(exam, chosen, title, key, parent.io());
    }
  }

  private void sit(Game game, Exam exam) {
    Coach coach = game.coach();
    boolean bare =
        topics.isEmpty()
            && Stream.of(questions, minutes, seed, edition, course, pack).allMatch(Objects::isNull);
    boolean offering = bare && coach.hasSatNoExam();
    if (offering
        && !lines.wanted()
        && parent.tty().filter(tty -> tty.offerExam(game, parent.look())).isPresent()) {
      return;
    }
    Session session =
        coach.sit(
            coach.examInPlay().filter(any -> bare).orElse(exam),
            seed == null ? OptionalLong.empty() : OptionalLong.of(seed));
    parent.play(game, offering ? session.noting(Coach.COURSE_OFFER) : session, lines);
  }

  private Exam exam(Game game, int length, int time) {
    Coach coach = game.coach();
    Conventions conventions;
    try {
      conventions = course == null ? coach.settings().conventions() : Conventions.ofCourse(course);
    } catch (InputException e) {
      throw new UsageException("--course: " + e.getMessage(), e);
    }
    Optional<String> own = ownPack(game);
    if (own.isPresent()) {
      List<Puzzle> puzzles = game.select(own.get());
      Exam exam =
          PackExam.of(
              puzzles,
              Objects.requireNonNullElse(questions, Exam.LONGEST),
              conventions,
              parent.io()::warn);
      return new Exam(
          List.of(),
          exam.length(),
          Objects.requireNonNullElse(minutes, exam.minutes()),
          conventions,
          Objects.requireNonNullElse(edition, 2),
          exam.puzzles());
    }
    List<String> chosen = OptionValues.topics(topics, coach);
    // A seed alone names a paper of the first edition, unless something is asked for that it lacks.
    int least =
        topics.stream()
            .mapToInt(
                name -> coach.topics(List.of(name)).stream().mapToInt(topic -> 1).min().orElse(1))
            .max()
            .orElse(1);
    require(
        edition == null || edition >= least, "some of these topics are new in edition " + least);
    int which = edition != null ? edition : seed == null || course != null ? 2 : least;
    return new Exam(
            topics.isEmpty() && which > 1 ? coach.topicsOf(conventions) : chosen,
            length,
            time,
            conventions)
        .inEdition(which);
  }

  /**
   * A teacher's pack that --topics names alone, unless that already names a paper of the first
   * edition.
   */
  private Optional<String> teachersPack(Game game) {
    boolean first = edition != null ? edition == 1 : seed != null;
    return game.packs().stream()
        .filter(
            each ->
                topics.size() == 1
                    && each.id().equalsIgnoreCase(topics.get(0))
                    && Generators.of(Text.fold(each.id())).isEmpty()
                    && !Library.isBuiltIn(each.id()))
        .filter(each -> !first || Coach.topicsOf(each).isEmpty())
        .map(Pack::id)
        .findFirst();
  }

  private Optional<String> ownPack(Game game) {
    return Optional.ofNullable(pack).or(() -> teachersPack(game));
  }
}
