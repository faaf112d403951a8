package pagewalk.ssh.roster;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pagewalk.classroom.Accounts;
import pagewalk.classroom.ClassList;
import pagewalk.classroom.Report;
import pagewalk.text.InputException;

/** In the rosters here, K0 to K3 stand for keys, and a slash between spaces for a line break. */
class RosterTest {
  private static final List<PublicKey> KEYS = new ArrayList<>();

  @TempDir Path folder;
  private final List<String> log = new ArrayList<>();
  private String columnsUsed = "";
  private Map<String, String> named = Map.of();

  @BeforeAll
  static void makeKeys() throws GeneralSecurityException {
    KEYS.add(KeyUtils.generateKeyPair("ssh-ed25519", 256).getPublic());
    KEYS.add(KeyUtils.generateKeyPair("ssh-rsa", 2048).getPublic());
    KEYS.add(KeyUtils.generateKeyPair("ecdsa-sha2-nistp256", 256).getPublic());
    KEYS.add(KeyUtils.generateKeyPair("ssh-ed25519", 256).getPublic());
  }

  private static String key(int index) {
    return PublicKeyEntry.toString(KEYS.get(index));
  }

  private static String block(int index) {
    return "---- BEGIN SSH2 PUBLIC KEY ----\nComment: \"rsa-key-20260105\"\n"
        + key(index).split(" ")[1].replaceAll(".{64}(?!$)", "$0\n")
        + "\n---- END SSH2 PUBLIC KEY ----";
  }

  private Accounts accounts() {
    return Accounts.create(folder.resolve("data"));
  }

  private ClassList serve(byte[] file) throws IOException {
    log.clear();
    new Roster(accounts(), log::add)
        .use(Optional.of(Files.write(folder.resolve("r.csv"), file)), named);
    columnsUsed = notes();
    log.removeIf(line -> line.contains("--column USE") || line.startsWith("the roster now has"));
    return accounts().classList();
  }

  private ClassList serve(String text) throws IOException {
    return serve(
        Pattern.compile("\\bK(\\d)\\b")
            .matcher(text.replace(" / ", "\n"))
            .replaceAll(found -> key(Integer.parseInt(found.group(1))))
            .getBytes(UTF_8));
  }

  /** Each account on the roster with the numbers of its keys, as in "ada=01 bob=2". */
  private String enrolled() {
    List<String> prints = KEYS.stream().map(KeyUtils::getFingerPrint).toList();
    return accounts().classList().entries().stream()
        .filter(entry -> entry.status() == ClassList.Status.ON_ROSTER)
        .map(
            entry ->
                entry.keys().stream()
                    .map(print -> "" + prints.indexOf(print))
                    .collect(Collectors.joining("", entry.account() + "=", "")))
        .collect(Collectors.joining(" "));
  }

  private String notes() {
    return String.join("\n", log);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          username,section,key / ada,A1,K0 / bob,A1,K1 | ada=0 bob=1
          Email,Grade,SSH key / ada@u.example,0.00,K0 / bob@u.example,0.00,K1 | ada=0 bob=1
          key;login / K0 x@y;ada / K1 x@y;bob | ada=0 bob=1
          name,key / Ada,K0 / Ada,K1 / bob,K2 | ada=01 bob=2
          email / ada@u.example / bob@u.example | ada= bob=
          ada@u.example / "2026-01-05","Bob Li","bob@u.example","K1" | ada= bob=1
          login,key / ada,K0 / bob, | ada=0 bob=
          ID,Completion time,Login,Key / 1,1/5/26,ada,K0 / 2,1/6/26,ada,K1 | ada=01
          name key / ada K0 / ada K1 / # K2 gone@home / bob: K3 | ada=01 bob=3
          login,key / ada,K0 / #bob,K1 | ada=0
          ada K0 K1 / bob,"K2 / cy,"K3" | ada=01 bob=2 cy=3
          Timestamp,Username,Paste it here / 1/5/2026,a@u.example,K0 / 1/6/2026,A@u.example,K1 | a=01
          """)
  void plainRostersNeedNoNote(String roster, String expected) throws IOException {
    serve(roster);
    assertThat(enrolled()).isEqualTo(expected);
    assertThat(log).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          j.doe@cs.example,K0 / j.doe@maths.example,K1 | j.doe-cs=0 j.doe-maths=1 | sign in as j.doe-cs
          K0 user@one / ada K2 | ada=2 | r.csv:1: line left out
          login,id number,key / al,17,K0 / al,18,K1 | al=0 | r.csv:3: line left out
          name,email,key / Ada King,a@u.ex,K0 / Mal Lory,A@u.ex,K1 | a=0 | 'Mal Lory', 'A@u.ex' (line 3) has
          ada K0 / bob K0 | ada=0 bob= | has the same key
          login,key / ada,K0 / cy,ssh-rsa AAAAB3 | ada=0 cy= | r.csv:3: its key is cut short
          login,key / ada,my password / bob,K1 | ada= bob=1 | not a public key
          login,id number / ada,2.0231E+11 | ada= | has rounded it
          name,login,group,key / King, Ada,ada,red,K0 / Bo,bob,red,K1 | bob=1 | not under their headings
          name,email / Ada King, / Bo,bob@u.ex | bob= | 'Ada King' has no username
          """)
  void theTeacherIsToldOfEveryDoubt(String roster, String expected, String note)
      throws IOException {
    serve(roster);
    assertThat(enrolled()).isEqualTo(expected);
    assertThat(notes()).contains(note);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ada,A1,K0 / bob,A1,K1",
        "ada,red,K0 / bob,red,K1",
        "Ada King,0.00,K0",
        "ID,Key / 1,K0 / 2,K1",
        "Section,Key / A1,K0 / A1,K1",
        "Name,Tutor / Ada King,tutor@u.example",
        "ada,71,K0 / bob,64,K1",
        "Who,Grade,Key / ada,good,K0 / bob,fair,K1"
      })
  void withNoUsableHeaderTheRosterIsRefused(String roster) {
    assertThatThrownBy(() -> serve(roster))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("r.csv:", "--column username=HEADING");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "First name,Last name,ID number,Institution,Department,Email address,Course total (Real),"
            + "SSH key / Ada,King,0042,,,ada@u.example,-,K0",
        "Vorname;Familienname;ID-Nummer;E-Mail-Adresse;Key / Ada;King;0042;ada@u.example;K0",
        "Student,ID,SIS User ID,SIS Login ID,Section,Current Score,Public key (311) / "
            + "    Points Possible,,,,,(read only), / Ada King,977,0042,ada@u.example,A1,0.00,K0",
        "Last Name\tFirst Name\tUsername\tStudent ID\tEmail\tAvailability\tKey [Total Pts: 0] |17 /"
            + " King\tAda\tada\t0042\tada@u.example\tYes\tK0",
        "Student,ID,SIS User ID,SIS Login ID,Key / Ada King,9,0042,ada@u.example,K0 / "
            + "\"Student, Test\",10,,8f3a9c0d,",
        "Identifier,User full name,ID number,Email address,Online text / Participant 31,Ada King,"
            + "0042,ada@u.example,\"<p dir=\"\"ltr\"\">K0&nbsp;<br></p>\"",
        "Username,Full Name,Student ID,Question,Answer / "
            + "ada@u.example,Ada King,0042,Paste it. It starts ssh-rsa AAAAB3Nza...,K0",
        "OrgDefinedId,Username,Last Name,First Name,Email,Key,End-of-Line Indicator / "
            + "#0042,#ada,King,Ada,ada@u.example,K0,#",
        "StudentID,StudentName,StudentEmail,PublicKey / 0042,Ada King,ada@u.example,K0"
      })
  void exportsGiveNameAddressAndId(String export) throws IOException {
    ClassList list = serve(export);
    assertThat(enrolled()).isEqualTo("ada=0");
    assertThat(accounts().classList().entries().get(0))
        .extracting("fullName", "email", "id")
        .containsExactly("Ada King", "ada@u.example", "0042");
    assertThat(list.account("Ada@U.example")).isEqualTo("ada");
    assertThat(log).isEmpty();
  }

  @Test
  void keysMayBeInPuttysFormOrWrapped() throws IOException {
    String wrapped = key(1).replaceAll(".{50}", "$0\n");
    serve(
        String.join(
            "\n", "ada " + block(0), "bob,\"" + wrapped + " b@c\"", "cy," + block(2), "dee"));
    assertThat(enrolled()).isEqualTo("ada=0 bob=1 cy=2");
    long lines = Files.readAllLines(folder.resolve("r.csv")).size();
    assertThat(log).singleElement().asString().contains("r.csv:" + lines + ": line left out");
  }

  @Test
  void mixedLinesAreReadAsTheyWereCollected() throws IOException {
    serve(
        """
        # a comment
        Ada K0 ada@laptop
        "2026-01-05 10:00","Bob Jones","bob@uni.example","K1 b@c"
        cy;K2
        dee K3
        Fay Smith,K0
        gus ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAA
        """);
    assertThat(enrolled()).isEqualTo("ada=0 bob=1 cy=2 dee=3 gus=");
    assertThat(log).hasSize(2);
    assertThat(log.get(1)).contains("r.csv:6:", "not one name");
    assertThat(log.get(0)).contains("r.csv:7:", "cut short");
  }

  @Test
  void anAccountStaysWithItsOwner() throws IOException {
    serve("j.doe@cs.example,K0");
    accounts().enrol("j.doe");
    serve("j.doe@maths.example,K1 / j.doe@cs.example,K2");
    assertThat(enrolled()).as("with a new key").isEqualTo("j.doe=2 j.doe-maths=1");
    serve("j.doe@maths.example,K1");
    assertThat(enrolled()).isEqualTo("j.doe-maths=1");
    serve("username,email,key / jane,j.doe@cs.example,K2");
    assertThat(enrolled()).as("with a new column").isEqualTo("j.doe=2");
  }

  @Test
  void aLaterRowTakesNeitherTheAccountNorTheKeyOfAnEnrolledStudent() throws IOException {
    serve("name,email,key / Zed King,zed@u.ex,K0");
    serve("name,email,key / Mal Lory,zed@u.ex,K1 / Al Li,al@u.ex,K0 / Zed King,zed@u.ex,K0");
    assertThat(enrolled()).isEqualTo("al= zed=0");
  }

  @Test
  void aRowThatNamesNobodyKeepsTheAccountOfItsKey() throws IOException {
    serve("ada K0 / bob K1");
    serve("K0 someone@laptop / Bob Li,A1,K1 / K2 cy@laptop");
    assertThat(enrolled()).isEqualTo("ada=0 bob=1");
  }

  @Test
  void aFormsCounterIsNoIdAndTheTeachersColumnsAreRemembered() throws IOException {
    String form = "ID;Startzeit;E-Mail;Name;Kennung;Key / 1;9:00;a@u.example;Ada King;k77;K0";
    assertThat(serve(form).entries().get(0).id()).isEmpty();
    assertThat(columnsUsed).contains("email = 'E-Mail'", "Unused: 'ID', 'Startzeit', 'Kennung'");
    named = Map.of("id", "kennung");
    serve(form);
    named = Map.of();
    assertThat(serve(form).entries().get(0).id()).isEqualTo("k77");
    assertThatThrownBy(() -> serve("email / a@u.example")).hasMessageContaining("'kennung'");
  }

  @Test
  void sectionsAndGroupsAreKept() throws IOException {
    ClassList list =
        serve("email,Section,Groups / a@u.ex,Lab 1 and Lab 2,\"Red, Blue\" / b@u.ex,Lab 2,Q and A");
    assertThat(list.inGroup("lab 2")).containsExactly("a", "b");
    assertThat(list.inGroup("BLUE")).containsExactly("a");
    assertThat(list.inGroup("Q and A")).containsExactly("b");
    assertThat(serve("email,Section / b@u.ex,Lab 2").inGroup("Lab 2")).containsExactly("b");
  }

  @Test
  void aFolderOfTheFirstReleaseStillOpens() throws IOException {
    Path released = Path.of("src/test/resources/released/format-1-roster-class");
    try (Stream<Path> files = Files.walk(released)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve("data").resolve(released.relativize(file)));
      }
    }
    String text = Files.readString(released.resolve("roster.csv"));
    ClassList list = serve(text);
    assertThat(list.account("ada")).isEqualTo("a.lovelace");
    assertThat(list.account("eve@uni.example")).isEqualTo("eve");
    assertThat(list.isOnRoster("j.doe")).isFalse();
    assertThat(notes()).contains("the account j.doe may hold the work of");
    assertThat(Report.of(accounts(), puzzle -> true, log::add).students())
        .extracting(student -> student.name() + "=" + student.total().stars())
        .containsExactly("a.lovelace=3", "eve=3", "j.doe=3");

    assertThat(serve(text.replaceAll(",j.doe@cs.*\n", "")).isOnRoster("j.doe")).isFalse();
    list = serve("email,username,key / j.doe@cs.example,j.doe,K0 / j.doe@maths.example,,K1");
    assertThat(list.account("j.doe@cs.example")).as("as advised").isEqualTo("j.doe");
  }

  private static <T> T any(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String spelledKey(Random random, int index) {
    return any(
        random,
        List.of(
            key(index),
            " " + key(index) + " user@laptop\n",
            key(index).replaceAll(".{60}", "$0\n"),
            block(index),
            block(index).replace('\n', ' ')));
  }

  @Test
  void anySpellingGivesTheSameClass() throws IOException {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      List<List<String>> columns = new ArrayList<>();
      columns.add(List.of(any(random, List.of("Username", "LOGIN", "NetID")), "ada", "Bob", "cy"));
      columns.add(
          List.of(any(random, List.of("E-mail", "Email address")), "x@a.ex", "x@b.ex", "y@a.ex"));
      columns.add(List.of("Full name", "King, Ada", "Zoë \"Bob\" Li", "Cy; O'Neil"));
      columns.add(List.of(any(random, List.of("Section", "Notes", "Grade")), "A1", "A1", "A1"));
      columns.add(List.of("Student ID", "001", "002", "003"));
      columns.add(
          List.of(
              any(random, List.of("key", "Your SSH\npublic key", "public_key")),
              spelledKey(random, 0),
              spelledKey(random, 1),
              spelledKey(random, 2)));
      Collections.shuffle(columns, random);
      String delimiter = any(random, List.of(",", ";", "\t", ", "));
      String plain = random.nextBoolean() ? "" : "[^\",;\n]*";
      StringBuilder text =
          new StringBuilder(
              any(random, List.of("", "\uFEFF", "sep=;\n", "OS, names and keys\n\n")));
      for (int row = 0; row < 4; row++) {
        List<String> cells = new ArrayList<>();
        for (List<String> column : columns) {
          String cell = column.get(row);
          cells.add(cell.matches(plain) ? cell : '"' + cell.replace("\"", "\"\"") + '"');
        }
        text.append(String.join(delimiter, cells)).append(any(random, List.of("\n", "\n\n")));
      }
      String file = text.toString().replace("\n", any(random, List.of("\n", "\r\n", "\r")));
      serve(
          any(
              random,
              List.of(
                  file.getBytes(UTF_8),
                  file.getBytes(UTF_16),
                  ("\uFEFF" + file).getBytes(UTF_16LE))));
      assertThat(enrolled()).as(file).isEqualTo("ada=0 bob=1 cy=2");
      assertThat(accounts().classList().find("bob").orElseThrow())
          .as(file)
          .extracting("fullName", "email", "id")
          .containsExactly("Zoë \"Bob\" Li", "x@b.ex", "002");
      assertThat(log).as(file).isEmpty();
    }
  }
}
