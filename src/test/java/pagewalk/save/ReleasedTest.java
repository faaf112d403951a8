package pagewalk.save;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pagewalk.game.Game;
import pagewalk.game.Session;
import pagewalk.pack.Library;
import pagewalk.pack.PackReader;
import pagewalk.puzzle.Puzzle;
import pagewalk.puzzle.Solution;
import pagewalk.support.Puzzles;

/**
 * A pack of every kind and a journal of play in it, as a release wrote them. Neither may ever be
 * edited.
 */
class ReleasedTest {
  private static final Path RELEASED = Path.of("src/test/resources/released/format-1");

  @TempDir Path saves;

  @Test
  void thePackOpensAndEveryPuzzleCanBeSolved() {
    assertThat(PackReader.read(RELEASED.resolve("pack.json")).puzzles())
        .hasSizeGreaterThan(8)
        .allMatch(puzzle -> Solution.of(puzzle, 0).grade().stars() == 3);
  }

  @Test
  void theJournalOpensWholeWithoutItsPack() throws IOException {
    Files.copy(RELEASED.resolve("journal.jsonl"), saves.resolve("journal.jsonl"));
    Game game = new Game(new Library(List.of()), new Journal(saves));
    List<Puzzle> saved =
        game.packs().stream()
            .filter(pack -> pack.id().equals("released"))
            .flatMap(pack -> pack.puzzles().stream())
            .toList();
    assertThat(saved).hasSameSizeAs(PackReader.read(RELEASED.resolve("pack.json")).puzzles());
    for (Puzzle puzzle : saved) {
      assertThat(game.stars(puzzle)).as(puzzle.id()).isEqualTo(3);
      // Each was solved once, and then played again up to its last move.
      Session session = game.open(puzzle);
      assertThat(session.attempt().moves())
          .as(puzzle.id())
          .hasSize(Solution.of(puzzle, 0).moves().size() - 1);
      session.play(session.position().hints().move());
      assertThat(session.attempt().grade().stars()).as(puzzle.id()).isEqualTo(3);
    }
    assertThat(game.coach().settings().conventions().get("lfuTie")).isEqualTo("lru");
    assertThat(
            Puzzles.finish(
                    game.coach()
                        .sit(game.coach().examInPlay().orElseThrow(), OptionalLong.empty())
                        .attempt())
                .headline())
        .isEqualTo("20 of 20 marks");
    assertThat(game.takeNotices()).isEmpty();
  }
}
