package pagewalk.kinds.construct;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pagewalk.machine.Pager;
import pagewalk.machine.References;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Limits;
import pagewalk.text.Text;

/**
 * Each side must make just its number of faults.
 *
 * @param length of the string, if that is fixed
 */
record CountGoal(
    List<Side> sides, List<Integer> faults, OptionalInt length, int pages, boolean countsFirstLoads)
    implements Goal {
  private long counted(int side, References references) {
    Pager pager = Pager.run(sides.get(side).policy(), sides.get(side).frames(), references);
    return countsFirstLoads ? pager.faults() : pager.evictions();
  }

  private String name(int side) {
    return sides.get(side).name(sides.get(sides.size() - 1 - side));
  }

  private String each(IntFunction<String> words) {
    return IntStream.range(0, sides.size()).mapToObj(words).collect(Collectors.joining(", and "));
  }

  private boolean hasLength(References references) {
    return length.orElse(references.size()) == references.size();
  }

  @Override
  public boolean isMetBy(References references) {
    return references.distinctPages() <= pages
        && hasLength(references)
        && IntStream.range(0, sides.size())
            .allMatch(side -> counted(side, references) == faults.get(side));
  }

  @Override
  public String words() {
    return "Give a string"
        + (length.isPresent() ? " of " + Text.count(length.getAsInt(), "reference") : "")
        + (pages < Limits.REFERENCES ? " to at most " + Text.count(pages, "page") : "")
        + " on which "
        + each(
            side ->
                name(side)
                    + (sides.get(side).frames() == 1 ? " frame" : " frames")
                    + " makes exactly "
                    + Text.count(faults.get(side), "fault"))
        + ". First loads "
        + (countsFirstLoads ? "count." : "do not count.");
  }

  @Override
  public String result(References references) {
    return "In "
        + Text.count(references.size(), "reference")
        + ", "
        + each(side -> name(side) + " makes " + Text.count(counted(side, references), "fault"))
        + ".";
  }

  @Override
  public String shortfall(References references) {
    return references.distinctPages() > pages
        ? "too many pages"
        : each(side -> counted(side, references) + " of " + Text.count(faults.get(side), "fault"));
  }

  @Override
  public Hints hints(String move, String because) {
    return new Hints(
        "Fill the frames first, and then choose each page by what memory holds.",
        "A page that a memory lacks adds a fault there, and one that it holds adds none.",
        move,
        because);
  }
}
