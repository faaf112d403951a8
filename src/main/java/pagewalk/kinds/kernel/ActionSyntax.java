package pagewalk.kinds.kernel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pagewalk.kinds.kernel.Action.Verb;

/** Converts handler actions to and from text: lists the available moves, and parses typed ones. */
record ActionSyntax(Kernel kernel) {
  private Memory memory() {
    return kernel.memory();
  }

  private Scenario scenario() {
    return kernel.scenario();
  }

  String text(Action action) {
    boolean files = scenario().has(Page.Origin.FILE);
    return switch (action.verb()) {
      case TAKE -> scenario().pool().isPresent() ? "take " + action.on() : "take";
      case EVICT -> "evict " + memory().frame(action.on()).name();

      case INVALIDATE ->
          kernel.victim().map(memory()::sharers).orElse(List.of()).size() < 2
              ? "invalidate"
              : "invalidate " + action.on();
      default -> action.verb().word(files);
    };
  }

  /** The available moves, right and wrong. Routine moves are sorted to hide their correct order. */
  List<String> offered() {
    List<Action> actions = new ArrayList<>();
    boolean choosing =
        !kernel.hasBegun() || (kernel.trap().needsFrame() && kernel.frame().isEmpty());
    if (choosing) {
      actions.add(Action.of(Verb.KILL));
      actions.addAll(new CorrectHandler(kernel).takes());
    }
    if (scenario().pool().isPresent()
        ? kernel.victimsOwed() > 0 && kernel.victim().isEmpty()
        : choosing) {
      actions.addAll(new CorrectHandler(kernel).evictions(frame -> !frame.free()));
    }
    Stream.of(Verb.values())
        .filter(verb -> isOffered(verb, choosing))
        .flatMap(this::actions)
        .sorted(Comparator.comparing(this::text))
        .forEach(actions::add);
    return actions.stream().map(this::text).toList();
  }

  private Stream<Action> actions(Verb verb) {
    return verb == Verb.INVALIDATE
        ? memory().sharers(kernel.victim().orElseThrow()).stream().map(pid -> new Action(verb, pid))
        : Stream.of(Action.of(verb));
  }

  private boolean isOffered(Verb verb, boolean choosing) {
    boolean filling = !choosing && kernel.trap().needsFrame();
    return switch (verb) {
      case KILL, TAKE, EVICT -> false;
      case RECLAIM ->
          scenario().pool().isPresent()
              && (choosing
                  || (kernel.trap().need() == Trap.Need.RECLAIM && kernel.frame().isEmpty()));
      case WRITE_SWAP, INVALIDATE -> kernel.victim().isPresent();
      case WRITE_FILE -> kernel.victim().isPresent() && scenario().has(Page.Origin.FILE);
      case FLUSH -> !choosing && scenario().tlb().isPresent();
      case READ_SWAP -> filling;
      case READ_FILE -> filling && scenario().has(Page.Origin.FILE);
      case ZERO -> filling && scenario().has(Page.Origin.ZERO);
      case COPY -> filling && scenario().hasCopyOnWrite();
      case MAP -> choosing ? scenario().hasSharing() : kernel.trap().need() != Trap.Need.ALLOW;
      case ALLOW_READ -> scenario().emulated();
      case ALLOW_WRITE -> scenario().emulated() || (scenario().hasCopyOnWrite() && !filling);
      case RESTART -> !choosing;
    };
  }

  private int firstMapper() {
    return kernel.victim().stream()
        .flatMap(victim -> memory().mappers(victim).stream())
        .findFirst()
        .orElse(-1);
  }

  /** The action that a line names. It may end with the page that it is about, as in "read C". */
  Optional<Action> parse(String typed) {
    String move = typed.replace('’', '\'').replace('-', ' ');
    Optional<Action> exact = plain(move);
    int space = move.lastIndexOf(' ');
    if (exact.isPresent() || space < 0) {
      return exact.or(() -> evicting(move));
    }
    String last = move.substring(space + 1);
    String verb = move.substring(0, space).replaceFirst(" (page|frame|pid|process)$", "");
    if (verb.matches("evict|e")) {
      return evicting(last);
    }
    Optional<Action> action = plain(verb);
    if (action.isEmpty() || isSubject(action.get().verb(), last)) {
      return action;
    }
    boolean numbered = last.matches("\\d{1,2}") && verb.matches("take|invalidate");
    return numbered
        ? Optional.of(new Action(action.get().verb(), Integer.parseInt(last)))
        : Optional.empty();
  }

  private boolean isSubject(Verb verb, String name) {
    boolean victim =
        kernel.victim().filter(leaving -> leaving.name().equalsIgnoreCase(name)).isPresent();
    boolean faulting =
        Stream.of(kernel.trap().wanted(), kernel.trap().old())
            .anyMatch(content -> content.name().equalsIgnoreCase(name));
    return switch (verb) {
      case WRITE_SWAP, WRITE_FILE, INVALIDATE -> victim;
      case FLUSH -> victim || faulting;
      case KILL -> name.equals(String.valueOf(kernel.trap().pid()));
      case TAKE -> false;
      default -> faulting;
    };
  }

  private Optional<Action> evicting(String name) {
    Predicate<Frame> named =
        frame -> frame.content().isPresent() && frame.name().equalsIgnoreCase(name);
    return memory().frames(named).stream().findFirst().map(at -> new Action(Verb.EVICT, at));
  }

  private Optional<Action> plain(String move) {
    boolean files = scenario().has(Page.Origin.FILE);
    return Optional.ofNullable(
        switch (move) {
          case "take", "take free", "take a free frame", "take a frame", "take frame" ->
              new Action(Verb.TAKE, memory().freeLongestFirst().stream().findFirst().orElse(-1));
          case "write back", "writeback", "write" -> files ? null : Action.of(Verb.WRITE_SWAP);
          case "read", "load" -> files ? null : Action.of(Verb.READ_SWAP);
          case "invalidate", "unmap" -> new Action(Verb.INVALIDATE, firstMapper());
          case "flush tlb" -> Action.of(Verb.FLUSH);
          case "zero fill" -> Action.of(Verb.ZERO);
          case "update" -> Action.of(Verb.MAP);
          case "resume", "restart instruction" -> Action.of(Verb.RESTART);
          default ->
              Stream.of(Verb.values())
                  .filter(verb -> verb != Verb.EVICT && verb.word(true).equals(move))
                  .findFirst()
                  .map(Action::of)
                  .orElse(null);
        });
  }
}
