package pagewalk.pack.generate;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pagewalk.input.json.Json;
import pagewalk.input.json.Node;
import pagewalk.puzzle.Exercise;
import pagewalk.puzzle.WorkedExample;
import pagewalk.text.Text;

/** A generated puzzle's own fields, under the names that a pack gives them. */
public interface Spec {
  /** The id of the kind that reads it. Most of the records here are named after their kind. */
  default String kind() {
    return Text.fold(getClass().getSimpleName());
  }

  /** The puzzle as a pack would have it. */
  default String json() {
    return Json.object(Json.field("kind", kind()), this).toString();
  }

  /** A puzzle of any kind, whose other fields are in a record or a JSON object. */
  record Plain(String kind, Object fields) implements Spec {
    @Override
    public String json() {
      return Json.object(Json.field("kind", kind), fields).toString();
    }
  }

  static Optional<Spec> of(String kind, Object fields) {
    return Optional.of(new Plain(kind, fields));
  }

  static Optional<Spec> calculation(String name, Record given) {
    return Optional.of(new Sum(name, given));
  }

  static Optional<Spec> translate(Object machine, List<String> accesses, List<String> ask) {
    return Optional.of(new Translate(machine, accesses, ask));
  }

  /** The right answer to each part. */
  default List<String> answers() {
    Exercise exam = Generator.read(Node.parse("a draft", json())).examForm().orElseThrow();
    return WorkedExample.solve(exam).stream().map(part -> part.hints().move()).toList();
  }

  /** A {@code policy} puzzle. */
  record Policy(
      String policy,
      int frames,
      String refs,
      boolean firstLoads,
      @Nullable Boolean auto,
      List<String> ask,
      @Nullable String show)
      implements Spec {}

  /** A {@code question} that is a calculation. {@code given} is a record of its figures. */
  record Sum(String sum, Object given) implements Spec {
    @Override
    public String kind() {
      return "question";
    }
  }

  /** A {@code translate} puzzle. {@code machine} is a record or an object of its fields. */
  record Translate(Object machine, List<String> accesses, List<String> ask) implements Spec {}

  /** A {@code kernel} puzzle. */
  record Kernel(
      int frames,
      @Nullable Pool pool,
      List<KernelPage> pages,
      MachineSpec.@Nullable Tlb tlb,
      @Nullable Boolean emulate,
      List<String> run,
      @Nullable List<String> ask)
      implements Spec {}

  /** A kernel's pool of free frames. */
  record Pool(int least, int refill) {}

  /** A page of a {@code kernel} puzzle. {@code pid} is a number, or a list of them. */
  record KernelPage(
      String page,
      @Nullable Object pid,
      @Nullable String prot,
      @Nullable String from,
      @Nullable Boolean cow,
      @Nullable Integer frame) {
    public static KernelPage onDisk(String name) {
      return new KernelPage(name, null, null, null, null, null);
    }

    public static KernelPage inFrame(String name, int frame) {
      return new KernelPage(name, null, null, null, null, frame);
    }

    public KernelPage ownedBy(Object pids) {
      return new KernelPage(page, pids, prot, from, cow, frame);
    }

    public KernelPage withProt(String letters) {
      return new KernelPage(page, pid, letters, from, cow, frame);
    }

    public KernelPage filledFrom(String origin) {
      return new KernelPage(page, pid, prot, origin, cow, frame);
    }

    public KernelPage copiedOnWrite() {
      return new KernelPage(page, pid, prot, from, true, frame);
    }
  }

  /** A {@code place} puzzle that gives only the holes. */
  record Holes(String fit, List<Integer> holes, List<Integer> requests) implements Spec {
    @Override
    public String kind() {
      return "place";
    }
  }

  /** A {@code place} puzzle that gives all of memory. */
  record Memory(
      String fit,
      @Nullable Integer block,
      @Nullable Boolean swap,
      @Nullable Boolean compact,
      List<String> memory,
      List<String> requests)
      implements Spec {
    @Override
    public String kind() {
      return "place";
    }
  }
}
