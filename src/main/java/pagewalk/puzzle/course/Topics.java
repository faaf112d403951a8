package pagewalk.puzzle.course;

import pagewalk.text.Resources;

/** The names of topics. */
public final class Topics {
  private Topics() {}

  /** The heading of a topic's page of help, or else its id. */
  public static String title(String topic) {
    return Resources.find("help/topics/" + topic + ".txt")
        .flatMap(page -> page.lines().findFirst())
        .orElse(topic);
  }
}
