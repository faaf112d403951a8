package pagewalk.ssh;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import pagewalk.support.Jar;

/** A class that signs in by its roster, through the real OpenSSH client. */
@Timeout(180)
class EnrolmentIT {
  private static final String SECRET = "correct horse";

  @TempDir Path folder;

  private Map<String, String> invite(String... options) {
    ProcessBuilder command = Jar.command(folder, "players", "--invite");
    command.command().addAll(List.of(options));
    Jar.Result result = Jar.run(command, "");
    assertThat(result.out())
        .as(result.err())
        .startsWith("student,name,email,code\n")
        .doesNotContain("\"=");
    return result
        .out()
        .lines()
        .skip(1)
        .collect(
            Collectors.toMap(
                line -> line.replaceAll(",.*", ""), line -> line.replaceAll(".*,", "")));
  }

  private String publicKey(String name) {
    return Campus.read(Path.of(Campus.key(folder, name) + ".pub"));
  }

  private static int signIn(Campus campus, String name, String key, String... answers)
      throws IOException {
    return campus.answering(campus.ssh(name, key, "list"), "", answers).status();
  }

  @Test
  void aMoodleExportWithNoKeysIsEnough() throws IOException {
    Path roster =
        Files.writeString(
            folder.resolve("class.csv"),
            """
            \uFEFF"First name","Last name","Email address",Groups
            Ada,King,ada@uni.example,A
            =Bob,Li,bob@uni.example,"A, B"
            """);
    Map<String, String> first = invite("--roster", roster.toString());
    assertThat(first).containsOnlyKeys("ada", "bob");
    try (Campus campus = new Campus(folder)) {
      assertThat(signIn(campus, "eve", "eve")).isEqualTo(255);
      assertThat(signIn(campus, "ada", "eve", first.get("bob"))).isEqualTo(255);
      assertThat(signIn(campus, "ada@uni.example", "ada", first.get("ada"))).isZero();
      assertThat(signIn(campus, "ada", "ada")).isZero();
      assertThat(signIn(campus, "ada", "eve", first.get("ada"))).isEqualTo(255);

      Files.writeString(roster, "Cy,Late,cy@uni.example,B\n", StandardOpenOption.APPEND);
      Map<String, String> second = invite();
      assertThat(second).containsOnlyKeys("bob", "cy");
      assertThat(signIn(campus, "bob", "", first.get("bob"), SECRET, SECRET)).isZero();
      assertThat(signIn(campus, "bob", "", second.get("bob"))).isEqualTo(255);
      assertThat(signIn(campus, "bob", "", SECRET)).isZero();

      assertThat(signIn(campus, "cy", "ada", second.get("cy"))).as("ada's key").isEqualTo(255);
      assertThat(signIn(campus, "cy", "cy", second.get("cy"))).isZero();
      campus.teacher("players", "--reset", "ada");
      assertThat(signIn(campus, "ada", "eve", first.get("ada"))).isEqualTo(255);
    }
  }

  @Test
  void aRosterOutlivesItsOptionAndItsFile() throws IOException {
    Path roster =
        Files.writeString(folder.resolve("r.csv"), "login,key\nbob,\nada," + publicKey("ada"));
    new Campus(folder, "--roster", roster.toString()).close();
    Files.delete(roster);
    try (Campus campus =
        new Campus(folder, b -> b.environment().put("PAGEWALK_JOIN_CODE", "tlb"))) {
      assertThat(campus.log()).contains("last good roster stays");
      assertThat(signIn(campus, "eve", "eve", "tlb")).isEqualTo(255);
      assertThat(signIn(campus, "ada", "ada")).isZero();
    }
    try (Campus campus = new Campus(folder, "--open")) {
      assertThat(signIn(campus, "bob", "eve", SECRET, SECRET)).isEqualTo(255);
      assertThat(signIn(campus, "guest", "ada")).as("ada's key").isEqualTo(255);
      assertThat(signIn(campus, "guest", "eve")).isZero();
      assertThat(signIn(campus, "other", "eve")).as("the guest's key").isEqualTo(255);

      assertThat(campus.teacher("players", "--remove", "ada").status()).isZero();
      assertThat(signIn(campus, "ada", "ada")).as("removed, but on the roster").isEqualTo(255);
      campus.teacher("players", "--reset", "ada");
      assertThat(signIn(campus, "ada", "ada")).isZero();
    }
  }

  @Test
  void aJoinCodeOutlivesItsOption() throws IOException {
    new Campus(folder, "--join-code", "tlb-42").close();
    try (Campus campus = new Campus(folder)) {
      assertThat(signIn(campus, "ada", "ada")).isEqualTo(255);
      assertThat(signIn(campus, "ada", "ada", "tlb-42")).isZero();
    }
  }

  @Test
  void aReleasedClassListWithNoPathStillDecides() throws IOException {
    Jar.Result listed =
        Jar.run(new ProcessBuilder("ssh-keygen", "-lf", Campus.key(folder, "ada") + ".pub"), "");
    String released =
        Files.readString(Path.of("src/test/resources/released/format-1-set-work/class.json"));
    Files.writeString(
        Files.createDirectories(folder.resolve("server")).resolve("class.json"),
        released.replaceFirst("SHA256:[^\"]+", listed.out().split(" ")[1]));
    try (Campus campus = new Campus(folder)) {
      assertThat(signIn(campus, "student1", "ada")).isZero();
      assertThat(signIn(campus, "student2", "eve")).isEqualTo(255);
      assertThat(signIn(campus, "eve", "eve")).isEqualTo(255);
    }
  }

  @Test
  void weakKeysAndSha1AreRefused() throws IOException {
    Jar.needs("ssh-keygen");
    for (String type : List.of("rsa", "dsa")) {
      String file = folder.resolve("weak-" + type + ".key").toString();
      Jar.run(
          new ProcessBuilder("ssh-keygen", "-q", "-N", "", "-t", type, "-b", "1024", "-f", file),
          "");
    }
    // Newer versions of OpenSSH cannot make a DSA key.
    String dsa =
        Files.exists(folder.resolve("weak-dsa.key"))
            ? publicKey("weak-dsa")
            : "ssh-dss AAAAB3NzaC1kc3M\n";
    Path roster =
        Files.writeString(
            folder.resolve("r.txt"),
            "ada " + publicKey("rsa") + "bob " + publicKey("weak-rsa") + "cy " + dsa);
    assertThat(invite("--roster", roster.toString())).containsOnlyKeys("bob", "cy");
    try (Campus campus = new Campus(folder, "--open")) {
      assertThat(campus.log())
          .contains(":2: its key is an RSA key of 1024", ":3: its key is a DSA key");
      assertThat(signIn(campus, "ada", "rsa")).isZero();
      ProcessBuilder sha1 = campus.ssh("ada", "rsa", "list", "-oPubkeyAcceptedAlgorithms=ssh-rsa");
      assertThat(Jar.run(sha1, "").status()).isEqualTo(255);
      assertThat(signIn(campus, "bob", "weak-rsa")).isEqualTo(255);
      assertThat(signIn(campus, "guest", "weak-rsa")).isEqualTo(255);
    }
  }
}
