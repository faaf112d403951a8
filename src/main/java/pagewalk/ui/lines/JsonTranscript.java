package pagewalk.ui.lines;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import pagewalk.game.Session;
import pagewalk.json.JsonLine;
import pagewalk.puzzle.Grade;
import pagewalk.puzzle.Prompt;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Reply;
import pagewalk.puzzle.Scene;
import pagewalk.puzzle.board.Board;

/** One JSON object a line. It is made from the same board as the screen, so it shows no more. */
record JsonTranscript(LineIo io) implements Transcript {
  @Override
  public void opening(Session session) {
    session.notes().forEach(io::warn);
  }

  @Override
  public void interlude(List<Scene> scenes) {}

  @Override
  public void prompt(Prompt prompt, Board board, Optional<Long> secondsLeft) {
    JsonObject event = event("prompt");
    event.addProperty("step", prompt.step());
    event.addProperty("text", prompt.text());
    secondsLeft.ifPresent(left -> event.addProperty("secondsLeft", left));
    event.add(
        "choices", JsonLine.strings(prompt.choices().stream().map(Prompt.Choice::move).toList()));
    event.add(
        "board", JsonLine.strings(BoardText.panels(board).stream().flatMap(List::stream).toList()));
    io.say(event);
  }

  @Override
  public void reply(String move, Reply reply) {
    JsonObject event = event("move");
    event.addProperty("move", move.strip());
    reply.addTo(event);
    event.addProperty("message", reply.message());
    io.say(event);
  }

  @Override
  public void result(Puzzle puzzle, Grade grade) {
    JsonObject event = event("result");
    event.addProperty("stars", grade.stars());
    event.addProperty("mistakes", grade.mistakes());
    grade.figures().asMap().forEach(event::add);
    io.say(event);
  }

  private static JsonObject event(String name) {
    JsonObject event = new JsonObject();
    event.addProperty("event", name);
    return event;
  }
}
