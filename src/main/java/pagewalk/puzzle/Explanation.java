package pagewalk.puzzle;

import com.google.gson.JsonObject;
import pagewalk.puzzle.board.Board;

/** Something that is explained and not played: a board for a screen, and figures for scripts. */
public record Explanation(String title, Board board, JsonObject figures) {}
