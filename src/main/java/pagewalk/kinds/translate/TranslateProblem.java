package pagewalk.kinds.translate;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pagewalk.machine.mmu.Access;
import pagewalk.machine.mmu.Outcome;
import pagewalk.puzzle.AnswerGrid;
import pagewalk.puzzle.Appraisal;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.Flaw;
import pagewalk.puzzle.Position;
import pagewalk.puzzle.Problem;
import pagewalk.puzzle.Solution;
import pagewalk.text.Numbers;
import pagewalk.text.Text;

/** A {@code translate} problem. {@code warnings} are those that reading it gave. */
public record TranslateProblem(
    Machine machine,
    List<Request> requests,
    Set<AskedStep> asks,
    Base base,
    List<Appraisal.Finding> warnings)
    implements Problem {
  @Override
  public Position start() {
    return new TranslatePosition(accesses(), machine.remarks());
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

  public boolean isAsked(AskedStep stage) {
    return asks.contains(stage);
  }

  public boolean hasSeveralProcesses() {
    return machine.needsPid()
        || requests.stream().anyMatch(request -> request.access().pid() != 1)
        || (requests.stream().anyMatch(Request::isPhysical)
            && !Set.of(1).containsAll(machine.processes()));
  }

  /** The processes in whose tables a physical address is looked for, lowest first. */
  public List<Integer> searched(Request request) {
    return Stream.concat(Stream.of(request.access().pid()), machine.processes().stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** "write 0x3A5". Hex is padded to the address's width, so that its digits line up with bits. */
  public String describe(Request request, int addressBits) {
    Access access = request.access();
    String digits = Numbers.hex(access.address()).substring(2);
    String address =
        request.segment().isPresent()
            ? Long.toUnsignedString(request.segment().getAsLong())
                + ":"
                + base.show(access.address())
            : base == Base.HEX
                ? "0x" + "0".repeat(Math.max(0, (addressBits + 3) / 4 - digits.length())) + digits
                : base.show(access.address());
    return (hasSeveralProcesses() ? "process " + access.pid() + ": " : "")
        + (!machine.hasModes() ? "" : access.kernel() ? "kernel " : "user ")
        + Text.id(access.operation())
        + " "
        + address;
  }

  @Override
  public Appraisal appraise(Solution solution) {
    Appraisal played = appraisePlay();
    return new Appraisal(
        played.scores(), Stream.concat(warnings.stream(), played.findings().stream()).toList());
  }

  private Appraisal appraisePlay() {
    List<AccessSteps> accesses = accesses();
    List<Integer> allowed =
        IntStream.range(0, accesses.size())
            .filter(index -> accesses.get(index).physical().isPresent())
            .boxed()
            .toList();
    List<Boolean> lookups = accesses.stream().flatMap(access -> access.hit().stream()).toList();
    long faults = accesses.stream().filter(access -> access.outcome() != Outcome.OK).count();
    Appraisal scores =
        new Appraisal(
            (accesses.size() - faults)
                + " ok, "
                + Text.count(faults, "fault")
                + (lookups.isEmpty()
                    ? ""
                    : ", " + Text.count(Collections.frequency(lookups, true), "TLB hit")),
            List.of());
    if (machine.likelySlip().isPresent()) {
      return scores.only(Flaw.LIKELY_SLIP, "machine", machine.likelySlip().orElseThrow());
    }
    boolean unmoved =
        !allowed.isEmpty()
            && allowed.stream()
                .allMatch(
                    index ->
                        accesses
                            .get(index)
                            .physical()
                            .equals(OptionalLong.of(requests.get(index).access().address())));
    if (unmoved) {
      return scores.only(
          Flaw.HIDES_MISTAKE,
          "accesses",
          "every physical address is the same as its virtual one, so a player who never translates"
              + " is right");
    }
    return lookups.size() > 1 && !lookups.contains(true)
        ? scores.only(
            Flaw.HIDES_MISTAKE,
            "accesses",
            "the TLB never hits, so a player who never looks in it is right. Use a page twice")
        : scores;
  }

  @Override
  public String extent() {
    return Text.count(requests.size(), "step");
  }

  @Override
  public Optional<Exercise> examForm() {
    return Optional.of(new TranslateSitting(keeping(AskedStep.FINAL)));
  }

  @Override
  public Optional<AnswerGrid> grid() {
    return Optional.of(new TranslationGrid(keeping(AskedStep.FINAL, AskedStep.READS)));
  }

  /** The problem with only those of these steps that it asks. */
  private TranslateProblem keeping(AskedStep... steps) {
    return new TranslateProblem(
        machine,
        requests,
        Stream.of(steps).filter(this::isAsked).collect(Collectors.toSet()),
        base,
        warnings);
  }

  /** The machine's sizes, and each convention that an answer may depend on. */
  String conventions() {
    return Text.sentences(
        machine.sizes(), requests.stream().anyMatch(Request::switched) ? machine.atSwitch() : "");
  }

  List<AccessSteps> accesses() {
    return machine.run(this, Map.of());
  }

  /** The same problem as an exam sets it, with no steps asked. */
  public TranslateProblem unguided() {
    return new TranslateProblem(machine, requests, Set.of(), base, warnings);
  }

  /** Whether any step on the way to an address is asked. */
  public boolean isGuided() {
    return asks.stream().anyMatch(step -> step != AskedStep.FINAL);
  }

  @Override
  public boolean canBeAnsweredByCopying() {
    List<AccessSteps> accesses = accesses();
    return IntStream.range(0, accesses.size())
        .filter(index -> requests.get(index).segment().isEmpty())
        .anyMatch(
            index ->
                accesses
                    .get(index)
                    .physical()
                    .equals(OptionalLong.of(requests.get(index).access().address())));
  }
}
