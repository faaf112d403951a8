package pagewalk.kinds.translate.paging;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.kinds.translate.AccessSteps;
import pagewalk.kinds.translate.NumberAnswer;
import pagewalk.kinds.translate.Request;
import pagewalk.kinds.translate.ReverseSteps;
import pagewalk.machine.mmu.Geometry;
import pagewalk.machine.mmu.Levels;
import pagewalk.machine.mmu.Mmu;
import pagewalk.machine.mmu.RawTable;
import pagewalk.puzzle.Hints;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Hue;
import pagewalk.puzzle.board.Panel;
import pagewalk.puzzle.mistake.MachineMistake;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** Takes an access on a paged machine backwards. */
record PagedReverse(PagedAccess context, PagedAccess atStart, Request request) {
  /** Why a machine cannot take this request, if it cannot. */
  static Optional<String> refusal(TableWalk tableWalk, Mmu mmu, Request request) {
    List<Long> indexes = request.backwards().orElseThrow();
    long known = request.access().address();
    if (indexes.isEmpty()) {
      boolean endless =
          mmu.table() instanceof RawTable raw && raw.paths().size() == RawTable.MOST_PATHS;
      return endless
          ? Optional.of(
              "cannot be taken backwards: these tables have more than "
                  + Text.grouped(RawTable.MOST_PATHS)
                  + " paths, the limit")
          : mmu.virtualAddresses(known).values().stream().flatMap(List::stream).distinct().count()
                  > ReverseSteps.MOST_ANSWERS
              ? Optional.of(
                  "has more than " + ReverseSteps.MOST_ANSWERS + " virtual addresses, the limit")
              : Optional.empty();
    }
    Optional<Levels> levels = tableWalk.levels(mmu.geometry());
    if (levels.isEmpty() || indexes.size() > levels.get().count()) {
      return Optional.of("has more indexes than the table has levels");
    }
    for (int level = 0; level < indexes.size(); level++) {
      if (Long.compareUnsigned(indexes.get(level), levels.get().entries(level)) >= 0) {
        return Optional.of(
            "has an index that does not fit in "
                + Text.count(levels.get().bits().get(level), "bit"));
      }
    }
    int offsetBits = mmu.geometry().offsetBits() + levels.get().shift(indexes.size() - 1);
    return request
        .overflow(offsetBits)
        .map(why -> "has an offset that does not fit in " + offsetBits + " bits");
  }

  AccessSteps steps() {
    List<Long> indexes = request.backwards().orElseThrow();
    return indexes.isEmpty() ? fromPhysical() : fromIndexes(indexes);
  }

  private List<List<Panel>> tables(PagedAccess state) {
    return List.of(
        context.problem().searched(request).stream()
            .flatMap(
                pid ->
                    state
                        .tableWalk()
                        .whole(state.on(state.mmu(), request.by(pid).access()))
                        .stream())
            .distinct()
            .toList(),
        state.tableWalk().footer(state.unguided(), 0));
  }

  private AccessSteps fromPhysical() {
    long physical = request.access().address();
    Geometry geometry = context.geometry();
    Map<Integer, List<Long>> virtual = context.mmu().virtualAddresses(physical);
    String frame = "frame " + context.show(geometry.page(physical));
    String reason =
        "It is in "
            + frame
            + (virtual.isEmpty()
                ? ", which no entry maps."
                : ", which holds page "
                    + Text.list(
                        virtual.values().stream()
                            .flatMap(List::stream)
                            .distinct()
                            .map(address -> context.show(geometry.page(address)))
                            .toList(),
                        "and")
                    + ".");
    Question question =
        ReverseSteps.fromPhysical(
            context.problem(),
            virtual,
            context.translation().physical(),
            "Look for entries that name " + frame + ".",
            "Find every page that is in memory in that frame. Its number, which its indexes spell,"
                + " goes before the same offset.",
            reason);
    String name = "physical " + context.show(physical);
    Panel given =
        new Panel.Address(
            "Physical address " + context.show(physical),
            "pages of " + Numbers.bytes(geometry.pageSize()),
            List.of(
                AddressView.field(
                    "frame", geometry.page(physical), 1, false, context.base(), Hue.FRAME),
                AddressView.field(
                    "offset",
                    geometry.offset(physical),
                    geometry.offsetBits(),
                    false,
                    context.base(),
                    Hue.OFFSET)),
            List.of());
    return new ReverseSteps(
        name,
        virtual,
        question,
        () -> Stream.concat(Stream.of(List.of(given)), tables(context).stream()).toList(),
        () -> tables(atStart));
  }

  private AccessSteps fromIndexes(List<Long> indexes) {
    Geometry geometry = context.geometry();
    Levels levels = context.tableWalk().levels(geometry).orElseThrow();
    long offset = request.access().address();
    long joined = offset;
    for (int level = 0; level < indexes.size(); level++) {
      joined |= geometry.join(indexes.get(level) << levels.shift(level), 0);
    }
    long address =
        context.mmu().table() instanceof RawTable raw
            ? raw.architecture().canonical(joined)
            : joined;
    boolean extended =
        context.mmu().table() instanceof RawTable raw && raw.architecture().extendsSign();
    NumberAnswer answer = new NumberAnswer(address, context.base());
    answer.wrongAnswer(
        joined,
        MachineMistake.SIGN_NOT_EXTENDED,
        "Those are the low " + geometry.addressBits() + " bits, and the top one of them is 1.");
    String widths = levels.bits().stream().map(String::valueOf).collect(Collectors.joining(" + "));
    String rule =
        "Write each index in all its bits, "
            + widths
            + ", and then the offset in "
            + geometry.offsetBits()
            + "."
            + (extended ? " Copy the top bit into the rest of the 64." : "");
    String working =
        "Joined, the fields make "
            + context.show(joined)
            + (address == joined
                ? "."
                : ", and with its top bit copied upwards that is " + context.show(address) + ".");
    Question question =
        new Question(
            "Which virtual address has these indexes and this offset?",
            List.of(),
            context.base().radix(),
            move -> answer.judge(move, working, rule),
            new Hints("Look at the width of each index.", rule, context.show(address), working),
            answer.distractors());
    List<List<Panel>> sizes =
        List.of(
            List.of(
                new Panel.Prose(
                    "An address",
                    List.of(
                        Cell.of(
                            "From the top: index bits "
                                + widths
                                + ", then "
                                + geometry.offsetBits()
                                + " bits of offset."
                                + (extended
                                    ? " It is held in 64 bits, and must be canonical."
                                    : ""))))));
    String name =
        "indexes "
            + indexes.stream().map(context::show).collect(Collectors.joining(", "))
            + ", offset "
            + context.show(offset);
    return new ReverseSteps(
        name, Map.of(context.pid(), List.of(address)), question, () -> sizes, () -> sizes);
  }
}
