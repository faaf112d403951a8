package pagewalk.ui.terminal.screen;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import pagewalk.game.Game;
import pagewalk.game.daily.DailyRecord;
import pagewalk.game.study.Settings;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Role;
import pagewalk.puzzle.course.Conventions;
import pagewalk.ui.terminal.io.Canvas;

/** The map's menu of ways to test oneself, and the forms behind it. */
record StudyBar(App app, Game game, Consumer<String> tell) {
  /** Each opens with its first letter. */
  static final List<String> ITEMS =
      List.of("Drill", "Exam", "Progress", "Homework", "Settings", "Today");

  static final List<String> ABOUT =
      List.of(
          "Five fresh questions, on whatever you are weakest at or have left longest.",
          "A timed paper with no hints. Afterwards: marks by topic, your mistakes by name, and"
              + " worked answers.",
          "How well you know each topic, and what to do next. You can also reset your progress"
              + " here.",
          "Paste a reference string, an xv6 page table or one entry, and work it with every step"
              + " checked.",
          "Your course's conventions, the date of your exam, and what the mouse does.",
          "The daily puzzle: five minutes, the same for everyone, and another kind each day of the"
              + " week. Finish it on the day to keep your streak.");

  void open(int item) {
    switch (ITEMS.get(item)) {
      case "Drill" -> app.play(game.coach().resumeDrills());
      case "Exam" -> app.push(new ExamForm(app, game).screen());
      case "Progress" -> app.push(new ProgressScreen(app, game));
      case "Homework" -> app.push(new HomeworkForm(app, game.coach()).screen());
      case "Today" -> openDaily();
      default -> app.push(settings());
    }
  }

  /** Today's puzzle, or its result once it is done. */
  private void openDaily() {
    DailyRecord record = game.dailies().record();
    Puzzle puzzle = game.dailies().puzzle(record.today());
    record
        .result(puzzle)
        .filter(any -> record.isKept(record.today()) && !game.isInPlay(puzzle))
        .ifPresentOrElse(
            result -> app.push(new DailyScreen(app, game, result)),
            () -> app.play(game.open(puzzle)));
  }

  /** With this item lit, or none for -1. */
  void draw(Canvas line, int selected) {
    int x = 2;
    for (int i = 0; i < ITEMS.size(); i++) {
      int item = i;
      int end =
          line.put(
              x,
              0,
              Cell.of(
                  i == selected ? "▸" + ITEMS.get(i) + "◂" : "[" + ITEMS.get(i) + "]",
                  Role.CURRENT),
              i == selected);
      line.part(x, 0, end - x, 1).onClick(() -> open(item));
      x = end + 2;
    }
    DailyRecord record = game.dailies().record();
    boolean done = record.isKept(record.today());
    String status =
        (done ? "✓ " : "") + (record.streak() > 0 ? "streak " + record.streak() : "daily puzzle");
    if (x + line.measurer().width(status) <= line.width()) {
      line.put(x - 1, 0, status, done ? Role.GOOD : Role.QUIET);
    }
  }

  private Screen settings() {
    Settings before = game.coach().settings();
    // The course comes first, since it sets the others.
    List<Conventions.Point> points = new ArrayList<>(Conventions.POINTS);
    Collections.rotate(points, 1);
    List<FormScreen.Field> fields =
        new ArrayList<>(
            points.stream()
                .map(
                    point ->
                        FormScreen.Field.choice(
                            point.label(),
                            point.meanings(),
                            point.values().indexOf(before.conventions().get(point.field()))))
                .toList());
    fields
        .get(0)
        .whenTurned(
            () -> {
              Conventions course =
                  Conventions.ofCourse(points.get(0).values().get(fields.get(0).chosen()));
              IntStream.range(1, points.size())
                  .forEach(
                      i ->
                          fields
                              .get(i)
                              .choose(
                                  points
                                      .get(i)
                                      .values()
                                      .indexOf(course.get(points.get(i).field()))));
            });
    FormScreen.Field date =
        FormScreen.Field.text(
            "Exam date (YYYY-MM-DD)", before.examDate().map(LocalDate::toString).orElse(""));
    fields.add(date);
    FormScreen.Field zone =
        FormScreen.Field.text(
            "Time zone, as Asia/Tokyo", before.zone().map(ZoneId::getId).orElse("local"));
    fields.add(zone);
    FormScreen.Field mouse =
        FormScreen.Field.choice(
            "The mouse", List.of("plays moves", "selects text"), before.mouse() ? 0 : 1);
    fields.add(mouse);
    return new FormScreen(
        app,
        "Settings",
        "Choose your book or exam, and the rest follow. If you are unsure, leave them. An exam date"
            + " brings reviews forward.",
        fields,
        "Save",
        () -> {
          Settings settings =
              before
                  .with("examDate", date.value())
                  .with("zone", zone.value())
                  .with("mouse", mouse.chosen() == 0 ? "on" : "off");
          for (int i = 0; i < points.size(); i++) {
            settings =
                settings.with(
                    points.get(i).field(), points.get(i).values().get(fields.get(i).chosen()));
          }
          game.coach().save(settings);
          app.useSettings();
          tell.accept(
              (game.hasUnsaved() ? "Settings changed, but NOT SAVED." : "Settings saved.")
                  + " Drills, exams and homework follow them from now on.");
          app.back();
        });
  }
}
