package pagewalk.save.upgrade;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pagewalk.pack.generate.Draw;
import pagewalk.pack.generate.MachineSpec;
import pagewalk.pack.generate.Spec;
import pagewalk.pack.generate.Spec.KernelPage;

/** The first edition's draws on the fault handler. */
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

  /** Steps that go together. */
  private static List<String> steps(String... steps) {
    return List.of(steps);
  }

  /** Steps of which any one may be chosen. */
  private static List<List<String>> anyOf(String... steps) {
    return Stream.of(steps).map(List::of).toList();
  }

  private static Optional<Spec> run(
      Draw draw,
      Machine machine,
      List<String> opening,
      List<List<String>> middle,
      List<List<String>> closing) {
    List<String> run = new ArrayList<>(opening);
    for (int i = draw.by(2, 3, 4); i > 0; i--) {
      run.addAll(draw.random().pick(middle));
    }
    run.addAll(draw.random().pick(closing));
    return Optional.of(
        new Spec.Kernel(
            machine.frames(),
            machine.pool(),
            machine.pages(),
            machine.tlb(),
            machine.emulate(),
            run,
            draw.level() == 3 ? List.of("traps") : null));
  }

  private static Machine twoFrames(MachineSpec.@Nullable Tlb tlb, @Nullable Boolean emulate) {
    return new Machine(
        2,
        null,
        List.of(A, B, KernelPage.onDisk("C"), KernelPage.onDisk("K").withProt("r--")),
        tlb,
        emulate);
  }

  private static Machine sharing(KernelPage shared) {
    return new Machine(
        3,
        null,
        List.of(
            shared.ownedBy(List.of(1, 2)),
            A,
            KernelPage.onDisk("B"),
            KernelPage.onDisk("X").ownedBy(2)),
        null,
        null);
  }

  private static List<String> inProcess2(String step) {
    return steps("switch 2", step, "switch 1");
  }

  static Optional<Spec> faults(Draw draw) {
    return run(
        draw,
        twoFrames(null, null),
        steps(),
        anyOf("r A", "w A", "w B", "r C", "w C"),
        anyOf("w K", "r K", "r A", "r Z"));
  }

  static Optional<Spec> restarts(Draw draw) {
    return run(
        draw,
        twoFrames(null, null),
        steps(),
        anyOf("r A, w C", "r K, w B", "r A, r B", "r C"),
        anyOf("r K, w A", "r B, w C"));
  }

  static Optional<Spec> modifiedInTlb(Draw draw) {
    return run(
        draw,
        twoFrames(MachineSpec.Tlb.of(2), null),
        steps("w A"),
        anyOf("r B", "w B", "r C", "w C"),
        anyOf("r A", "r C"));
  }

  /** The last step reads one of {@code closing}, with {@code refill} frames freed at a time. */
  static Optional<Spec> pool(Draw draw, int refill, String... closing) {
    List<KernelPage> pages =
        List.of(A, B, KernelPage.inFrame("C", 2), KernelPage.onDisk("D").filledFrom("zero"));
    return run(
        draw,
        new Machine(4, new Spec.Pool(1, refill), pages, null, null),
        steps("w D"),
        anyOf("r A", "r B", "r C", "w D"),
        anyOf(closing));
  }

  static Optional<Spec> sharedPages(Draw draw) {
    return run(
        draw,
        sharing(KernelPage.onDisk("L").withProt("r-x")),
        steps("x L"),
        List.of(steps("r A"), steps("r B"), steps("x L"), inProcess2("r X")),
        List.of(steps("switch 2", "x L")));
  }

  static Optional<Spec> copyOnWrite(Draw draw) {
    return run(
        draw,
        sharing(KernelPage.inFrame("L", 1).copiedOnWrite()),
        steps(),
        List.of(steps("r L"), steps("w L"), steps("r A"), steps("r B"), inProcess2("r L")),
        List.of(steps("switch 2", "w L"), steps("w L")));
  }

  static Optional<Spec> mappedFiles(Draw draw) {
    return run(
        draw,
        sharing(KernelPage.onDisk("L").filledFrom("file")),
        steps("w L"),
        List.of(steps("r A"), steps("w B"), steps("r L"), inProcess2("r X")),
        List.of(steps("switch 2", "r L")));
  }

  static Optional<Spec> pinning(Draw draw) {
    return run(
        draw,
        twoFrames(null, null),
        steps("pin A"),
        anyOf("r B", "r C", "r K"),
        List.of(steps("r A"), steps("unpin A", "r C")));
  }

  static Optional<Spec> emulatedBits(Draw draw) {
    return run(
        draw,
        twoFrames(null, true),
        steps("r C"),
        anyOf("r B", "w B", "w C", "tick"),
        anyOf("w C", "r B", "r C"));
  }
}
