package pagewalk.ssh;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.Optional;
import pagewalk.classroom.Seat;
import pagewalk.ui.terminal.Tty;

/**
 * One command that a player has sent over SSH, with the streams, terminal and seat that it may use.
 *
 * @param command as the client sent it, or empty for the game itself
 * @param environment only what says how the client's terminal looks
 */
public record RemoteCommand(
    Seat seat,
    String command,
    Map<String, String> environment,
    InputStream in,
    OutputStream out,
    OutputStream err,
    Optional<Tty> tty) {}
