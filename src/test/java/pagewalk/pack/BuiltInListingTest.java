package pagewalk.pack;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class BuiltInListingTest {
  @Test
  void listingThePacksGivesWhatCheckingThemDoes() {
    for (Pack listed : new Library(List.of()).packs()) {
      Pack checked = PackReader.read(Path.of("puzzles", listed.id() + ".json"));
      assertThat(facts(listed)).isEqualTo(facts(checked));
    }
  }

  private static List<Object> facts(Pack pack) {
    return List.of(
        pack.id(),
        pack.title(),
        pack.brief(),
        pack.puzzles().stream()
            .map(
                puzzle ->
                    List.of(
                        puzzle.key(),
                        puzzle.packTitle(),
                        puzzle.kind().id(),
                        puzzle.title(),
                        puzzle.brief(),
                        puzzle.debrief(),
                        puzzle.hints(),
                        puzzle.topics(),
                        puzzle.json()))
            .toList());
  }
}
