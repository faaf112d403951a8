package pagewalk.kinds.evict;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pagewalk.machine.CostSearch;
import pagewalk.machine.Frames;
import pagewalk.machine.References;

/** The rules of the eviction game: the legal moves, what each costs, and where each leads. */
final class EvictRules implements CostSearch.Rules<EvictRules.State, EvictRules.Action> {
  /** What is being decided. {@code ROOM} chooses a victim to make room for a prefetched page. */
  enum Phase {
    REFERENCE,
    READ_AHEAD,
    ROOM,
    IDLE
  }

  /** What can be done. {@code GO} makes a reference that needs no victim. */
  enum Verb {
    GO,
    EVICT,
    SKIP,
    PREPAGE,
    CLEAN,
    WILLNEED,
    DONTNEED
  }

  /** A move, and the page that it names, if any. */
  record Action(Verb verb, int page) {
    static final Action GO = new Action(Verb.GO, Frames.NONE);
    static final Action SKIP = new Action(Verb.SKIP, Frames.NONE);

    static Action evict(int page) {
      return new Action(Verb.EVICT, page);
    }

    boolean evicts() {
      return verb == Verb.EVICT;
    }
  }

  /**
   * Everything that the remaining cost depends on. Sets of pages are bit sets.
   *
   * @param done how many references have been made
   * @param page the page that is offered for prepaging, or is waiting for a frame
   * @param batch the pages that the current fault has loaded, which cannot replace each other
   */
  record State(
      int done, Phase phase, int page, BigInteger held, BigInteger dirty, BigInteger batch) {
    static final State START = at(0, Phase.REFERENCE, BigInteger.ZERO, BigInteger.ZERO);

    private static State at(int done, Phase phase, BigInteger held, BigInteger dirty) {
      return new State(done, phase, Frames.NONE, held, dirty, BigInteger.ZERO);
    }

    /** The step that the state belongs to, counted from 1. */
    int step() {
      return phase == Phase.REFERENCE ? done + 1 : done;
    }
  }

  private final References references;
  private final int frames;
  private final Prices prices;
  private final List<Integer> successors;

  EvictRules(References references, int frames, Prices prices) {
    this.references = references;
    this.frames = frames;
    this.prices = prices;
    successors =
        IntStream.range(0, references.distinctPages())
            .mapToObj(page -> prices.prepage().isEmpty() ? "" : following(references.name(page)))
            .map(references::pageNamed)
            .toList();
  }

  /** The name of the page that lies next on disk: D4 after D3, and C after B. */
  private static String following(String name) {
    Matcher numbered = Pattern.compile("(\\D*)(\\d{1,9})").matcher(name);
    return numbered.matches()
        ? numbered.group(1) + (Integer.parseInt(numbered.group(2)) + 1)
        : name.length() == 1 ? String.valueOf((char) (name.charAt(0) + 1)) : "";
  }

  @Override
  public boolean isOver(State state) {
    return state.done() == references.size();
  }

  /** The index of a page's next use, or the number of references if there is none. */
  int nextUse(State state, int page) {
    int index = references.firstUse(page);
    while (index < state.done()) {
      index = references.nextUse(index);
    }
    return index;
  }

  boolean needsVictim(State state) {
    return state.phase() == Phase.ROOM || (faults(state) && !hasRoom(state.held()));
  }

  private boolean faults(State state) {
    return state.phase() == Phase.REFERENCE && !state.held().testBit(references.page(state.done()));
  }

  /** The available moves, with "do nothing" first. They include advice that would lose data. */
  List<Action> offers(State state) {
    if (needsVictim(state)) {
      return each(Verb.EVICT, state.held().andNot(state.batch()));
    }
    if (state.phase() == Phase.REFERENCE) {
      return List.of(Action.GO);
    }
    if (state.phase() == Phase.READ_AHEAD) {
      return List.of(Action.SKIP, new Action(Verb.PREPAGE, state.page()));
    }
    List<Action> moves = new ArrayList<>(List.of(Action.SKIP));
    prices.clean().ifPresent(any -> moves.addAll(each(Verb.CLEAN, state.dirty())));
    prices.advice().ifPresent(any -> moves.addAll(each(Verb.WILLNEED, state.held().not())));
    prices.advice().ifPresent(any -> moves.addAll(each(Verb.DONTNEED, state.dirty())));
    return moves;
  }

  boolean losesData(State state, Action move) {
    return move.verb() == Verb.DONTNEED && nextUse(state, move.page()) < references.size();
  }

  @Override
  public List<Action> moves(State state) {
    return offers(state).stream().filter(move -> !losesData(state, move)).toList();
  }

  private List<Action> each(Verb verb, BigInteger pages) {
    return IntStream.range(0, references.distinctPages())
        .filter(pages::testBit)
        .mapToObj(page -> new Action(verb, page))
        .toList();
  }

  boolean hasRoom(BigInteger held) {
    return held.bitCount() < frames;
  }

  @Override
  public CostSearch.Outcome<State> play(State state, Action move) {
    int fault = faults(state) ? prices.fault() : 0;
    int price =
        switch (move.verb()) {
          case GO, SKIP -> 0;
          case EVICT -> state.dirty().testBit(move.page()) ? prices.write() : 0;
          case PREPAGE -> prices.prepage().orElseThrow();
          case CLEAN -> prices.clean().orElseThrow();
          case WILLNEED, DONTNEED -> prices.advice().orElseThrow();
        };
    return new CostSearch.Outcome<>(price + fault, after(state, move));
  }

  private State after(State state, Action move) {
    boolean leaves = move.evicts() || move.verb() == Verb.DONTNEED;
    BigInteger held = leaves ? state.held().clearBit(move.page()) : state.held();
    BigInteger dirty =
        leaves || move.verb() == Verb.CLEAN ? state.dirty().clearBit(move.page()) : state.dirty();
    int done = state.done();
    if (state.phase() == Phase.REFERENCE) {
      int page = references.page(done);
      dirty = references.isWrite(done) ? dirty.setBit(page) : dirty;
      return faults(state)
          ? loaded(done + 1, page, held, dirty, BigInteger.ZERO)
          : settled(done + 1, held, dirty);
    }
    // A move that fetches no page ends the fault, or the disk's idle time.
    boolean inFault = state.batch().signum() != 0;
    if (!move.evicts() && move.verb() != Verb.PREPAGE && move.verb() != Verb.WILLNEED) {
      return inFault ? settled(done, held, dirty) : State.at(done, Phase.REFERENCE, held, dirty);
    }
    int wanted = move.evicts() ? state.page() : move.page();
    if (!hasRoom(held)) {
      return new State(done, Phase.ROOM, wanted, held, dirty, state.batch());
    }
    return inFault
        ? loaded(done, wanted, held, dirty, state.batch())
        : State.at(done, Phase.REFERENCE, held.setBit(wanted), dirty);
  }

  /** The state after a fault loads a page. The next page on disk may be offered for prepaging. */
  private State loaded(int done, int page, BigInteger held, BigInteger dirty, BigInteger batch) {
    int next = successors.get(page);
    return next >= 0 && !held.testBit(next) && hasRoom(batch.setBit(page))
        ? new State(done, Phase.READ_AHEAD, next, held.setBit(page), dirty, batch.setBit(page))
        : settled(done, held.setBit(page), dirty);
  }

  private State settled(int done, BigInteger held, BigInteger dirty) {
    return State.at(done, prices.idle().contains(done) ? Phase.IDLE : Phase.REFERENCE, held, dirty);
  }
}
