package pagewalk.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pagewalk.support.Jar;

/** The real jar serving on loopback, and the real OpenSSH client to reach it with. */
final class Campus implements AutoCloseable {
  static final String TUTORIAL = "play first-steps/make-room";

  private final Path folder;
  private final Process server;
  private final List<Process> clients = new ArrayList<>();
  private final int port;

  Campus(Path folder, String... options) throws IOException {
    this(folder, builder -> {}, options);
  }

  Campus(Path folder, Consumer<ProcessBuilder> adjust, String... options) throws IOException {
    Jar.needs("ssh");
    this.folder = folder;
    ProcessBuilder builder = Jar.command(folder, "serve", "--port", "0");
    builder.command().addAll(List.of(options));
    builder.environment().remove("TERM");
    builder.environment().remove("PAGEWALK_JOIN_CODE");
    adjust.accept(builder);
    server =
        builder.redirectErrorStream(true).redirectOutput(folder.resolve("log").toFile()).start();
    await(() -> log().contains("NAME@") || !server.isAlive());
    assertThat(log()).contains("NAME@127.0.0.1");
    port = Integer.parseInt(log().replaceAll("(?s).*ssh -p (\\d+) .*", "$1"));
  }

  /** A client that is still running, and all that it has written so far. */
  record Client(Process process, Path output) {
    void send(String text) throws IOException {
      process.getOutputStream().write(text.getBytes(UTF_8));
      process.getOutputStream().flush();
    }

    String await(String text) {
      Campus.await(() -> read(output).contains(text));
      assertThat(read(output)).contains(text);
      return read(output);
    }
  }

  static void await(BooleanSupplier condition) {
    Instant giveUp = Instant.now().plusSeconds(30);
    while (!condition.getAsBoolean() && Instant.now().isBefore(giveUp)) {
      LockSupport.parkNanos(20_000_000);
    }
  }

  static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A key pair, made when first asked for. Its type is RSA if its name says so. */
  static Path key(Path folder, String name) {
    Path key = folder.resolve(name + ".key");
    if (Files.notExists(key)) {
      Jar.needs("ssh-keygen");
      List<String> words =
          new ArrayList<>(
              List.of("ssh-keygen", "-q", "-N", "", "-C", name + "@laptop", "-f", key.toString()));
      words.addAll(
          name.contains("rsa") ? List.of("-t", "rsa", "-b", "2048") : List.of("-t", "ed25519"));
      Jar.run(new ProcessBuilder(words), "");
    }
    return key;
  }

  int port() {
    return port;
  }

  Process server() {
    return server;
  }

  String log() {
    return read(folder.resolve("log"));
  }

  void awaitLog(String text) {
    await(() -> log().contains(text));
    assertThat(log()).contains(text);
  }

  /** The client, with these keys (parted by spaces) and none of this machine's own settings. */
  ProcessBuilder ssh(String name, String keys, String command, String... options) {
    List<String> words =
        new ArrayList<>(List.of("ssh", "-F", "/dev/null", "-p", "" + port, "-l", name));
    Stream.of(
            "IdentitiesOnly=yes",
            "IdentityAgent=none",
            "IdentityFile=none",
            "KexAlgorithms=curve25519-sha256",
            "StrictHostKeyChecking=accept-new",
            "HostKeyAlias=campus",
            "UserKnownHostsFile=" + folder.resolve("known_hosts"))
        .forEach(option -> words.addAll(List.of("-o", option)));
    Stream.of(keys.split(" "))
        .filter(key -> !key.isEmpty())
        .forEach(key -> words.addAll(List.of("-i", key(folder, key).toString())));
    words.addAll(List.of(options));
    words.addAll(List.of("--", "127.0.0.1"));
    if (!command.isEmpty()) {
      words.add(command);
    }
    ProcessBuilder builder = new ProcessBuilder(words);
    builder
        .environment()
        .putAll(Map.of("SSH_ASKPASS", "/bin/false", "SSH_ASKPASS_REQUIRE", "force"));
    return builder;
  }

  /** Runs a command with the key that is named after the player. */
  Jar.Result run(String name, String command, String input) {
    return Jar.run(ssh(name, name, command), input);
  }

  /** Runs a client that gives these answers when asked. The prompts are added to its errors. */
  Jar.Result answering(ProcessBuilder client, String input, String... answers) throws IOException {
    Path own = Files.createTempDirectory(folder, "ask");
    Files.write(own.resolve("answers"), List.of(answers));
    Path script =
        Files.writeString(
            own.resolve("ask"),
            """
            #!/bin/sh
            cd "$(dirname "$0")"
            echo "$1" | tee -a prompts >&2
            sed -n "$(wc -l < prompts | tr -d ' ')p" answers
            """);
    assertThat(script.toFile().setExecutable(true)).isTrue();
    client.environment().put("SSH_ASKPASS", script.toString());
    return Jar.run(client, input);
  }

  Client start(ProcessBuilder client) throws IOException {
    Path output = Files.createTempFile(folder, "client", ".txt");
    return new Client(
        adopt(client.redirectErrorStream(true).redirectOutput(output.toFile())), output);
  }

  /** Starts a process that ends with this campus. */
  Process adopt(ProcessBuilder client) throws IOException {
    clients.add(client.start());
    return clients.get(clients.size() - 1);
  }

  /** A client with a pty of 0x0, as its input is a pipe. */
  Client onTerminal(String name, String term, String command) throws IOException {
    ProcessBuilder client = ssh(name, name, command, "-tt");
    client.environment().put("TERM", term);
    return start(client);
  }

  /** One of the teacher's commands, on the same data. */
  Jar.Result teacher(String... args) {
    return Jar.run(folder, "", args);
  }

  @Override
  public void close() {
    clients.forEach(Process::destroyForcibly);
    server.destroyForcibly().onExit().join();
  }
}
