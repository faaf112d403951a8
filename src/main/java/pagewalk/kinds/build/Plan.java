package pagewalk.kinds.build;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The player's settings, keyed by the words that name them in a move. Immutable. */
record Plan(Map<String, Setting> settings) {
  static final Plan EMPTY = new Plan(Map.of());

  Optional<Setting> get(String key) {
    return Optional.ofNullable(settings.get(key));
  }

  /** In a layout, the page at which a region has been placed, or -1. */
  long firstPage(Region region) {
    return get(region.name()).map(Setting::number).orElse(-1L);
  }

  Plan with(String key, Setting setting) {
    Map<String, Setting> next = new LinkedHashMap<>(settings);
    next.put(key, setting);
    return new Plan(next);
  }

  Plan without(String key) {
    Map<String, Setting> next = new LinkedHashMap<>(settings);
    next.remove(key);
    return new Plan(next);
  }

  /** The keys whose settings differ between the plans, with the keys of {@code other} first. */
  List<String> differences(Plan other) {
    return Stream.concat(other.settings.keySet().stream(), settings.keySet().stream())
        .distinct()
        .filter(key -> !get(key).equals(other.get(key)))
        .toList();
  }
}
