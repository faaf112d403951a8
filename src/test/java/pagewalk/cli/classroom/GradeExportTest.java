package pagewalk.cli.classroom;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pagewalk.classroom.Accounts;
import pagewalk.classroom.ClassList;
import pagewalk.puzzle.Marks;
import pagewalk.ssh.roster.Roster;

class GradeExportTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private ClassList enrol(String roster) throws IOException {
    Accounts accounts = Accounts.create(folder.resolve("data"));
    new Roster(accounts, note -> {})
        .use(Optional.of(Files.writeString(folder.resolve("r.csv"), roster)), Map.of());
    accounts.enrol("a");
    return accounts.classList();
  }

  private static List<GradeExport.Column> columns(String... titles) {
    Map<String, Optional<Marks>> marks =
        Map.of("a", Optional.of(Marks.of(2.5)), "b", Optional.empty());
    return Stream.of(titles)
        .map(title -> new GradeExport.Column(title, Marks.of(3), marks))
        .toList();
  }

  private static Stream<String> lines(List<List<?>> rows) {
    return rows.stream()
        .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining("|")));
  }

  @Test
  void canvasGetsItsOwnColumnsBack() throws IOException {
    ClassList list =
        enrol(
            """
            Student,ID,SIS User ID,SIS Login ID,Integration ID,Root Account,Section,Lab (7)
            ,,,,,,,Manual Posting
                Points Possible,,,,,,,10.00
            "Li,  Wei",101,0042,A,i1,u.example,S1 and S2,
            "Li,  Wei",102,,b,,u.example,S1,
            "Student, Test",103,,8f3a,,u.example,S1,
            """);
    assertThat(lines(GradeExport.canvas(list, columns("Week 7"), warnings::add)))
        .containsExactly(
            "Student|ID|SIS User ID|SIS Login ID|Integration ID|Root Account|Section|Week 7",
            "Points Possible|||||||3",
            "Li,  Wei|101|0042|A|i1|u.example|S1 and S2|2.5",
            "Li,  Wei|102||b||u.example|S1|");
    assertThat(warnings).isEmpty();
  }

  @Test
  void canvasCannotConfuseNamesakesOrTitles() throws IOException {
    ClassList list = enrol("name,email\nWei Li,a@u.ex\nWei Li,b@u.ex");
    List<GradeExport.Column> columns = columns("Quiz (2)", "Final Score", "ID", "Lab", "Lab");
    assertThat(lines(GradeExport.canvas(list, columns, warnings::add)))
        .startsWith(
            "Student|ID|SIS User ID|SIS Login ID|Section|Quiz [2]|Final score|ID [2]|Lab|Lab [2]")
        .endsWith("Wei Li (b)|||b@u.ex||||||");
    assertThat(warnings).hasSize(5);
  }

  @Test
  void moodleGetsAKeyThatEveryRowHas() throws IOException {
    ClassList list = enrol("username,email\na,a@u.ex\nB,");
    assertThat(lines(GradeExport.moodle(list, columns("Lab"), warnings::add)))
        .containsExactly("Username|Name|Lab", "a|a|2.5", "b|b|");
    assertThat(warnings).isEmpty();

    list = enrol("username,email\n,a@u.ex\nb,");
    assertThat(lines(GradeExport.moodle(list, columns("Lab"), warnings::add)))
        .containsExactly("Email address|Name|Lab", "a@u.ex|a|2.5");
    assertThat(warnings).singleElement().asString().endsWith("by hand: b.");
  }

  @Test
  void aStudentWhoHasLeftIsInNeither() throws IOException {
    enrol("username\na\nb");
    ClassList list = enrol("username\nb");
    assertThat(lines(GradeExport.moodle(list, columns("Lab"), warnings::add)).skip(1))
        .containsExactly("b|b|");
    assertThat(lines(GradeExport.canvas(list, columns("Lab"), warnings::add)).skip(2))
        .containsExactly("b|||b||");
  }
}
