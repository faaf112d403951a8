package pagewalk.game.study;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pagewalk.input.json.Json;
import pagewalk.puzzle.course.Conventions;
import pagewalk.text.InputException;
import pagewalk.text.Text;

/**
 * What a student chooses once: their course's conventions, the day of the real exam, whether the
 * game takes the mouse, and their time zone if it is not the machine's.
 */
public record Settings(
    Conventions conventions, Optional<LocalDate> examDate, boolean mouse, Optional<ZoneId> zone) {

  /** Anything that this release does not know is taken as the standard. */
  public static Settings read(JsonObject json) {
    Map<String, String> choices = new TreeMap<>();
    for (Conventions.Point point : Conventions.POINTS) {
      text(json, point.field())
          .filter(point.values()::contains)
          .ifPresent(value -> choices.put(point.field(), value));
    }
    return new Settings(
        new Conventions(choices),
        text(json, "examDate").flatMap(Settings::day),
        !text(json, "mouse").equals(Optional.of("off")),
        zone(json));
  }

  private static Optional<String> text(JsonObject json, String field) {
    return json.get(field) instanceof JsonPrimitive value
        ? Optional.of(value.getAsString())
        : Optional.empty();
  }

  /** The time zone among some saved settings, if the player has chosen one. */
  public static Optional<ZoneId> zone(JsonObject json) {
    return text(json, "zone").flatMap(Settings::zoneNamed);
  }

  private static Optional<ZoneId> zoneNamed(String text) {
    String name =
        ZoneId.getAvailableZoneIds().stream()
            .filter(text::equalsIgnoreCase)
            .findFirst()
            .orElse(text.toUpperCase(Locale.ROOT));
    try {
      return Optional.of(ZoneId.of(name));
    } catch (DateTimeException unknown) {
      return Optional.empty();
    }
  }

  private static Optional<LocalDate> day(String text) {
    try {
      return Optional.of(LocalDate.parse(text));
    } catch (DateTimeParseException notADate) {
      return Optional.empty();
    }
  }

  public JsonObject toJson() {
    record Others(@Nullable String examDate, @Nullable String mouse, @Nullable String zone) {}
    return Json.object(
        conventions.toJson(),
        new Others(
            examDate.map(LocalDate::toString).orElse(null),
            mouse ? null : "off",
            zone.map(ZoneId::getId).orElse(null)));
  }

  /**
   * With one field changed.
   *
   * @throws InputException if there is no such field or value
   */
  public Settings with(String field, String typed) {
    String value = Text.fold(typed);
    if (field.equalsIgnoreCase("examDate")) {
      return new Settings(
          conventions,
          value.matches("none|")
              ? Optional.empty()
              : Optional.of(
                  day(value)
                      .orElseThrow(
                          () ->
                              new InputException(
                                  Text.quote(typed)
                                      + " is not a date. Write it as 2031-06-14, or 'none'."))),
          mouse,
          zone);
    }
    if (field.equalsIgnoreCase("zone")) {
      if (!value.matches("local|") && zoneNamed(value).isEmpty()) {
        throw new InputException(
            Text.quote(typed)
                + " is not a time zone. Write it as Asia/Kolkata or UTC+2, or 'local'.");
      }
      return new Settings(conventions, examDate, mouse, zoneNamed(value));
    }
    if (field.equalsIgnoreCase("mouse")) {
      if (!value.matches("on|off")) {
        throw new InputException("mouse takes on or off, not " + Text.quote(typed) + ".");
      }
      return new Settings(conventions, examDate, value.equals("on"), zone);
    }
    if (field.equalsIgnoreCase("course")) {
      return new Settings(Conventions.ofCourse(typed), examDate, mouse, zone);
    }
    Conventions.Point point =
        Conventions.POINTS.stream()
            .filter(each -> each.field().equalsIgnoreCase(field))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        Text.quote(field)
                            + " is not a setting. They are "
                            + Conventions.POINTS.stream()
                                .map(Conventions.Point::field)
                                .collect(Collectors.joining(", "))
                            + ", examDate, zone and mouse."));
    if (!point.values().contains(value)) {
      throw new InputException(
          point.field()
              + " takes "
              + Text.list(point.values(), "or")
              + ", not "
              + Text.quote(typed)
              + ".");
    }
    Map<String, String> choices = new TreeMap<>(conventions.choices());
    choices.put(point.field(), value);
    return new Settings(new Conventions(choices), examDate, mouse, zone);
  }
}
