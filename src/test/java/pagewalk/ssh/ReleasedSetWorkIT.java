package pagewalk.ssh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pagewalk.support.RecordedPlay;
import pagewalk.support.ReleasedFolder;

/** A server is upgraded while homework and a quiz are open, and its students carry on over SSH. */
class ReleasedSetWorkIT {
  private static final ReleasedFolder CLASS = ReleasedFolder.named("format-1-set-work");
  private static final int STUDENTS = 7;

  @TempDir Path folder;

  @Test
  void studentsFinishTheirWorkAndGetTheMarksThatTheReleaseGave() throws IOException {
    CLASS.copyAsIfJustWrittenTo(folder.resolve("server"));
    try (Campus campus = new Campus(folder, "--roster", rosterWithNewKeys().toString())) {
      for (RecordedPlay play : CLASS.plays()) {
        String[] studentAndCommand = play.command().split(": ");
        play.assertRepeatedBy(
            campus.run(studentAndCommand[0], studentAndCommand[1] + " --json", play.input()));
      }
      for (String id : List.of("homework-1", "homework-2", "quiz-closed", "quiz-open")) {
        CLASS.assertSameReport(
            "after-resuming/" + id + ".csv",
            campus.teacher("report", "--assignment", id, "--csv").out());
      }
    }
  }

  /** The same students as in the recorded class, whose keys were not kept. */
  private Path rosterWithNewKeys() throws IOException {
    StringBuilder roster = new StringBuilder("Username,Email,ID number,Key\n");
    for (int i = 1; i <= STUDENTS; i++) {
      String name = "student" + i;
      String key = Files.readString(Path.of(Campus.key(folder, name) + ".pub"));
      roster.append("%s,%s@uni.example,%d,%s".formatted(name, name, 1000 + i, key));
    }
    return Files.writeString(folder.resolve("roster.csv"), roster);
  }
}
