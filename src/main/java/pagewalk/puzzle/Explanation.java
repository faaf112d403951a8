package pagewalk.puzzle;

import com.google.gson.JsonObject;
import pagewalk.puzzle.board.Board;

/** An explanation with nothing to play: a board for the screen, and results for scripts. */
public record Explanation(String title, Board board, JsonObject figures) {}
