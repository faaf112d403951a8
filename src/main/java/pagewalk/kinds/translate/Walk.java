package pagewalk.kinds.translate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.Question;
import pagewalk.puzzle.Sitting;
import pagewalk.puzzle.board.Board;
import pagewalk.puzzle.board.Cell;
import pagewalk.puzzle.board.Panel;
import pagewalk.sim.mmu.Access;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** A {@code translate} problem. */
record Walk(Machine machine, List<Request> requests, Set<Stage> asks, Base base)
    implements Problem {
  @Override
  public Position start(long seed) {
    return new TranslatePosition(machine.run(this), machine.remarks());
  }

  @Override
  public List<String> rules() {
    return Stream.concat(
            machine.rules().stream(),
            Stream.of(
                "Type numbers in hex (0x3A5), binary (0b1110100101) or decimal (933). Plain digits"
                    + " are always decimal."))
        .toList();
  }

  boolean isAsked(Stage stage) {
    return asks.contains(stage);
  }

  boolean hasSeveralProcesses() {
    return machine.needsPid() || requests.stream().anyMatch(request -> request.access().pid() != 1);
  }

  /** "write 0x3A5". Hex is padded to the address's width, so that its digits line up with bits. */
  String describe(Request request, int addressBits) {
    Access access = request.access();
    String digits = Numbers.hex(access.address()).substring(2);
    String address =
        request.segment().isPresent()
            ? Long.toUnsignedString(request.segment().getAsLong())
                + ":"
                + base.show(access.address())
            : base == Base.HEX
                ? "0x" + "0".repeat((addressBits + 3) / 4 - digits.length()) + digits
                : base.show(access.address());
    return (hasSeveralProcesses() ? "process " + access.pid() + ": " : "")
        + Text.id(access.operation())
        + " "
        + address;
  }

  @Override
  public Optional<Sitting> sitting(long seed) {
    List<Trip> trips = machine.run(new Walk(machine, requests, Set.of(), base));
    List<Question> parts = new ArrayList<>();
    List<Trip> owners = new ArrayList<>();
    for (Trip trip : trips) {
      trip.parts().forEach(part -> parts.add(part.after(Text.capital(trip.name()) + ".")));
      owners.addAll(Collections.nCopies(parts.size() - owners.size(), trip));
    }
    String order =
        trips.get(0).hit().isEmpty()
            ? ""
            : "In order: "
                + trips.stream()
                    .map(Trip::name)
                    .collect(Collectors.joining(", "))
                    .replace("process ", "pid ")
                + ".";
    List<Panel> heading =
        List.of(
            new Panel.Prose(
                "The machine", List.of(Cell.of(Text.sentences(machine.sizes(), order)))));
    return Optional.of(
        Sitting.of(
            parts,
            part ->
                new Board(
                    Stream.concat(Stream.of(heading), owners.get(part).givens().stream())
                        .toList())));
  }
}
