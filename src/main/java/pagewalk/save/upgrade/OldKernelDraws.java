package pagewalk.save.upgrade;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pagewalk.pack.generate.Draw;
import pagewalk.pack.generate.MachineSpec;
import pagewalk.pack.generate.Spec;
import pagewalk.pack.generate.Spec.KernelPage;

/** The first edition's draws on the kernel: the fault handler, and placing processes in memory. */
final class OldKernelDraws {
  private static final KernelPage A = KernelPage.inFrame("A", 0);
  private static final KernelPage B = KernelPage.inFrame("B", 1);

  private OldKernelDraws() {}

  /** A machine, before it has anything to run. */
  private record Machine(
      int frames,
      Spec.@Nullable Pool pool,
      List<KernelPage> pages,
      MachineSpec.@Nullable Tlb tlb,
      @Nullable Boolean emulate) {}

  /** One of some choices, which | separates. A choice may be several steps, which ; separates. */
  private static List<String> pick(Draw draw, String choices) {
    return List.of(draw.random().pick(List.of(choices.split("\\|"))).split(";"));
  }

  private static Optional<Spec> run(
      Draw draw, Machine on, String opening, String middle, String closing) {
    List<String> run = new ArrayList<>(opening.isEmpty() ? List.of() : List.of(opening));
    for (int i = draw.by(2, 3, 4); i > 0; i--) {
      run.addAll(pick(draw, middle));
    }
    run.addAll(pick(draw, closing));
    List<String> asks = draw.level() == 3 ? List.of("traps") : null;
    return Optional.of(
        new Spec.Kernel(on.frames(), on.pool(), on.pages(), on.tlb(), on.emulate(), run, asks));
  }

  private static Machine twoFrames(MachineSpec.@Nullable Tlb tlb, @Nullable Boolean emulate) {
    KernelPage readOnly = KernelPage.onDisk("K").withProt("r--");
    return new Machine(2, null, List.of(A, B, KernelPage.onDisk("C"), readOnly), tlb, emulate);
  }

  private static Machine sharing(KernelPage shared) {
    KernelPage ofSecond = KernelPage.onDisk("X").ownedBy(2);
    List<KernelPage> pages =
        List.of(shared.ownedBy(List.of(1, 2)), A, KernelPage.onDisk("B"), ofSecond);
    return new Machine(3, null, pages, null, null);
  }

  /** The steps that each topic opens with, draws its middle from, and closes with. */
  static Optional<Spec> of(Draw draw, String topic) {
    Machine plain = twoFrames(null, null);
    Machine library = sharing(KernelPage.onDisk("L").withProt("r-x"));
    Machine forked = sharing(KernelPage.inFrame("L", 1).copiedOnWrite());
    Machine mapped = sharing(KernelPage.onDisk("L").filledFrom("file"));
    return switch (topic) {
      case "fault-handling" -> run(draw, plain, "", "r A|w A|w B|r C|w C", "w K|r K|r A|r Z");
      case "instruction-restart" ->
          run(draw, plain, "", "r A, w C|r K, w B|r A, r B|r C", "r K, w A|r B, w C");
      case "tlb-modified-bit" ->
          run(draw, twoFrames(MachineSpec.Tlb.of(2), null), "w A", "r B|w B|r C|w C", "r A|r C");
      case "free-frames" -> run(draw, pool(2), "w D", "r A|r B|r C|w D", "r A|r B");
      case "page-buffering" -> run(draw, pool(1), "w D", "r A|r B|r C|w D", "r A|r B|r C");
      case "shared-pages" ->
          run(draw, library, "x L", "r A|r B|x L|switch 2;r X;switch 1", "switch 2;x L");
      case "copy-on-write" ->
          run(draw, forked, "", "r L|w L|r A|r B|switch 2;r L;switch 1", "switch 2;w L|w L");
      case "mapped-files" ->
          run(draw, mapped, "w L", "r A|w B|r L|switch 2;r X;switch 1", "switch 2;r L");
      case "pinning" -> run(draw, plain, "pin A", "r B|r C|r K", "r A|unpin A;r C");
      default -> run(draw, twoFrames(null, true), "r C", "r B|w B|w C|tick", "w C|r B|r C");
    };
  }

  /** A machine that frees {@code refill} frames at a time. */
  private static Machine pool(int refill) {
    List<KernelPage> pages =
        List.of(A, B, KernelPage.inFrame("C", 2), KernelPage.onDisk("D").filledFrom("zero"));
    return new Machine(4, new Spec.Pool(1, refill), pages, null, null);
  }

  static Optional<Spec> placement(Draw draw) {
    List<Integer> holes =
        draw.random().distinct(draw.by(4, 5, 6), 30).stream().map(size -> 60 + size * 10).toList();
    List<Integer> requests = new ArrayList<>();
    while (requests.size() < draw.by(3, 4, 5)) {
      int tens = draw.random().between(5, 24);
      requests.add(tens * 10 + (draw.level() == 3 ? draw.random().between(1, 9) : 0));
    }
    return Optional.of(
        new Spec.Holes(draw.random().pick("first", "best", "worst"), holes, requests));
  }

  private static List<String> memory(Draw draw) {
    List<String> parts = new ArrayList<>(List.of("OS 96"));
    for (String name : List.of("A", "B", "C", "D").subList(0, draw.by(2, 3, 3))) {
      parts.add(name + " " + draw.random().between(5, 22) * 10);
      parts.add("hole " + draw.random().between(1, 4) * 32);
    }
    return parts;
  }

  static Optional<Spec> fragmentation(Draw draw) {
    List<String> memory = memory(draw);
    List<String> requests = List.of("X " + draw.random().between(20, 90), "measure");
    return Optional.of(new Spec.Memory("best", 32, null, null, memory, requests));
  }

  static Optional<Spec> swapping(Draw draw) {
    List<String> memory = memory(draw);
    String first = "X " + draw.random().between(14, 24) * 10;
    List<String> requests = List.of(first, "Y " + draw.random().between(8, 20) * 10);
    return Optional.of(new Spec.Memory("first", null, true, draw.level() == 3, memory, requests));
  }
}
