package pagewalk.ssh;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.sshd.common.channel.PtyMode;
import org.apache.sshd.common.channel.RequestHandler.Result;
import org.apache.sshd.common.io.IoWriteFuture;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.server.channel.ChannelSession;
import org.jspecify.annotations.Nullable;
import pagewalk.classroom.Account;
import pagewalk.classroom.Seat;
import pagewalk.ui.Host;
import pagewalk.ui.terminal.Tty;

/** A session channel that runs the game on a thread of its own, and can do nothing else. */
final class GameChannel extends ChannelSession {
  private static final Set<String> REQUESTS =
      Set.of("env", "pty-req", "window-change", "shell", "exec");
  private static final Set<String> VARIABLES =
      Set.of("TERM", "LANG", "LC_ALL", "LC_CTYPE", "COLORTERM", "NO_COLOR");
  private static final int LONGEST_VALUE = 64;

  /** How long a game that has been told to end may take, if its client is not reading. */
  static final Duration GRACE = Duration.ofSeconds(3);

  /** The closing messages of an ended game: one if its moves were saved, and one if not. */
  private record Farewell(String saved, String unsaved, long at) {}

  private final Server server;
  private final Map<String, String> environment = new ConcurrentHashMap<>();
  private final ChannelInput input = new ChannelInput(this::release);
  private volatile boolean hasPty;
  private volatile int columns;
  private volatile int rows;
  private volatile @Nullable String warning;
  private volatile @Nullable Farewell farewell;

  private String command = "";
  private volatile @Nullable Thread thread;
  private boolean seenClosed;

  GameChannel(Server server) {
    super(List.of());
    this.server = server;
    addCloseFutureListener(closed -> input.cut());
  }

  Connection connection() {
    return (Connection) getSession();
  }

  @Override
  protected Result handleInternalRequest(String request, boolean wantReply, Buffer buffer)
      throws IOException {
    return REQUESTS.contains(request)
        ? super.handleInternalRequest(request, wantReply, buffer)
        : Result.ReplyFailure;
  }

  @Override
  protected Result handleEnvParsed(String name, String value) {
    if (VARIABLES.contains(name) && value.length() <= LONGEST_VALUE) {
      environment.put(name, value);
    }
    return Result.ReplySuccess;
  }

  @Override
  protected Result handlePtyReqParsed(
      String term,
      int width,
      int height,
      int pixelWidth,
      int pixelHeight,
      Map<PtyMode, Integer> modes) {
    hasPty = true;
    resize(width, height);
    return handleEnvParsed("TERM", term);
  }

  @Override
  protected Result handleWindowChangeParsed(
      int width, int height, int pixelWidth, int pixelHeight) {
    resize(width, height);
    input.wake();
    return Result.ReplySuccess;
  }

  /** Sizes are unsigned, so a negative one is huge. The display has a limit of its own. */
  private void resize(int width, int height) {
    columns = width < 0 ? Integer.MAX_VALUE : width;
    rows = height < 0 ? Integer.MAX_VALUE : height;
  }

  @Override
  protected Result handleShellParsed(String request) {
    return Result.ReplySuccess;
  }

  @Override
  protected Result handleExecParsed(String request, String line) {
    command = line;
    return Result.ReplySuccess;
  }

  /** The game starts only once the request for it has been answered. */
  @Override
  protected IoWriteFuture sendResponse(
      Buffer buffer, String request, Result result, boolean wantReply) throws IOException {
    IoWriteFuture sent = super.sendResponse(buffer, request, result, wantReply);
    if (request.equals(type) && !commandStarted.getAndSet(true)) {
      Thread game = new Thread(this::run, "game");
      thread = game;
      game.start();
    }
    return sent;
  }

  @Override
  protected void doWriteData(byte[] data, int offset, long length) {
    connection().touch();
    warning = null;
    input.add(Arrays.copyOfRange(data, offset, offset + (int) length));
  }

  @Override
  public void handleEof() throws IOException {
    super.handleEof();
    input.end();
  }

  private void release(int bytes) {
    try {
      getLocalWindow().release(bytes);
    } catch (IOException | IllegalStateException closed) {
      input.cut();
    }
  }

  private void run() {
    OutputStream raw = new ChannelOutput(this, false);
    // As on any terminal, messages share the one stream, and so keep their order.
    OutputStream messages = hasPty ? Pty.withReturns(raw) : new ChannelOutput(this, true);
    int status = 1;
    Seat seat = null;
    try {
      Account account = connection().account().orElseThrow();
      Optional<String> refusal = server.registry().begin(this, account.name());
      refusal.ifPresent(this::end);
      if (refusal.isEmpty()) {
        seat = server.seat(account);
        status = server.program().applyAsInt(host(seat, raw, messages), command);
      }
    } finally {
      // Check only now: closing the journal made a last attempt to write any pending moves.
      boolean saved = seat == null || !seat.hasUnsaved();
      Farewell last = farewell;
      tell(
          messages,
          Optional.ofNullable(last).map(ending -> saved ? ending.saved() : ending.unsaved()));
      exit(last == null ? status : 1);
      server.registry().finish(this);
    }
  }

  private Host host(Seat seat, OutputStream raw, OutputStream messages) {
    Supplier<Optional<String>> warned = () -> Optional.ofNullable(warning);
    LineInput lines = new LineInput(input, () -> tell(messages, warned.get()));
    Map<String, String> look = new HashMap<>(environment);
    PrintWriter err = Host.writer(messages);
    if (!hasPty) {
      return new Host(
          look, lines, Host.writer(raw), err, Optional.empty(), Optional.of(seat), UTF_8);
    }
    // The Windows OpenSSH client and PuTTY send no locale, but display UTF-8.
    look.putIfAbsent("LANG", "C.UTF-8");
    Tty tty = Tty.remote(new Pty(input, warned), raw, () -> columns, () -> rows);
    return new Host(
        look,
        lines.edited(raw),
        Host.writer(messages),
        err,
        Optional.of(tty),
        Optional.of(seat),
        UTF_8);
  }

  private void tell(OutputStream to, Optional<String> message) {
    try {
      if (message.isPresent()) {
        to.write(("pagewalk: " + message.get() + "\n").getBytes(UTF_8));
      }
    } catch (IOException gone) {
      input.cut();
    }
  }

  private void exit(int status) {
    try {
      sendEof();
      sendExitStatus(status);
      close(false);
    } catch (IOException | IllegalStateException gone) {
      close(true);
    }
  }

  /** Shows a warning until the next key. */
  void warn(String text) {
    if (warning == null) {
      warning = text;
      input.wake();
    }
  }

  /** Ends the game as if its input had ended, and then says why. */
  void end(String reason) {
    end(reason, "");
  }

  private void end(String reason, String ifSaved) {
    if (farewell == null) {
      String unsaved = " Your last moves could NOT be saved. Please tell your teacher.";
      farewell = new Farewell(reason + ifSaved, reason + unsaved, System.nanoTime());
      input.cut();
    }
  }

  /** Ends a game that its player may come back to, and says whether the moves were saved. */
  void interrupt(String reason) {
    end(reason, " Your moves are saved: connect again to carry on.");
  }

  /**
   * Called once a second. A game whose client has gone normally saves and ends at once, as its
   * input has ended. One that is still busy at the second call is interrupted, which fails its next
   * read of a journal.
   */
  void stopIfAbandoned() {
    Thread game = thread;
    if (seenClosed && game != null) {
      game.interrupt();
    }
    seenClosed = isClosed();
  }

  /** Whether the game was told to end more than {@link #GRACE} ago. */
  boolean isOverdue() {
    return farewell != null && System.nanoTime() - farewell.at() > GRACE.toNanos();
  }
}
