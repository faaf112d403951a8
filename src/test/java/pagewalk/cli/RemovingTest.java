package pagewalk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RemovingTest {
  @TempDir Path folder;

  @Test
  void marksAreListedAndGoOnlyWithYes() throws IOException {
    TestClassroom room = new TestClassroom(folder);
    room.assign(60, 0, 0);
    room.play("ada", "one", "FIFO");
    assertThat(room.teacher("players --remove ada")).contains("week-7: 3 of 6", "--yes");
    assertThat(room.marks("ada").work().attempts()).hasSize(1);
    assertThat(room.teacher("players --remove ada --yes")).contains("Removed ada");
    assertThat(room.teacher("report --assignment week-7")).doesNotContain("ada");
  }
}
